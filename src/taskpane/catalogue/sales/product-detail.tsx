import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ProductSales, Sales } from "../../../catalogue/sales/sales";
import { usePane } from "../../context";
import { Button, Message, useAction } from "../../controls";
import { Plot, type PlotSeries } from "../../plot/plot";
import type { Source } from "../sources/source";
import { dayText } from "./day-text";
import { draftFor } from "./into-draft";

export const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
/** More would be thinner than a pixel. */
const MOST_DRAWN_DAYS = 190;

interface DetailProps {
  readonly product: ProductSales;
  readonly sales: Sales;
  readonly list?: Source;
}

export function ProductDetail({ product, sales, list }: DetailProps): JSX.Element {
  const pane = usePane();
  const { numbers } = pane;
  const { rate = 0, weekdayPattern, price, cost, days, note } = product.figures;
  const taking = useAction();
  const series = useMemo((): PlotSeries => {
    const { firstDay, units, leftOut } = product.daily();
    const places = [...units.keys()].slice(-Math.min(sales.days, MOST_DRAWN_DAYS));
    return {
      name: "Units sold",
      x: places.map((at) => dayText(firstDay + at, numbers.locale)),
      y: places.map((at) => (leftOut[at] ? undefined : units[at])),
    };
  }, [product]);
  const facts = [
    `From ${days} ${days === 1 ? "day" : "days"}.`,
    !weekdayPattern && "A spread and a weekday pattern need two weeks of daily sales.",
    price && `Sold at ${numbers.money(price)}.`,
    cost && `Bought at ${numbers.money(cost)}.`,
  ];
  // The screen tells of the whole history once.
  const ownNote = note.replace(sales.history.remarks.join(" "), "").trim();

  async function take(): Promise<void> {
    pane.changeDraft(await draftFor(pane, product, sales, list));
    pane.show("Product");
  }

  return (
    <div class="stack product-sales">
      <Plot
        kind="column"
        height={170}
        title="Units sold by day"
        xTitle="Day"
        yTitle="Units"
        series={[series]}
        locale={numbers.locale}
        description={`${product.name} sold ${numbers.figure(rate)} a day.`}
      />
      {weekdayPattern && (
        <dl class="week" aria-label="Units on each weekday">
          {weekdayPattern.map((weight, weekday) => (
            <div key={weekday}>
              <dt>{WEEKDAYS[weekday]}</dt>
              <dd>{numbers.figure(weight * rate, 2)}</dd>
            </div>
          ))}
        </dl>
      )}
      <p class="hint">{facts.filter(Boolean).join(" ")}</p>
      <Message>{numbers.inText(ownNote)}</Message>
      <Button disabled={rate === 0} onClick={(): void => taking.run(take)}>
        Use in the Product screen
      </Button>
      <Message kind="error">{taking.error}</Message>
    </div>
  );
}
