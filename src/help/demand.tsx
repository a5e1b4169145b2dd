import type { JSX } from "preact";
import { FAMILIES } from "../demand/families";
import type { Family } from "../demand/families/family";
import { FUNCTIONS, NAMES } from "../demand/formula/operations";
import { describeBounds } from "../numerics/bounds";
import { listed } from "../wording";

const SKETCH = { width: 120, height: 60, steps: 40 };

export function DemandSection(): JSX.Element {
  return (
    <>
      <p>
        For <code>demand</code>, name one of these families in quotes. Each sketch shows sales from
        fresh to expiry. If you do not know the shape, <a href="#fit">FIT</a> finds it from your
        sales.
      </p>
      {FAMILIES.map((family) => (
        <FamilyEntry family={family} />
      ))}
      <h3>Your own demand</h3>
      <p>Sales may stay level or fall with age, but never rise.</p>
      <dl>
        <div>
          <dt>A number</dt>
          <dd>The same sales at every age.</dd>
        </div>
        <div>
          <dt>A table</dt>
          <dd>
            A two-column range of ages and sales, such as <code>J2:K8</code>. Straight lines join
            its points, and a repeated age makes a step.
          </dd>
        </div>
        <div>
          <dt>A formula</dt>
          <dd>
            Text such as <code>"rate/(1+shape*t)"</code>, where <code>t</code> is the age. It may
            use {listed([...NAMES.keys()])}, comparisons, and {listed([...FUNCTIONS.keys()])}.
          </dd>
        </div>
      </dl>
    </>
  );
}

function FamilyEntry({ family }: { family: Family }): JSX.Element {
  const { name, description, formula, shape } = family;
  return (
    <div class="family">
      <Sketch family={family} />
      <div>
        <h3>
          <code>"{name}"</code>
        </h3>
        <p>{description}</p>
        {shape && (
          <p>
            <code>shape</code> is {describeBounds(shape.bounds)}. {shape.help}
          </p>
        )}
        <p class="quiet">
          As a formula: <code>{formula}</code>
        </p>
      </div>
    </div>
  );
}

/** The description beside it says the same in words. */
function Sketch({ family }: { family: Family }): JSX.Element {
  const { width, height, steps } = SKETCH;
  const parameters = { rate: 1, shelf_life: 1, shape: family.shape?.typical(1) ?? 0 };
  const points = Array.from({ length: steps + 1 }, (_, step) => {
    const age = step / steps;
    return `${(age * width).toFixed(1)},${(height * (1 - family.rateAt(age, parameters))).toFixed(1)}`;
  }).join(" ");
  return (
    <svg viewBox={`-2 -2 ${width + 4} ${height + 4}`} aria-hidden="true">
      <polygon points={`0,${height} ${points} ${width},${height}`} />
      <polyline points={points} />
    </svg>
  );
}
