import type { JSX } from "preact";
import { type Holding, type HoldingName, undated } from "../../catalogue/order/lots";
import { sumOf } from "../../catalogue/sales/averages";
import { Refusal } from "../../refusal";
import { HOLDINGS } from "../../reports/daily/today";
import { NumberInput } from "../controls";
import type { Entry } from "../numbers";
import { FieldGroup } from "./field-group";

export interface TypedLot {
  readonly units: Entry;
  readonly days: Entry;
}

const BLANK: TypedLot = { units: "", days: "" };

const HINTS: Readonly<Record<HoldingName, string>> = {
  stock:
    "With this morning’s delivery. 1 day left is the last. Without days, it is taken to be from the latest deliveries.",
  on_order: "1 is tomorrow. Without days, it comes with the next delivery.",
};

const isFilled = ({ units, days }: TypedLot): boolean => units !== "" || days !== "";

/** Rows without days add up to a bare total. */
export function holdingOf(name: HoldingName, rows: readonly TypedLot[]): Holding {
  const lots = rows.filter(isFilled);
  const units = lots.map((lot) => {
    if (typeof lot.units === "number" && lot.units >= 0) return lot.units;
    throw new Refusal("Each row needs its units: 0 or more.", name);
  });
  if (lots.every(({ days }) => days === "")) return undated(sumOf(units));
  return {
    lots: lots.map(({ days }, index) => {
      if (Number.isInteger(days) && Number(days) >= 1)
        return { days: Number(days), units: units[index] };
      throw new Refusal("Give whole days, 1 or more, in every row or in none.", name);
    }),
    undated: 0,
  };
}

interface HoldingFieldsProps {
  readonly name: HoldingName;
  readonly rows: readonly TypedLot[];
  readonly onChange: (rows: readonly TypedLot[]) => void;
  readonly error?: string;
}

/** A total in the first box, or a row for each lot. Once a row has days, a blank one follows it. */
export function HoldingFields({ name, rows, onChange, error }: HoldingFieldsProps): JSX.Element {
  const { label, days } = HOLDINGS[name];
  const titles = { units: "Units", days };
  const shown = rows[rows.length - 1]?.days === "" ? rows : [...rows, BLANK];

  function change(row: number, changes: Partial<TypedLot>): void {
    const changed = shown.map((lot, at) => (at === row ? { ...lot, ...changes } : lot));
    onChange(changed.slice(0, changed.map(isFilled).lastIndexOf(true) + 1));
  }
  return (
    <FieldGroup legend={label} hint={HINTS[name]} error={error}>
      {(describedBy): JSX.Element => (
        <div class="pairs">
          <small aria-hidden="true">Units</small>
          <small aria-hidden="true">{days}, if known</small>
          {shown.flatMap((lot, row) =>
            (["units", "days"] as const).map((part) => (
              <NumberInput
                key={`${row} ${part}`}
                aria-label={`${label}, lot ${row + 1}: ${titles[part].toLowerCase()}`}
                aria-describedby={describedBy}
                aria-invalid={Boolean(error) && isFilled(lot)}
                isNotMoney
                placeholder={row === 0 && part === "units" ? "0" : undefined}
                value={lot[part]}
                onChange={(entry): void => change(row, { [part]: entry })}
              />
            )),
          )}
        </div>
      )}
    </FieldGroup>
  );
}
