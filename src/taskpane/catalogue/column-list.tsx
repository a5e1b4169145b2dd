import type { JSX } from "preact";
import type { Column } from "../../tables/columns/column";
import { type Field, FIELD_NAMES, FIELDS, isShare } from "../../tables/fields";
import { readHeading } from "../../tables/columns/heading";
import { IGNORE, type Layout } from "../../tables/layout";
import { hasRival } from "../../tables/layout-refusals";
import { columnName } from "../../reports/layout/address";
import { Button, Select } from "../controls";
import { inPlainWords } from "../messages";
import type { Choice } from "./choices";

const SHORT_LABELS: Partial<Record<Field, string>> = { demand: "Demand curve", rate: "Units sold" };

const FIELD_OPTIONS: readonly { value: Choice["field"]; label: string }[] = [
  { value: IGNORE, label: "Not used" },
  ...FIELD_NAMES.filter((field) => field !== "price_response").map((field) => ({
    value: field,
    label: SHORT_LABELS[field] ?? FIELDS[field].label,
  })),
];

const TIME_UNITS = ["hour", "day", "week", "month", "year"];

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
  readonly choiceFor: (index: number) => Choice | undefined;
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
      <legend>How the columns are read</legend>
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
  const { column, layout, firstColumn, choiceFor, onChoose } = props;
  const { index, field, period, fault, remark } = column;
  const letter = `Column ${columnName(firstColumn + index)}`;
  const name = column.header || letter;
  const choice = choiceFor(index) ?? { field: field ?? IGNORE };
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
        options={FIELD_OPTIONS}
        value={field ?? IGNORE}
        onChange={(chosen): void => onChoose(index, { field: chosen })}
      />
      <div class="column-details">
        {fault && (remark || !field) && !column.isCorrected && (
          <Button kind="subtle" onClick={(): void => choose({})}>
            {field ? `Take “${name}” as it is` : `Leave “${name}” out`}
          </Button>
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

/** The first leaves the unit as the header has it, which is days if it has none. */
function periodOptions(timePower: number, written?: string): { value: string; label: string }[] {
  const texts = TIME_UNITS.map((unit) => (timePower > 0 ? `${unit}s` : `per ${unit}`));
  const first = written ?? texts[TIME_UNITS.indexOf("day")];
  const others = texts.filter((text) => text !== first);
  return [{ value: "", label: first }, ...others.map((text) => ({ value: text, label: text }))];
}
