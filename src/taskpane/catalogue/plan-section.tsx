import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type CataloguePlan, cataloguePlanSheet } from "../../reports/catalogue-plan";
import type { Sheet } from "../../reports/sheet";
import { Message, WriteControl } from "../controls";
import { messageOf } from "../messages";
import { Findings } from "./findings";
import { planSelection, type Request } from "./plan-selection";

interface Attempt {
  readonly key: string;
  readonly plan?: CataloguePlan;
  readonly error?: string;
}

/** Plans anew after each change, and writes the plan on request. */
export function PlanSection({ request }: { request: Request }): JSX.Element {
  const key = JSON.stringify([request.corrections, request.fillIns]);
  const [latest, setLatest] = useState<Attempt>();
  useEffect(() => {
    const controller = new AbortController();
    planSelection(request, controller.signal).then(
      (plan) => plan && setLatest({ key, plan }),
      (error: unknown) => setLatest({ key, error: messageOf(error) }),
    );
    return (): void => controller.abort();
  }, [key]);

  const isCurrent = latest?.key === key;
  const plan = latest?.plan;
  const hasProducts = plan !== undefined && plan.summary.planned + plan.summary.refused > 0;
  return (
    <>
      {/* The last totals stay in sight meanwhile, so that the form does not jump. */}
      <div class="stack findings" role="status" aria-busy={!isCurrent}>
        {plan && <Findings summary={plan.summary} />}
        {!latest && <p class="hint">Planning…</p>}
        <Message kind="error">{latest?.error}</Message>
      </div>
      <WriteControl
        label="Write plan"
        disabled={!isCurrent || !hasProducts}
        sheet={({ live }): Sheet => cataloguePlanSheet(plan as CataloguePlan, live)}
      />
    </>
  );
}
