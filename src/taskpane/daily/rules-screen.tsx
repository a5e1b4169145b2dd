import type { JSX } from "preact";
import { ERROR_MEANING, rulesSheet, type RulesStudy, studyRules } from "../../reports/daily/rules";
import type { Sheet } from "../../reports/sheet";
import { usePane } from "../context";
import { WriteControl } from "../controls";
import { DailyStudy, useDailyStudy } from "./daily-study";
import { RuleTable } from "./rule-table";
import { share } from "./words";

/** A gain below this share of the profit is not worth a daily count. */
const SLIGHT = 0.02;
/** So much more of its units wasted, and the steady plan needs explaining. */
const PILED_UP = 0.05;

export function RulesScreen(): JSX.Element {
  return (
    <>
      <h2>Three ways to order</h2>
      <p class="hint">What each earns in the long run, when sales vary from day to day.</p>
      <DailyStudy
        outcome={useDailyStudy(studyRules)}
        finding={(study): JSX.Element => <Finding {...study} />}
      >
        {(study): JSX.Element => (
          <>
            <RuleTable figures={study.figures} />
            {study.figures.steady.waste_share > study.figures.best.waste_share + PILED_UP && (
              <p class="hint">
                The steady plan earns less here than under “How much?”, where each delivery sells
                just as planned. When sales vary, it goes on ordering while leftovers pile up and
                age.
              </p>
            )}
            <p class="hint">{ERROR_MEANING}</p>
            <WriteControl
              label="Write comparison"
              sheet={(options): Sheet => rulesSheet(study, options)}
            />
          </>
        )}
      </DailyStudy>
    </>
  );
}

function Finding({ product, figures: { best, steady } }: RulesStudy): JSX.Element {
  const { numbers } = usePane();
  const gain = best.profit - steady.profit;
  if (best.deliveries === 0) return <strong>No order pays on these terms.</strong>;
  if (gain > SLIGHT * Math.abs(best.profit) + best.error + steady.error) {
    return (
      <>
        Ordering by the shelf earns <strong>{numbers.money(gain)} a day more</strong> than the
        steady plan.
      </>
    );
  }
  if (steady.fill_rate < Number(product.daily?.service_level)) {
    return (
      <>
        The steady plan <strong>misses your service level</strong>: it serves{" "}
        {share(numbers, steady.fill_rate)} of shoppers.
      </>
    );
  }
  return (
    <>
      <strong>The steady plan is enough here.</strong> It earns about as much as the best rule.
    </>
  );
}
