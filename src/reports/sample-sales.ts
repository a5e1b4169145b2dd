import { weekdayOf } from "../tables/dates/day";
import { columnOf } from "./layout/address";
import { Draft } from "./layout/draft";
import { SAMPLE_PRODUCTS } from "./sample-catalogue";
import { SAMPLE_SHEET_NAMES } from "./sample-names";
import type { Sheet } from "./sheet";

/** Monday, 5 January 2026. */
const FIRST_DAY = 46_027;
/** Half to learn from, and half to replay. */
const DAY_COUNT = 182;
/** The 1st of May, when the shop was closed. */
const HOLIDAY = 46_143;
const USUAL_WEEK = [0.85, 0.8, 0.85, 0.95, 1.25, 1.5, 0.8];
const BAKERY_WEEK = [0.7, 0.7, 0.75, 0.8, 1, 1.45, 1.6];
const HEADER_ROW = 3;

/** Half a year of made-up sales for the sample catalogue, the same every time. */
export function sampleSalesSheet(): Sheet {
  // Park and Miller's generator.
  let seed = 2021;
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const rows = Array.from({ length: DAY_COUNT }, (_, index) => {
    const day = FIRST_DAY + index;
    const sales = SAMPLE_PRODUCTS.map(([, , supplier, rate]) => {
      const mean = rate * (supplier === "Bakery" ? BAKERY_WEEK : USUAL_WEEK)[weekdayOf(day)];
      // Three uniform draws make a bell with a spread of 0.5.
      const chance = 2 * (random() + random() + random() - 1.5) * Math.sqrt(1.5 * mean);
      return day === HOLIDAY ? 0 : Math.max(0, Math.round(mean + chance));
    });
    return [day, Math.round(4 + index / 10 + 6 * random()), ...sales];
  });

  const draft = new Draft();
  draft.title(
    "Grocery sales",
    "Illustrative figures: the units of the sample catalogue that were sold each day.",
  );
  const headers = ["Date", "Temperature", ...SAMPLE_PRODUCTS.map(([, name]) => name)];
  draft.header(HEADER_ROW, 0, headers, [0]);
  const body = draft.put(HEADER_ROW + 1, 0, rows);
  draft.format(columnOf(body, 0), { numberFormat: "yyyy-mm-dd", align: "left" });
  const widths = headers.map(() => 13);
  return { ...draft.finish(SAMPLE_SHEET_NAMES.sales, widths, HEADER_ROW + 1), gridlines: true };
}
