import type { JSX } from "preact";
import type { Column } from "../../tables/columns/column";
import { type Field, FIELDS, isShare } from "../../tables/fields";
import { readHeading } from "../../tables/columns/heading";
import { IGNORE, type Layout } from "../../tables/layout";
import { choicesFor, hasRival } from "../../tables/layout-refusals";
import { columnName } from "../../reports/layout/address";
import { Button, Select } from "../controls";
import { inPlainWords } from "../messages";
import type { Choice, Choices } from "./choices";

const SHORT_LABELS: Partial<Record<Field, string>> = { demand: "Demand curve", rate: "Units sold" };

const LENGTHS = ["days", "hours", "weeks", "months", "years"];
/** With the spans that sales reports are run for. */
const RATES = ["day", "hour", "week", "2 weeks", "4 weeks", "month", "quarter", "year"].map(
  (unit) => `per ${unit}`,
);

const PER_CASE = [
  { value: "", label: "per unit" },
  { value: "per case", label: "per case" },
];

const SCALES = [
  { value: "", label: "Not sure" },
  { value: "share", label: "50%" },
  { value: "% points", label: "0.5%" },
];

interface ListProps {
  /** As found with no help from the user, and with it. */
  readonly found: Layout;
  readonly layout: Layout;
  /** Of the sheet, for the columns' letters. */
  readonly firstColumn: number;
  readonly choices: Choices;
  readonly onChoose: (index: number, choice: Choice) => void;
}

/** Which column was taken for what. A column keeps its place when corrected, and so the focus. */
export function ColumnList(props: ListProps): JSX.Element {
  const { found, layout } = props;
  const isKnown = ({ index }: Column): boolean =>
    Boolean(found.columns[index]?.field ?? found.columns[index]?.fault);
  const rowOf = (column: Column): JSX.Element => (
    <ColumnRow key={column.index} column={column} {...props} />
  );
  const others = layout.columns.filter((column) => !isKnown(column));
  return (
    <fieldset>
      <legend>How the list is read</legend>
      {layout.columns.filter(isKnown).map(rowOf)}
      {others.length > 0 && (
        <details open={others.length <= 8}>
          <summary>Other columns ({others.length})</summary>
          <div class="stack">{others.map(rowOf)}</div>
        </details>
      )}
    </fieldset>
  );
}

function ColumnRow(props: ListProps & { column: Column }): JSX.Element {
  const { column, layout, firstColumn, choices, onChoose } = props;
  const { index, field, period, fault } = column;
  const letter = `Column ${columnName(firstColumn + index)}`;
  const name = column.header || letter;
  const choice = choices.get(index) ?? {
    field: field ?? IGNORE,
    inCases: column.isInCases ? "per case" : "",
  };
  const choose = (changes: Partial<Choice>): void => onChoose(index, { ...choice, ...changes });
  const written = readHeading(column.header);
  const timePower = field ? FIELDS[field].timePower : 0;
  const isConverted = period?.days !== undefined && period.days !== 1 && !fault;

  let error = fault && inPlainWords(`This column ${fault}.`);
  if (hasRival(column, layout.columns))
    error ??= "Another column is taken for the same. Set one to “Not used”.";
  return (
    <>
      <Select
        label={name}
        unit={isConverted ? `${letter}, converted to days` : column.header && letter}
        error={error}
        options={fieldOptions(layout)}
        value={field ?? IGNORE}
        onChange={(chosen): void => onChoose(index, { field: chosen })}
      />
      <div class="column-details">
        {fault &&
          choicesFor(column).map(({ when, name: wanted }) => (
            <Button
              key={wanted}
              kind="subtle"
              onClick={(): void => onChoose(index, choiceNamed(wanted))}
            >
              If {when}, {wanted === IGNORE ? "leave it out" : `take it as ${labelOf(wanted)}`}
            </Button>
          ))}
        {(field === "price" || field === "cost") && (column.isInCases || column.isCorrected) && (
          <Select
            label={`“${name}” is`}
            options={PER_CASE}
            value={column.isInCases ? "per case" : ""}
            onChange={(chosen): void => choose({ inCases: chosen })}
          />
        )}
        {timePower !== 0 && (!written.period || fault || choice.period) && (
          <Select
            label={`Time unit of “${name}”`}
            options={periodOptions(timePower, written.period?.text)}
            value={choice.period ?? ""}
            onChange={(chosen): void => choose({ period: chosen })}
          />
        )}
        {isShare(field) && written.scale === "%" && (
          <Select
            label={`In “${name}”, 0.5 is`}
            options={SCALES}
            value={choice.scale ?? ""}
            onChange={(chosen): void => choose({ scale: chosen })}
          />
        )}
      </div>
    </>
  );
}

/** A correction's name, such as "cost per case", as a choice. */
function choiceNamed(name: string): Choice {
  const [field, ...units] = name.split(" ");
  const unit = units.join(" ");
  return { field: field as Field, ...(/case/.test(unit) ? { inCases: unit } : { period: unit }) };
}

function labelOf(name: string): string {
  return name.replace(/^\S+/, (field) => fieldLabel(field as Field).toLowerCase());
}

function fieldLabel(field: Field): string {
  return SHORT_LABELS[field] ?? FIELDS[field].label;
}

function fieldOptions({ purpose }: Layout): { value: Choice["field"]; label: string }[] {
  const fields = purpose.fields.filter((field) => field !== "price_response");
  return [
    { value: IGNORE, label: "Not used" },
    ...fields.map((value) => ({ value, label: fieldLabel(value) })),
  ];
}

/** The first leaves the unit as the header has it, which is days if it has none. */
function periodOptions(timePower: number, written?: string): { value: string; label: string }[] {
  const texts = timePower > 0 ? LENGTHS : RATES;
  const first = written ?? texts[0];
  const others = texts.filter((text) => text !== first);
  return [{ value: "", label: first }, ...others.map((text) => ({ value: text, label: text }))];
}
