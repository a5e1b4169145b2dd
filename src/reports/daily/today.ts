import { type Holding, type HoldingName, totalOf } from "../../catalogue/order/lots";
import { checkLots, type Morning } from "../../catalogue/order/morning";
import { type Advice, adviceOn } from "../../catalogue/order/order-line";
import { longName } from "../../catalogue/order/today";
import type { Pacer } from "../../numerics/pacer";
import type { ReportOptions } from "../input-cells";
import { absolute, area } from "../layout/address";
import { FORMATS } from "../layout/number-format";
import type { Product } from "../product";
import type { Sheet } from "../sheet";
import { dailyItemOf } from "./daily-product";
import { DailyReport } from "./daily-report";

const KIND = { tab: "Today", title: "This morning's order" };

/** What a holding is called, and the days of its lots. */
export const HOLDINGS: Readonly<Record<HoldingName, { label: string; days: string }>> = {
  stock: { label: "On the shelf", days: "Days left" },
  on_order: { label: "On order", days: "Arrives in (days)" },
};

export interface TodayStudy {
  readonly product: Product;
  readonly morning: Morning;
  readonly advice: Advice;
}

export async function studyToday(
  product: Product,
  morning: Morning,
  pacer?: Pacer,
): Promise<TodayStudy> {
  const item = dailyItemOf(product);
  checkLots(item, morning);
  return { product, morning, advice: await adviceOn(item, morning, pacer) };
}

/** Live, it serves every morning: type in the day and the stock. */
export function todaySheet(
  { product, morning, advice }: TodayStudy,
  options: ReportOptions,
): Sheet {
  const report = new DailyReport(KIND, product, options);
  const { inputs } = report;
  const own = [
    inputs.add("Today", longName(morning.today), "a weekday or a date"),
    addHolding(report, "stock", morning.stock),
    addHolding(report, "on_order", morning.onOrder),
  ];

  report.startResults();
  const order = report.result({
    label: "Order today",
    cell: inputs.cell(report.call("ORDER_TODAY", own), () => advice.order),
    unit: "units",
    numberFormat: FORMATS.whole,
  });
  const { cases } = advice;
  if (cases !== undefined) {
    const cell = inputs.cell(`${absolute(order)}/${inputs.termFor("case_pack")}`, () => cases);
    report.result({ label: "In cases", cell, numberFormat: FORMATS.whole });
  }
  report.addNotes(inputs.nextRow + 1, [
    "The stock includes what arrived this morning. A unit has 1 day left on its last selling day.",
    "A bare total is taken to be from the latest deliveries.",
  ]);
  return report.toSheet();
}

/** One cell for a total, or a table of lots. Returns the reference to it. */
function addHolding(report: DailyReport, name: HoldingName, holding: Holding): string {
  const { inputs } = report;
  const { label, days } = HOLDINGS[name];
  if (holding.lots.length === 0) return inputs.add(label, totalOf(holding), "units");
  const top = report.header(inputs.nextRow, 0, [label, days, "Units"], [0]).row + 1;
  report.put(
    top,
    1,
    holding.lots.map((lot) => [lot.days, lot.units]),
  );
  // Tomorrow may have a lot more.
  const place = area(top, 1, holding.lots.length + 1, 2);
  inputs.markAsInput(place);
  inputs.nextRow = top + place.rowCount;
  return absolute(place);
}
