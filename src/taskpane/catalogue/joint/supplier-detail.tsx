import type { JSX } from "preact";
import { curveOf } from "../../../catalogue/joint/overview";
import type { SupplierPlan } from "../../../catalogue/joint/planner";
import { Refusal } from "../../../refusal";
import { curveLook, PROFIT_TITLE, ROUND_TITLE } from "../../../reports/joint/profit-charts";
import { useStudy } from "../../analysis/use-study";
import { usePane } from "../../context";
import { inPlainWords } from "../../messages";
import { Plot } from "../../plot/plot";

/** One supplier's round, why it is so, and what other rounds would earn. */
export function SupplierDetail({ supplier }: { supplier: SupplierPlan }): JSX.Element {
  const { numbers } = usePane();
  const { round, profit, products } = supplier;
  const findings = [...supplier.basis, ...supplier.findings];
  const curve = useStudy((pacer) => curveOf(supplier, pacer), [supplier]);
  const points = curve instanceof Refusal ? [] : (curve ?? []);
  const always = products.filter(({ every }) => every === 1).length;
  const spacing = round === 1 ? "every day" : `every ${numbers.figure(round)} days`;
  return (
    <>
      <p>
        Have it come <strong>{spacing}</strong>
        {products.length === 1
          ? "."
          : always === products.length
            ? ", with every product on every visit."
            : `, with ${numbers.figure(always)} of its ${numbers.figure(products.length)} products on every visit and the rest less often.`}
      </p>
      {findings.length > 0 && (
        <ul class="hint assumptions">
          {findings.map((sentence) => (
            <li key={sentence}>{numbers.inText(inPlainWords(sentence))}</li>
          ))}
        </ul>
      )}
      <Plot
        title="Profit by the days between visits"
        xTitle={ROUND_TITLE}
        yTitle={PROFIT_TITLE}
        locale={numbers.locale}
        description={`The plan, a visit ${spacing}, earns ${numbers.money(profit)} a day.`}
        series={[
          {
            ...curveLook(supplier),
            x: points.map((point) => point.round),
            y: points.map((point) => point.profit),
          },
        ]}
        markers={[{ label: "The plan", x: round, y: profit }]}
      />
    </>
  );
}
