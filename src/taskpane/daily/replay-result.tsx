import type { JSX } from "preact";
import { RULE_NAMES, type RuleName } from "../../daily";
import { RULES } from "../../reports/daily/measures";
import { CHARTED, replaySheet } from "../../reports/daily/replay";
import { caveatsOf, type ReplayStudy } from "../../reports/daily/replay-study";
import type { Sheet } from "../../reports/sheet";
import { dayText } from "../catalogue/sales/day-text";
import { useKept, usePane } from "../context";
import { Select, WriteControl } from "../controls";
import { Plot } from "../plot/plot";
import { RuleTable } from "./rule-table";
import { amount } from "./words";

const RULE_OPTIONS = RULE_NAMES.map((value) => ({ value, label: RULES[value].label }));

export function ReplayFinding({ replays: { best, steady } }: ReplayStudy): JSX.Element {
  const { numbers } = usePane();
  const { profit } = best.figures;
  const gain = profit - steady.figures.profit;
  return (
    <>
      On {amount(numbers, best.days.length, "day")} that it had not seen, the best rule would have{" "}
      {profit < 0 ? "lost" : "earned"} <strong>{numbers.money(Math.abs(profit))} a day</strong>:{" "}
      {numbers.money(Math.abs(gain))} {gain < 0 ? "worse" : "better"} than the steady plan.
    </>
  );
}

export function ReplayDetails(study: ReplayStudy): JSX.Element {
  const { replays, firstLearnt, firstReplayed, lastReplayed } = study;
  const { locale } = usePane().numbers;
  const [rule, setRule] = useKept<RuleName>("daily.chartedRule", "best");
  const { days } = replays[rule];
  const { best, par, steady } = replays;
  const date = (day: number): string => dayText(day, locale, true);
  return (
    <>
      <p class="hint">
        Learnt from {date(firstLearnt)} to {date(firstReplayed - 1)}. Replayed from{" "}
        {date(firstReplayed)} to {date(lastReplayed)}. {caveatsOf(study).join(" ")}
      </p>
      <RuleTable figures={{ best: best.figures, par: par.figures, steady: steady.figures }} />
      <Select label="Chart the rule" options={RULE_OPTIONS} value={rule} onChange={setRule} />
      <Plot
        title="Sales, waste and stock"
        xTitle="Day"
        yTitle="Units"
        height={240}
        series={CHARTED.map(({ field, name }) => ({
          name,
          x: days.map((_, index) => firstReplayed + index),
          y: days.map((day) => day[field]),
        }))}
        fromZero
        locale={locale}
        formatX={(day): string => (Number.isInteger(day) ? dayText(day, locale) : "")}
        description="Units sold, wasted and left at the close of each day. The report lists them."
      />
      <WriteControl
        label="Write replay report"
        whyNotLive="No function gives the single days of a replay."
        sheet={(): Sheet => replaySheet(study, rule)}
      />
    </>
  );
}
