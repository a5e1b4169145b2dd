import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Refusal } from "../../../refusal";
import { columnName } from "../../../reports/layout/address";
import { DateQuestion } from "../../../tables/dates/read-dates";
import { DATE_ORDERS } from "../../../tables/dates/spelling";
import { unitsRemark } from "../../../tables/history/account";
import { columnsFor, type HistoryColumn, type HistoryLayout } from "../../../tables/history/layout";
import { type Role, ROLES } from "../../../tables/history/words";
import { IGNORE } from "../../../tables/layout";
import { Button, Checkbox, Message, NumberField, Select } from "../../controls";
import type { Entry } from "../../numbers";
import type { Source } from "../sources/source";
import type { SalesReading } from "./use-sales";

interface FormProps {
  readonly reading: SalesReading;
  readonly onChange: (changes: Partial<Source>) => void;
}

const ROLE_OPTIONS = Object.entries({ [IGNORE]: "Not used", ...ROLES }).map(([value, label]) => ({
  value: value as Role | typeof IGNORE,
  label,
}));
const ORDER_OPTIONS = [
  { value: "", label: "As the dates show" },
  ...DATE_ORDERS.map((order) => ({ value: order, label: order })),
];
/** Several columns can hold these. */
const SHARED_ROLES: readonly string[] = ["code", "status", "cancelled"];

/** What stands between the history and its figures, with the answers if it is a question. */
export function HistoryObstacle({ reading, onChange }: FormProps): JSX.Element | null {
  const { sales, source } = reading;
  const [year, setYear] = useState<Entry>(new Date().getFullYear());
  if (!sales)
    return (
      <p class="hint" role="status">
        Reading the sales…
      </p>
    );
  if (!(sales instanceof Refusal)) return null;
  if (!(sales instanceof DateQuestion)) return <Message kind="error">{sales.message}</Message>;
  const answer = (wish: Source["dates"]): void => onChange({ dates: { ...source.dates, ...wish } });
  return (
    <Message kind="warning">
      <p role="alert">{sales.message}</p>
      {sales.about === "order" ? (
        <div class="row">
          <Button onClick={(): void => answer({ order: "day first" })}>Day first</Button>
          <Button onClick={(): void => answer({ order: "month first" })}>Month first</Button>
        </div>
      ) : (
        <>
          <NumberField label="Year of the latest date" value={year} onChange={setYear} />
          <Button
            disabled={!/^(19|20)\d\d$/.test(String(year))}
            onClick={(): void => answer({ year: Number(year) })}
          >
            Use this year
          </Button>
        </>
      )}
    </Message>
  );
}

/** Which column was taken for what, open to correction. */
export function HistoryColumns(props: FormProps & { isOpen?: boolean }): JSX.Element | null {
  const { layout, source, sales } = props.reading;
  if (!layout) return null;
  const isGrid = layout.shape !== "lines";
  const choose = (index: number, field: Role | typeof IGNORE): void => {
    const isShared = SHARED_ROLES.includes(field) || (isGrid && field === "units");
    const others = [...source.choices].filter(
      ([, other]) => isShared || other.field !== field || field === IGNORE,
    );
    props.onChange({ choices: new Map([...others, [index, { field }]]) });
  };
  const labelOf = ({ header, index }: HistoryColumn): string =>
    header || `Column ${columnName(source.selection.column + index)}`;
  const choosable = layout.columns.filter(({ role }) => !(isGrid && role === "units"));
  const remarks = sales && !(sales instanceof Refusal) ? sales.history.passedOver : [];
  const selects = choosable.map((column) => (
    <Select
      key={column.index}
      label={labelOf(column)}
      options={ROLE_OPTIONS}
      value={column.role ?? IGNORE}
      onChange={(role): void => choose(column.index, role)}
    />
  ));
  const hasProblem = sales instanceof Refusal && !(sales instanceof DateQuestion);
  return (
    <details open={props.isOpen || hasProblem}>
      <summary>How the history is read</summary>
      <div class="stack">
        <p class="hint">{[shapeText(layout), ...remarks].join(" ")}</p>
        {layout.shape === "product columns" && (
          <fieldset class="product-columns">
            <legend>Columns that are products</legend>
            {layout.columns
              .filter(({ role, facts }) => role === "units" || (!role && facts.holdsFigures))
              .map((column) => (
                <Checkbox
                  key={column.index}
                  label={labelOf(column)}
                  checked={column.role === "units"}
                  onChange={(isProduct): void => choose(column.index, isProduct ? "units" : IGNORE)}
                />
              ))}
          </fieldset>
        )}
        {layout.shape === "product columns" ? (
          <details open={hasProblem}>
            <summary>Other columns ({choosable.length})</summary>
            <div class="stack">{selects}</div>
          </details>
        ) : (
          selects
        )}
        {source.dates && (
          <Select
            label="Order in the dates"
            options={ORDER_OPTIONS}
            value={source.dates.order ?? ""}
            onChange={(chosen): void =>
              props.onChange({ dates: { order: DATE_ORDERS.find((order) => order === chosen) } })
            }
          />
        )}
      </div>
    </details>
  );
}

function shapeText(layout: HistoryLayout): string {
  if (layout.shape === "product columns")
    return "A row for each day, and a column for each product.";
  if (layout.shape === "day columns") {
    return `A row for each product, and a column for each of ${columnsFor(layout, "units").length} days.`;
  }
  return unitsRemark(layout) ?? "A row for each sale, or for each product and day.";
}
