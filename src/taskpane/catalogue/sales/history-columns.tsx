import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Refusal } from "../../../refusal";
import { columnName } from "../../../reports/layout/address";
import { IGNORE } from "../../../tables/corrections";
import { DateQuestion } from "../../../tables/dates/read-dates";
import { DATE_ORDERS } from "../../../tables/dates/spelling";
import { columnsFor, type HistoryColumn, type HistoryLayout } from "../../../tables/history/layout";
import { type Role, ROLES } from "../../../tables/history/words";
import { Checkbox, Select } from "../../controls";
import type { Source } from "../sources/source";
import type { SalesReading } from "./use-sales";

export interface HistoryFormProps {
  readonly reading: SalesReading;
  readonly onChange: (changes: Partial<Source>) => void;
}

type Wish = Role | typeof IGNORE;

const ROLE_OPTIONS = Object.entries({ [IGNORE]: "Not used", ...ROLES }).map(([value, label]) => ({
  value: value as Wish,
  label,
}));
const ORDER_OPTIONS = [
  { value: "", label: "As the dates show" },
  ...DATE_ORDERS.map((order) => ({ value: order, label: order })),
];
/** Several columns can hold these. */
const SHARED_ROLES: readonly Wish[] = [IGNORE, "code", "status", "cancelled"];

/** Which column was taken for what, open to correction. */
export function HistoryColumns(props: HistoryFormProps & { isOpen?: boolean }): JSX.Element | null {
  const { layout, source, sales } = props.reading;
  if (!layout) return null;
  const holdsGrid = (role?: Wish): boolean => role === "units" && layout.shape !== "lines";
  const choose = (index: number, field: Wish): void => {
    const isShared = SHARED_ROLES.includes(field) || holdsGrid(field);
    const others = [...source.choices].filter(([, other]) => isShared || other.field !== field);
    props.onChange({ choices: new Map([...others, [index, { field }]]) });
  };
  const selects = layout.columns
    .filter(({ role }) => !holdsGrid(role))
    .map((column) => (
      <Select
        key={column.index}
        label={labelOf(column, source)}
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
        <p class="hint">{shapeText(layout)}</p>
        {layout.shape === "product columns" ? (
          <>
            <ProductColumns layout={layout} source={source} onChoose={choose} />
            <details open={hasProblem}>
              <summary>Other columns ({selects.length})</summary>
              <div class="stack">{selects}</div>
            </details>
          </>
        ) : (
          selects
        )}
        {source.dates && <DateOrderChoice {...props} />}
      </div>
    </details>
  );
}

function ProductColumns(props: {
  layout: HistoryLayout;
  source: Source;
  onChoose: (index: number, wish: Wish) => void;
}): JSX.Element {
  const { layout, source, onChoose } = props;
  // The products come first, but a box must not move when it is ticked.
  const first = useMemo(() => columnsFor(layout, "units").map(({ index }) => index), [source.read]);
  const columns = layout.columns
    .filter(({ role, facts }) => role === "units" || (!role && facts.holdsFigures))
    .sort((a, b) => Number(first.includes(b.index)) - Number(first.includes(a.index)));
  return (
    <fieldset class="product-columns">
      <legend>Columns that are products</legend>
      {columns.map((column) => (
        <Checkbox
          key={column.index}
          label={labelOf(column, source)}
          checked={column.role === "units"}
          onChange={(isProduct): void => onChoose(column.index, isProduct ? "units" : IGNORE)}
        />
      ))}
    </fieldset>
  );
}

function DateOrderChoice({ reading, onChange }: HistoryFormProps): JSX.Element {
  const { dates } = reading.source;
  return (
    <Select
      label="Order in the dates"
      options={ORDER_OPTIONS}
      value={dates?.order ?? ""}
      onChange={(chosen): void =>
        onChange({ dates: { ...dates, order: DATE_ORDERS.find((order) => order === chosen) } })
      }
    />
  );
}

function labelOf({ header, index }: HistoryColumn, { selection }: Source): string {
  return header || `Column ${columnName(selection.column + index)}`;
}

function shapeText(layout: HistoryLayout): string {
  const texts = {
    lines: "A row for each sale, or for each product and day.",
    "product columns": "A row for each day, and a column for each product.",
    "day columns": `A row for each product, and a column for each of ${columnsFor(layout, "units").length} days.`,
  };
  return texts[layout.shape];
}
