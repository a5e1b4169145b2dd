import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { FAMILIES, familyNamed } from "../../demand/families";
import type { Family } from "../../demand/families/family";
import { isWithin } from "../../numerics/bounds";
import { useKept, usePane } from "../context";
import type { Entry } from "../numbers";
import type { Draft } from "../state/draft";

/** Stands in for a shelf life that is not typed yet, so that curves and slider still work. */
const SOME_SHELF_LIFE = 30;
const [WIDTH, HEIGHT] = [44, 22];

const OWN_KINDS = [
  { name: "table", label: "My table", icon: "M10 1h24v20H10zM10 8h24M10 14.5h24M22 1v20" },
  { name: "formula", label: "My formula", icon: "M5 13l4-2 5 10 7-19h18M26 9l9 10M35 9l-9 10" },
];

export function shelfLifeOf({ shelf_life }: Draft): number {
  return typeof shelf_life === "number" && shelf_life > 0 ? shelf_life : SOME_SHELF_LIFE;
}

/** A tile for each kind of demand. A family's tile draws the curve that choosing it would give. */
export function DemandPicker(): JSX.Element {
  const { draft, changeDraft } = usePane();
  const group = useId();
  // Looking at another kind, if only in passing with the arrow keys, must not lose these.
  const [left, setLeft] = useKept<{ shapes: Record<string, Entry>; rate: Entry }>(
    "product.demandLeft",
    { shapes: {}, rate: "" },
  );
  const shapes = { ...left.shapes, [draft.demand]: draft.shape };
  const shapeFor = ({ name, shape }: Family): Entry =>
    shapes[name] ?? (shape ? Number(shape.typical(shelfLifeOf(draft)).toPrecision(2)) : "");

  function choose(demand: string): void {
    const family = familyNamed(demand);
    const fromTable = draft.demand === "table";
    const rate = fromTable ? draft.rate || draft.table[0]?.[1] || left.rate : draft.rate;
    setLeft({ shapes, rate });
    changeDraft({
      demand,
      // A first formula is the curve just left, written out: an example to edit.
      formula:
        draft.formula || (demand === "formula" ? (familyNamed(draft.demand)?.formula ?? "") : ""),
      shape: family ? shapeFor(family) : (shapes[demand] ?? draft.shape),
      // A rate would rescale the table, which at first should count as it stands.
      rate: demand === "table" ? "" : rate,
    });
  }

  const families = FAMILIES.map((family) => ({
    ...family,
    icon: curveOf(family, shapeFor(family), shelfLifeOf(draft)),
  }));
  return (
    <fieldset>
      <legend>How sales fall with age</legend>
      <div class="tiles">
        {[...families, ...OWN_KINDS].map(({ name, label, icon }) => (
          <label key={name} class={name === draft.demand ? "tile chosen" : "tile"}>
            <input
              type="radio"
              name={group}
              checked={name === draft.demand}
              onChange={(): void => choose(name)}
            />
            <svg viewBox={`-1 -1 ${WIDTH + 2} ${HEIGHT + 2}`} aria-hidden="true">
              {familyNamed(name) && <path class="axes" d={`M0 -1V${HEIGHT}H${WIDTH + 1}`} />}
              <path d={icon} />
            </svg>
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

function curveOf(family: Family, entry: Entry, shelf_life: number): string {
  const isSound = typeof entry === "number" && family.shape && isWithin(entry, family.shape.bounds);
  const shape = isSound ? entry : (family.shape?.typical(shelf_life) ?? 0);
  const points = Array.from({ length: WIDTH + 1 }, (_, x) => {
    const share = family.rateAt(shelf_life * (x / WIDTH), { rate: 1, shape, shelf_life });
    return `${x} ${(HEIGHT - (HEIGHT - 2) * share).toFixed(1)}`;
  });
  return `M${points.join("L")}`;
}
