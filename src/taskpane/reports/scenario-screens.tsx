import type { JSX } from "preact";
import { RESULT_NAMES } from "../../model/results";
import { attempt, Refusal } from "../../refusal";
import { FIGURES } from "../../reports/figures";
import type { ReportOptions } from "../../reports/input-cells";
import { whyNotPlain } from "../../reports/plain/coverage";
import type { Product } from "../../reports/product";
import { scenarioGridSheet } from "../../reports/scenario-grid";
import { scenarioTableSheet } from "../../reports/scenario-table";
import { checkVariations, MOST_SCENARIOS, type Variation } from "../../reports/scenarios";
import type { Sheet } from "../../reports/sheet";
import { usePane, useSavedChoice } from "../context";
import { Message, Select, withProduct, WriteControl } from "../controls";
import { explain } from "../messages";
import { Intro } from "./intro";
import { useVariation } from "./use-variation";
import { VariationFields } from "./variation-fields";

/** Beyond this, a sheet of live formulas is slow to recalculate. */
const MANY_SCENARIOS = 2000;
const RESULT_OPTIONS = RESULT_NAMES.map((value) => ({ value, label: FIGURES[value].label }));

export const ScenarioTableScreen = withProduct(({ product }) => {
  const form = useVariation("table", product, "order_cost");
  return (
    <>
      <Intro title="Scenario table" product={product}>
        What if one input changed? A row for each value, with its cycle, quantity and profit, and a
        chart.
      </Intro>
      <div class="stack">
        <VariationFields form={form} />
      </div>
      <WriteScenarios
        label="Write scenario table"
        product={product}
        variations={[form.variation]}
        sheet={([variation], options): Sheet => scenarioTableSheet(product, variation, options)}
      />
    </>
  );
});

export const ScenarioGridScreen = withProduct(({ product }) => {
  const [result, setResult] = useSavedChoice("grid.result", ["profit", ...RESULT_NAMES]);
  const rows = useVariation("grid.down", product, "order_cost");
  const columns = useVariation("grid.across", product, "price");
  return (
    <>
      <Intro title="Scenario grid" product={product}>
        One result for every pair of two inputs, in colour. It stands in for Excel's Data Table,
        which does not work with add-ins.
      </Intro>
      <Select label="Result" value={result} options={RESULT_OPTIONS} onChange={setResult} />
      <fieldset>
        <legend>Down the side</legend>
        <VariationFields form={rows} />
      </fieldset>
      <fieldset>
        <legend>Across the top</legend>
        <VariationFields form={columns} />
      </fieldset>
      <WriteScenarios
        label="Write scenario grid"
        product={product}
        variations={[rows.variation, columns.variation]}
        sheet={([down, across], options): Sheet =>
          scenarioGridSheet(product, { down, across, result }, options)
        }
      />
    </>
  );
});

interface WriteScenariosProps {
  readonly label: string;
  readonly product: Product;
  /** Undefined while its fields are not sound. */
  readonly variations: readonly (Variation | undefined)[];
  readonly sheet: (variations: readonly Variation[], options: ReportOptions) => Sheet;
}

/** Says how many scenarios there will be, or why there can be none, before the click. */
function WriteScenarios({ label, product, variations, sheet }: WriteScenariosProps): JSX.Element {
  const { numbers } = usePane();
  const sound = variations.filter((variation) => variation !== undefined);
  const isComplete = sound.length === variations.length;
  const refusal = isComplete && attempt(() => checkVariations(product, sound));
  const isReady = isComplete && !(refusal instanceof Refusal);
  const count = sound.reduce((total, { values }) => total * values.length, 1);
  return (
    <>
      <Message kind="error">{refusal instanceof Refusal && explain(refusal, numbers)}</Message>
      <WriteControl
        label={label}
        disabled={!isReady}
        plain={{ whyOff: whyNotPlain(product, sound) }}
        sheet={(options): Sheet => sheet(sound, options)}
      />
      <p class="hint">
        {isReady && `${numbers.figure(count)} ${count === 1 ? "scenario" : "scenarios"}. `}A sheet
        holds up to {numbers.figure(MOST_SCENARIOS)}.
        {isReady &&
          count > MANY_SCENARIOS &&
          " With so many, “values only” keeps the workbook quick."}
      </p>
    </>
  );
}
