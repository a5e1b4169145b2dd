import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { orderCatalogue } from "../../../catalogue/order/run";
import { readStockCount } from "../../../catalogue/order/stock-count";
import { bySupplier, type Orders } from "../../../catalogue/order/suppliers";
import { localDay, todayOn } from "../../../catalogue/order/today";
import { WEEKDAYS } from "../../../model/weekdays";
import type { Pacer } from "../../../numerics/pacer";
import { attempt, Refusal } from "../../../refusal";
import { type Day, isoDate, weekdayOf } from "../../../tables/dates/day";
import { DateQuestion, type DateWish, readDate } from "../../../tables/dates/read-dates";
import { ORDERING } from "../../../tables/purpose";
import { useStudy } from "../../analysis/use-study";
import type { Shop } from "../../catalogue/shop";
import { WithShop } from "../../catalogue/with-shop";
import { useKept, usePane } from "../../context";
import { Button, Message } from "../../controls";
import { Field } from "../../controls/field";
import { explain } from "../../messages";
import { OrderResult } from "./order-result";

/** An order that ignored these would be far out, so they are asked for though they may stay blank. */
const ASKED = ["lead_time", "delivery_days", "order_cost"] as const;

const REMEDIES = {
  correct: (header: string, name: string): string =>
    `rename ${header === "HEADER" ? "its header" : `“${header}”`} to “${name}”`,
  dates: (answer: string): string => `choose ${answer}`,
};

export function OrderScreen(): JSX.Element {
  return (
    <>
      <h2>This morning’s order sheet</h2>
      <p class="hint">What to order from each supplier, given your sales and your stock.</p>
      <WithShop purpose={ORDERING} asks={ASKED} takesStock>
        {(shop): JSX.Element => <ShopOrders shop={shop} />}
      </WithShop>
    </>
  );
}

function ShopOrders({ shop }: { shop: Shop }): JSX.Element {
  // Not saved in the workbook, since tomorrow it would be wrong.
  const [text, setText] = useKept("order.today", isoDate(localDay()));
  const day = useMemo(() => attempt(() => readDate("The day", text)), [text]);
  return (
    <div class="stack orders">
      <Field
        label="Order on"
        unit={day instanceof Refusal ? undefined : WEEKDAYS[weekdayOf(day)]}
        error={day instanceof Refusal ? "Choose a day." : undefined}
      >
        {(attributes): JSX.Element => (
          <input
            {...attributes}
            type="date"
            value={text}
            onInput={(event): void => setText(event.currentTarget.value)}
          />
        )}
      </Field>
      {!(day instanceof Refusal) && <Work shop={shop} day={day} />}
    </div>
  );
}

interface WorkProps {
  readonly shop: Shop;
  readonly day: Day;
}

/** Works anew after each change. Products that are done are remembered, so little is lost by that. */
function Work({ shop, day }: WorkProps): JSX.Element {
  const { numbers } = usePane();
  const [isStopped, setStopped] = useState(false);
  const [progress, setProgress] = useState({ done: 0, total: 0 });
  const [dates, setDates] = useKept<DateWish | undefined>(
    `order.dates of ${shop.stock?.sheetName}`,
    undefined,
  );
  const outcome = useStudy(
    async (pacer) => {
      if (isStopped) return undefined;
      setProgress({ done: 0, total: 0 });
      return ordersOf(shop, day, dates, pacer, (done, total) => setProgress({ done, total }));
    },
    [shop, day, dates, isStopped],
  );

  if (outcome instanceof Refusal) {
    return (
      <Message kind="error">
        <p>{explain(outcome, numbers)}</p>
        {outcome instanceof DateQuestion && outcome.about === "order" && (
          <div class="row">
            <Button onClick={(): void => setDates({ order: "day first" })}>Day first</Button>
            <Button onClick={(): void => setDates({ order: "month first" })}>Month first</Button>
          </div>
        )}
      </Message>
    );
  }
  if (outcome) return <OrderResult orders={outcome} />;
  const [done, total] = [progress.done, progress.total].map((count) => numbers.figure(count));
  return (
    <div class="order-progress">
      <label>
        {isStopped ? "Stopped" : "Working out the orders"}
        {progress.total > 0 ? `: ${done} of ${total} done` : "…"}
        <progress value={progress.done} max={progress.total || 1} />
      </label>
      {/* One button for both jobs, so that the focus stays put. */}
      <Button onClick={(): void => setStopped(!isStopped)}>
        {isStopped ? "Continue" : "Cancel"}
      </Button>
    </div>
  );
}

async function ordersOf(
  { table, stock }: Shop,
  day: Day,
  dates: DateWish | undefined,
  pacer: Pacer,
  onProgress: (done: number, total: number) => void,
): Promise<Orders> {
  const today = todayOn(day);
  const count =
    stock &&
    (await readStockCount({ rows: stock.values, corrections: [], dates }, today, REMEDIES));
  return bySupplier(await orderCatalogue({ catalogue: table, today, count }, pacer, onProgress));
}
