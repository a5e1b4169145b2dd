import type { JSX } from "preact";
import type { Order } from "../../model/order";
import type { Pacer } from "../../numerics/pacer";
import { attempt, Refusal } from "../../refusal";
import { priceSheet, type PriceStudy, studyPrice } from "../../reports/analysis/price";
import { figureTitle } from "../../reports/figures";
import type { Product } from "../../reports/product";
import type { Sheet } from "../../reports/sheet";
import { usePane, useSavedEntry } from "../context";
import { Message, NumberField, Select, withProduct, WriteControl } from "../controls";
import { explain } from "../messages";
import { Plot } from "../plot/plot";
import { type Points, pointsAt, stepsOver } from "./curve";
import { Outcome, useFaults } from "./outcome";
import { numberIn, useStudy } from "./use-study";

const RESPONSES = [
  { value: "linear", label: "Straight line" },
  { value: "constant_elasticity", label: "Same percent" },
] as const;

/** Elasticities are estimates, so a best price this many times today's is a guess. */
const FAR = 1.25;
/** A rounded price that keeps less of the best profit than this gets a warning. */
const SAFE_SHARE = 0.98;
/** The pane shows lower prices with more digits. */
const LEAST_IN_CENTS = 0.1;

export const PriceScreen = withProduct(({ product }) => {
  const { draft, changeDraft } = usePane();
  const [elasticity, setElasticity] = useSavedEntry("price.elasticity", 1.5);
  const outcome = useStudy(
    (pacer) => chartPrice(product, checkedElasticity(elasticity), pacer),
    [product, elasticity],
  );
  const faultOf = useFaults(outcome);
  return (
    <>
      <h2>Find the best price</h2>
      <p class="hint">The price and the order are chosen together.</p>
      <NumberField
        label="Price elasticity"
        unit="% of sales lost if the price rises 1%"
        value={elasticity}
        onChange={setElasticity}
        error={faultOf("elasticity")}
      />
      <Select
        label="Response to price"
        hint={
          draft.price_response === "linear"
            ? "Each cent more loses the same number of sales."
            : "Each 1% more loses the same share of sales (constant elasticity)."
        }
        value={draft.price_response}
        options={RESPONSES}
        onChange={(price_response): void => changeDraft({ price_response })}
      />
      <Outcome
        outcome={outcome}
        fields={["elasticity"]}
        finding={(study): JSX.Element => <Finding {...study} />}
      >
        {(study): JSX.Element => <Details {...study} />}
      </Outcome>
    </>
  );
});

interface ChartedPrice extends PriceStudy {
  readonly curve: Points;
}

async function chartPrice(
  product: Product,
  elasticity: number,
  pacer: Pacer,
): Promise<ChartedPrice> {
  const study = await studyPrice(product, elasticity, pacer);
  const { item, best, today, span } = study;
  const prices = stepsOver(
    span,
    today instanceof Refusal ? [best.price] : [item.price, best.price],
  );
  return { ...study, curve: await pointsAt(prices, (price) => study.profitAt(price), pacer) };
}

/** Economists write elasticity with a minus sign, so that slip gets its own advice. */
function checkedElasticity(entry: number | string): number {
  const elasticity = numberIn(entry, "Price elasticity", "elasticity");
  if (elasticity >= 0) return elasticity;
  throw new Refusal("Price elasticity must be above 0. Leave out the minus sign.", "elasticity");
}

function Finding({ product, item, best, today }: PriceStudy): JSX.Element {
  const { numbers } = usePane();
  const [price, todayPrice] = [best.price, item.price].map((value) => numbers.money(value));
  const profit = `${numbers.money(best.order.profit)} per ${product.timeUnit}`;
  if (price === todayPrice) {
    return (
      <>
        Today’s price of <strong>{price}</strong> is already the best, for a profit of {profit}.
      </>
    );
  }
  const gain = today instanceof Refusal ? undefined : best.order.profit - today.profit;
  return (
    <>
      Sell at <strong>{price}</strong> instead of {todayPrice}, for a profit of{" "}
      <strong>{profit}</strong>
      {gain === undefined ? "." : `: ${numbers.money(gain)} more than today.`}
    </>
  );
}

/** Under supplier terms the best price can sit on the edge of a drop. */
function Rounding(study: PriceStudy): JSX.Element | null {
  const { numbers } = usePane();
  const { price, order } = study.best;
  const cents = [Math.floor, Math.ceil].map((round) => round(100 * price) / 100);
  const profits = cents.map((cent) => attempt(() => study.profitAt(cent)));
  const isSafe = (profit: number | Refusal): boolean =>
    !(profit instanceof Refusal) && profit > SAFE_SHARE * order.profit;
  if (price < LEAST_IN_CENTS || profits.every(isSafe)) return null;
  const outcomes = profits.map(
    (profit, index) =>
      `${numbers.money(cents[index])} earns ${profit instanceof Refusal ? "nothing" : numbers.money(profit)}`,
  );
  return <Message kind="warning">Round with care: {outcomes.join(", and ")}.</Message>;
}

function Details(study: ChartedPrice): JSX.Element {
  const { product, item, best, today } = study;
  const { numbers } = usePane();
  const todayOrder = today instanceof Refusal ? undefined : today;
  const profitTitle = figureTitle("profit", product.timeUnit);
  const rows: [string, (order: Order) => string][] = [
    [figureTitle("cycle", product.timeUnit), ({ cycle }): string => numbers.figure(cycle)],
    [figureTitle("quantity", product.timeUnit), ({ quantity }): string => numbers.figure(quantity)],
    [profitTitle, ({ profit }): string => numbers.money(profit)],
  ];
  return (
    <>
      <Message kind="warning">
        {today instanceof Refusal &&
          (item.price <= item.cost
            ? "Today’s price is not above the unit cost, so no order pays at it."
            : explain(today, numbers))}
      </Message>
      <Rounding {...study} />
      <Plot
        title="Profit by price"
        xTitle="Selling price"
        yTitle={profitTitle}
        series={[{ name: "Profit", ...study.curve }]}
        markers={[
          { label: "Today", x: item.price },
          { label: "Best", x: best.price, y: best.order.profit },
        ]}
        description={`Profit is highest at a price of ${numbers.money(best.price)}.`}
        locale={numbers.locale}
      />
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">Today</th>
            <th scope="col">Best</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">Selling price</th>
            <td>{numbers.money(item.price)}</td>
            <td>{numbers.money(best.price)}</td>
          </tr>
          {rows.map(([title, show]) => (
            <tr key={title}>
              <th scope="row">{title}</th>
              <td>{todayOrder ? show(todayOrder) : "none"}</td>
              <td>{show(best.order)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {Math.max(best.price / item.price, item.price / best.price) > FAR && (
        <p class="hint">
          This is far from today’s price, where the elasticity may not hold. Move there in steps.
        </p>
      )}
      <WriteControl
        label="Write price report"
        sheet={(options): Sheet => priceSheet(study, options)}
      />
    </>
  );
}
