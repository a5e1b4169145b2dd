import { type ReplayedDay, RULE_NAMES, type RuleName } from "../../daily";
import { isoDate } from "../../tables/dates/day";
import { HEADING_ROW } from "../input-cells";
import { area, columnOf } from "../layout/address";
import { FORMATS, formatFor } from "../layout/number-format";
import { COLORS, STYLES } from "../layout/styles";
import { inputsInUse } from "../product";
import type { Sheet } from "../sheet";
import { DailyReport } from "./daily-report";
import { MEASURES, putMeasures, RULES } from "./measures";
import { caveatsOf, type ReplayStudy } from "./replay-study";

const KIND = { tab: "Replay", title: "The rules on real days" };

const DAY_TITLES: Readonly<Record<keyof ReplayedDay, string>> = {
  shoppers: "Shoppers",
  ordered: "Ordered",
  delivered: "Delivered",
  sold: "Sold",
  lost: "Found none",
  wasted: "Wasted",
  stock: "Stock at close",
};
const DAY_FIELDS = Object.keys(DAY_TITLES) as (keyof ReplayedDay)[];

/** What the chart of a replay shows, in the order of the pane's colours. */
export const CHARTED = (
  [
    ["sold", COLORS.green],
    ["wasted", COLORS.orange],
    ["stock", COLORS.blue],
  ] as const
).map(([field, color]) => ({ field, color, name: DAY_TITLES[field] }));

/** The three rules' results, and one rule's days. No function gives those, so it is values only. */
export function replaySheet(study: ReplayStudy, rule: RuleName): Sheet {
  const { product, replays, firstLearnt, firstReplayed, lastReplayed } = study;
  const report = new DailyReport(KIND, product, { live: false });
  const rateRow = HEADING_ROW + 1 + inputsInUse(product).findIndex(([name]) => name === "rate");
  report.format(area(rateRow, 1), { numberFormat: formatFor([product.numbers.rate]) });
  const measures = MEASURES.filter(({ name }) => name !== "error");
  const rows = RULE_NAMES.map((name) => {
    const figures = { ...replays[name].figures, error: null };
    return [RULES[name].label, ...measures.map((measure) => figures[measure.name])];
  });
  const results = putMeasures(report, "Rule", measures, rows);
  const notes = [
    `Demand was learnt from ${isoDate(firstLearnt)} to ${isoDate(firstReplayed - 1)}. The results ` +
      `are for the days after, up to ${isoDate(lastReplayed)}.`,
    ...caveatsOf(study),
  ];
  const notesRow = results.row + results.rowCount + 1;
  report.addNotes(notesRow, notes);

  const headingRow = notesRow + notes.length + 1;
  report.text(headingRow, 0, `Day by day: ${RULES[rule].label}`, STYLES.heading);
  report.header(headingRow + 1, 0, ["Date", "Day", ...Object.values(DAY_TITLES)], [0]);
  const days = replays[rule].days.map((day, index) => [
    firstReplayed + index,
    index + 1,
    ...DAY_FIELDS.map((field) => day[field]),
  ]);
  const body = report.put(headingRow + 2, 0, days);
  report.format(columnOf(body, 0), { numberFormat: "ddd yyyy-mm-dd", align: "left" });
  report.format(area(body.row, 1, body.rowCount, body.columnCount - 1), {
    numberFormat: FORMATS.whole,
  });

  report.charts.push({
    kind: "scatter",
    title: `Sales, waste and stock: ${RULES[rule].label}`,
    xTitle: "Day of the replay",
    yTitle: "Units",
    fromZero: true,
    series: CHARTED.map(({ field, name, color }) => ({
      name,
      color,
      x: columnOf(body, 1),
      y: columnOf(body, 2 + DAY_FIELDS.indexOf(field)),
    })),
    place: report.chartPlace(),
  });
  const sheet = report.toSheet();
  return { ...sheet, print: { ...sheet.print, headerRow: body.row - 1 } };
}
