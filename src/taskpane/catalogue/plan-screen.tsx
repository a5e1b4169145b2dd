import type { JSX } from "preact";
import { Pacer } from "../../numerics/pacer";
import { Refusal } from "../../refusal";
import { type CataloguePlan, cataloguePlanSheet, planLines } from "../../reports/catalogue-plan";
import { PLANNING } from "../../tables/purpose";
import { useLatest, useStudy } from "../analysis/use-study";
import { Message } from "../controls";
import { Findings } from "./findings";
import { planShop } from "./plan-shop";
import type { Shop } from "./shop";
import { WithShop } from "./with-shop";
import { WriteFromShop } from "./write-from-shop";

export function PlanScreen(): JSX.Element {
  return (
    <>
      <h2>Plan every product</h2>
      <p class="hint">How often and how much to order of each.</p>
      <WithShop purpose={PLANNING} offersWholeDays>
        {(shop): JSX.Element => <ShopPlan shop={shop} />}
      </WithShop>
    </>
  );
}

/** Plans anew after each change, and writes the plan on request. */
function ShopPlan({ shop }: { shop: Shop }): JSX.Element {
  const outcome = useStudy((pacer) => planShop(shop, pacer), [shop]);
  const shown = useLatest(outcome);
  const plan = outcome instanceof Refusal ? undefined : outcome;
  return (
    <>
      <div class="stack findings" role="status" aria-busy={!outcome}>
        {!shown && <p class="hint">Planning…</p>}
        {shown instanceof Refusal ? (
          <Message kind="error">{shown.message}</Message>
        ) : (
          shown && <Findings summary={shown.summary} />
        )}
      </div>
      <WriteFromShop
        label="Write plan"
        shop={shop}
        result={plan && plan.summary.planned + plan.summary.refused > 0 ? plan : undefined}
        resultOf={(other, signal): Promise<CataloguePlan> => planShop(other, new Pacer(signal))}
        linesOf={planLines}
        sheet={cataloguePlanSheet}
      />
    </>
  );
}
