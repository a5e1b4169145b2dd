import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Refusal } from "../../refusal";
import { FIGURES, figureTitle } from "../../reports/figures";
import { usePane } from "../context";
import { Message } from "../controls";
import { attemptSafely, explain } from "../messages";
import { Plot } from "../plot/plot";
import type { Answer } from "./answer";
import { demandByAge, stockOverTime } from "./curves";
import { profitByCycle } from "./profit-curve";
import { Sentences } from "./sentences";

const CHARTS = [profitByCycle, demandByAge, stockOverTime];

/** Why the answer is what it is: in words, in charts, and in the paper's figures. */
export function Explanation({ answer }: { answer: Answer }): JSX.Element {
  const { numbers } = usePane();
  const words = new Sentences(answer, numbers);
  const charts = useMemo(
    () => CHARTS.map((chart) => attemptSafely(() => chart(answer, words))),
    [answer],
  );
  return (
    <>
      <p>{words.limit}</p>
      <Message kind={words.lossWarning ? "warning" : "info"}>{words.note}</Message>
      <p>{words.classic}</p>
      {charts.map((chart) =>
        chart instanceof Refusal ? (
          <Message>A chart could not be drawn. {explain(chart, numbers)}</Message>
        ) : (
          <Plot {...chart} locale={numbers.locale} height={190} />
        ),
      )}
      <Figures answer={answer} />
    </>
  );
}

function Figures({ answer: { plan, timeUnit } }: { answer: Answer }): JSX.Element {
  const { numbers } = usePane();
  const rows = [
    [figureTitle("cycle", timeUnit), plan.cycle],
    [figureTitle("quantity", timeUnit), plan.quantity],
    ["Cases", plan.cases],
    [figureTitle("profit", timeUnit), plan.profit],
    ["Waste (units per delivery)", plan.waste],
    ["Reorder point (units)", plan.reorder_point],
    [FIGURES.omega.label, plan.omega],
    [FIGURES.regime.label, plan.regime],
  ] as const;
  return (
    <section>
      <h3>The figures</h3>
      <table>
        <tbody>
          {rows.map(
            ([label, value]) =>
              value !== undefined && (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  <td>{typeof value === "number" ? numbers.figure(value, 5) : value}</td>
                </tr>
              ),
          )}
        </tbody>
      </table>
      <p class="hint">
        {plan.reorder_point !== undefined &&
          "Order when the stock on hand plus on order falls to the reorder point. "}
        Where Ω is below 0, it pays to reorder before the limit. Otherwise the longest cycle is best
        {plan.regime === "margin limit" &&
          ", and at the margin limit it cannot earn a profit (Theorem 2)"}
        .
      </p>
    </section>
  );
}
