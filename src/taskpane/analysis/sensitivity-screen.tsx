import type { JSX } from "preact";
import type { Sensitivity } from "../../model/analysis/sensitivity";
import { INPUTS } from "../../model/inputs";
import { Refusal } from "../../refusal";
import {
  NOT_VALID,
  sensitivitySheet,
  type SensitivityStudy,
  studySensitivity,
} from "../../reports/analysis/sensitivity";
import { COLORS } from "../../reports/layout/styles";
import type { Sheet } from "../../reports/sheet";
import { usePane, useSavedEntry } from "../context";
import { NumberField, withProduct, WriteControl } from "../controls";
import { explain } from "../messages";
import type { Entry, Numbers } from "../numbers";
import { Plot } from "../plot/plot";
import { Outcome, useFaults } from "./outcome";
import { numberIn, useStudy } from "./use-study";

/** In the report's colours, or a dark theme's shades of them. */
const SIDES = [
  { side: "low", word: "lower", color: `var(--plot-1, ${COLORS.orange})` },
  { side: "high", word: "higher", color: `var(--plot-2, ${COLORS.blue})` },
] as const;

export const SensitivityScreen = withProduct(({ product }) => {
  const [change, setChange] = useSavedEntry("sensitivity.change", 0.1);
  const outcome = useStudy(
    () => studySensitivity(product, checkedChange(change)),
    [product, change],
  );
  const faultOf = useFaults(outcome);
  return (
    <>
      <h2>See what matters</h2>
      <p class="hint">
        Each input in turn goes down and up, and the order is planned anew. Sales do not respond to
        price here.
      </p>
      <NumberField
        label="Change each input by"
        unit="%"
        inPercent
        value={change}
        onChange={setChange}
        error={faultOf("change")}
      />
      <Outcome
        outcome={outcome}
        fields={["change"]}
        finding={(study): JSX.Element => <Finding {...study} />}
      >
        {(study): JSX.Element => <Details {...study} />}
      </Outcome>
    </>
  );
});

/** The model's own message speaks of shares, and this field counts in percent. */
function checkedChange(entry: Entry): number {
  const change = numberIn(entry, "The change", "change");
  if (change > 0 && change <= 1) return change;
  throw new Refusal("The change must be above 0% and at most 100%.", "change");
}

function Finding({ product, change, today, rows }: SensitivityStudy): JSX.Element {
  const { numbers } = usePane();
  const [{ input, profit_low, profit_high }] = rows;
  const profits = [profit_low, today.profit, profit_high].filter((one) => typeof one === "number");
  return (
    <>
      <strong>{INPUTS[input].label}</strong> matters most: a change of {numbers.percent(change)}{" "}
      puts profit between {numbers.money(Math.min(...profits))} and{" "}
      {numbers.money(Math.max(...profits))} per {product.timeUnit}. Today it is{" "}
      {numbers.money(today.profit)}.
    </>
  );
}

function Details(study: SensitivityStudy): JSX.Element {
  const { product, change, today, rows } = study;
  const { numbers } = usePane();
  const labels = rows.map(({ input }) => INPUTS[input].label);
  const sideName = (word: string): string => `${numbers.percent(change)} ${word}`;
  const gainOf = (profit: number | Refusal): number | undefined =>
    profit instanceof Refusal ? undefined : profit - today.profit;

  const tableOf = (
    result: "profit" | "cycle",
    caption: string,
    show: (value: number) => string,
  ): JSX.Element => (
    <table>
      <thead>
        <tr>
          <th scope="col">{caption}</th>
          {SIDES.map(({ word }) => (
            <th key={word} scope="col">
              {sideName(word)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={row.input}>
            <th scope="row">{labels[index]}</th>
            {SIDES.map(({ side }) => {
              const value = row[`${result}_${side}`];
              return <td key={side}>{value instanceof Refusal ? NOT_VALID : show(value)}</td>;
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );

  return (
    <>
      <Plot
        kind="bar"
        title="What moves profit most"
        xTitle=""
        yTitle={`Change in profit (per ${product.timeUnit})`}
        series={SIDES.map(({ side, word, color }) => ({
          name: `Input ${sideName(word)}`,
          color,
          x: labels,
          y: rows.map((row) => gainOf(row[`profit_${side}`])),
        }))}
        description={`From most to least: ${labels.join(", ")}.`}
        locale={numbers.locale}
        height={90 + 22 * rows.length}
      />
      {tableOf("profit", `Profit per ${product.timeUnit}`, (value) => numbers.money(value))}
      {rows
        .flatMap((row) => faultsOf(row, numbers))
        .map((fault) => (
          <p key={fault} class="hint">
            {fault}
          </p>
        ))}
      <details>
        <summary>Effect on the cycle</summary>
        {tableOf("cycle", `Best cycle in ${product.timeUnit}s`, (value) => numbers.figure(value))}
      </details>
      <WriteControl
        label="Write sensitivity report"
        sheet={(options): Sheet => sensitivitySheet(study, options)}
      />
    </>
  );
}

function faultsOf(row: Sensitivity, numbers: Numbers): string[] {
  return SIDES.flatMap(({ side, word }) => {
    const profit = row[`profit_${side}`];
    const change = `A ${word} ${INPUTS[row.input].label.toLowerCase()}`;
    return profit instanceof Refusal
      ? `${change} is ${NOT_VALID}. ${explain(profit, numbers)}`
      : [];
  });
}
