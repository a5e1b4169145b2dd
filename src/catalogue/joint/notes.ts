import { doubtsAbout } from "../../model/doubts";
import type { Haste } from "../../model/joint/explain";
import type { Line, LorryPlan } from "../../model/joint/plan";
import { per, type TimeUnit } from "../../model/time-units";
import { atMost } from "../../numerics/rounding";
import { counted, figure, given, listed, quoted } from "../../wording";
import type { SupplierTerms } from "./supplier-terms";

/** Of the purchases: a difference in profit below this is not worth a sentence. */
const NEGLIGIBLE = 1e-7;
const MOST_NAMED = 3;

/** What a supplier's plan rests on, and what it gains. */
export function basisOf(
  plan: LorryPlan,
  terms: SupplierTerms,
  timeUnit: TimeUnit | undefined,
): string[] {
  const { lines, profit, profitAlone = profit } = plan;
  const gain = profit - profitAlone;
  return [
    terms.feeHeader &&
      `${quoted(terms.feeHeader)} (${given(terms.sharedCost)}) is paid once a visit.`,
    lines.length > 1 &&
      matters(gain, plan) &&
      `Together, this supplier's ${counted(lines.length)} products earn ${figure(Math.abs(gain))} ` +
        `${per(timeUnit)} ${gain > 0 ? "more" : "less"} than if each paid for visits of its own` +
        `${terms.minValue > 0 ? ", with no minimum value" : ""}.`,
  ].filter((sentence) => typeof sentence === "string");
}

/** Where a supplier's plan falls short of the best, or may not be what was meant. */
export function cautionsOn(
  plan: LorryPlan,
  terms: SupplierTerms,
  timeUnit: TimeUnit | undefined,
): string[] {
  const { round, gap, costOfMinimum } = plan;
  const perTime = (amount: number): string => `${figure(amount)} ${per(timeUnit)}`;
  return [
    matters(costOfMinimum, plan) &&
      `min_value (${given(terms.minValue)}) costs at most ${perTime(costOfMinimum)}.`,
    gap > 0 && `The search stopped early, with a gap of at most ${perTime(gap)} to the best plan.`,
    round < 1 &&
      timeUnit === "day" &&
      terms.interval === 0 &&
      "The plan has more than one visit a day: for whole days, set delivery_interval to 1.",
  ].filter((sentence) => typeof sentence === "string");
}

function matters(profit: number, { lines }: LorryPlan): boolean {
  const purchases = lines.reduce((sum, { value, cycle }) => sum + value / cycle, 0);
  return Math.abs(profit) > NEGLIGIBLE * purchases;
}

/** What is true of the product at `place` among its supplier's. */
export function lineNotes(
  plan: LorryPlan,
  place: number,
  timeUnit: TimeUnit | undefined,
): string[] {
  const { lines, haste } = plan;
  const line = lines[place];
  return [
    ...(line.profit < 0 ? [onLoss(line, timeUnit)] : []),
    ...(haste?.culprits.has(place) ? [onHaste(plan, haste, [], timeUnit, place)] : []),
    ...doubtsAbout(line.order, timeUnit),
  ];
}

/** The same findings for a summary, where each has to name its products. */
export function findingsOn(
  plan: LorryPlan,
  names: readonly string[],
  timeUnit: TimeUnit | undefined,
): string[] {
  const { lines, haste } = plan;
  const losers = names.filter((_, place) => lines[place].profit < 0);
  const culprits = names.filter((_, place) => haste?.culprits.has(place));
  return [
    ...(haste ? [onHaste(plan, haste, culprits, timeUnit, [...haste.culprits][0])] : []),
    ...(losers.length > 0 ? [`Losing money, after a share of the visits: ${some(losers)}.`] : []),
  ];
}

function onLoss({ profit, share }: Line, timeUnit: TimeUnit | undefined): string {
  const before = profit + share;
  return before < 0
    ? `It loses money: ${figure(-before)} ${per(timeUnit)}, even before its share of the visits.`
    : `It loses money only after its share of the visits: it pays ${figure(before)} ${per(timeUnit)} towards them.`;
}

function onHaste(
  { round, lines }: LorryPlan,
  { culprits, round: calmer, cost }: Haste,
  names: readonly string[],
  timeUnit: TimeUnit | undefined,
  place: number,
): string {
  const { lifeLeft, item } = lines[place].order.economics;
  const limit = atMost(lifeLeft, calmer)
    ? `short life (${given(lifeLeft)})`
    : `max_order (${given(item.options.max_order)})`;
  const company = culprits.size > 1 ? `, like that of ${counted(culprits.size - 1)} more,` : "";
  const subject = names.length > 0 ? `The ${limit} of ${some(names)}` : `Its ${limit}${company}`;
  const unit = timeUnit === "day" ? " days" : "";
  return (
    `${subject} forces extra visits: ${figure(round)}${unit} apart instead of ${figure(calmer)}. ` +
    `That costs the supplier's other products ${figure(cost)} ${per(timeUnit)}.`
  );
}

/** The first few names, and a count of the rest. */
export function some(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMED).map(quoted);
  const rest = names.length - shown.length;
  return listed(rest > 0 ? [...shown, `${counted(rest)} more`] : shown);
}
