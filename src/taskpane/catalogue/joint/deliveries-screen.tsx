import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { supplierName, totalsOf } from "../../../catalogue/joint/overview";
import { type JointPlan, planJointly } from "../../../catalogue/joint/planner";
import { RefusalTally } from "../../../catalogue/refusals";
import { Pacer } from "../../../numerics/pacer";
import { Refusal } from "../../../refusal";
import { deliveriesSheet } from "../../../reports/joint/deliveries";
import { JOINT_PLANNING } from "../../../tables/purpose";
import { useLatest, useStudy } from "../../analysis/use-study";
import { usePane } from "../../context";
import { Button, Message, Select } from "../../controls";
import { explain } from "../../messages";
import type { Shop } from "../shop";
import { WithShop } from "../with-shop";
import { SupplierDetail } from "./supplier-detail";

export function DeliveriesScreen(): JSX.Element {
  return (
    <>
      <h2>One lorry, many products</h2>
      <p class="hint">
        How often each supplier should come, and what to have on each visit, when the fee is paid
        once for the whole delivery.
      </p>
      <WithShop purpose={JOINT_PLANNING} asks={["shared_cost", "min_value"]} offersWholeDays>
        {(shop): JSX.Element => <Deliveries shop={shop} />}
      </WithShop>
    </>
  );
}

function Deliveries({ shop }: { shop: Shop }): JSX.Element {
  const { writer } = usePane();
  const outcome = useStudy((pacer) => planJointly(shop.table, pacer), [shop]);
  const shown = useLatest(outcome);
  const plan = outcome instanceof Refusal ? undefined : outcome;
  return (
    <>
      <div class="stack findings" role="status" aria-busy={!outcome}>
        {!shown && <p class="hint">Planning…</p>}
        {shown instanceof Refusal ? (
          <Message kind="error">{shown.message}</Message>
        ) : (
          shown && <Totals plan={shown} />
        )}
      </div>
      {shown && !(shown instanceof Refusal) && <Suppliers plan={shown} isStale={!outcome} />}
      <Button
        kind="primary"
        disabled={!plan?.suppliers.length || writer.status.kind === "writing"}
        onClick={(): Promise<void> =>
          writer.write(() => deliveriesSheet(plan as JointPlan, shop.origin, new Pacer()))
        }
      >
        Write deliveries
      </Button>
    </>
  );
}

function Totals({ plan }: { plan: JointPlan }): JSX.Element {
  const { numbers } = usePane();
  const { profit, gain } = totalsOf(plan);
  const tally = new RefusalTally();
  for (const outcome of plan.outcomes) if (outcome.kind === "refused") tally.addRefused(outcome);
  if (plan.suppliers.length + tally.refused === 0) {
    return <Message kind="warning">There are no products under the header.</Message>;
  }
  return (
    <>
      {plan.suppliers.length > 0 && (
        <p class="answer">
          Sharing deliveries makes a {profit < 0 ? "loss" : "profit"} of{" "}
          <strong>{numbers.money(Math.abs(profit))}</strong> a day.
          {gain >= 0.005 && (
            <>
              {" "}
              That is <strong>{numbers.money(gain)}</strong> a day better than ordering each product
              alone.
            </>
          )}
        </p>
      )}
      {tally.refused > 0 && (
        <Message kind="warning">
          <p>Left out:</p>
          {tally.causes.map(({ input, product, count, refusal }) => (
            <p key={input}>
              {product}
              {count > 1 && ` and ${numbers.figure(count - 1)} more`}: {explain(refusal, numbers)}
            </p>
          ))}
        </Message>
      )}
    </>
  );
}

function Suppliers({ plan, isStale }: { plan: JointPlan; isStale: boolean }): JSX.Element | null {
  const { suppliers } = plan;
  const [wanted, setWanted] = useState<string>();
  const supplier = suppliers.find(({ name }) => name === wanted) ?? suppliers[0];
  if (!supplier) return null;
  return (
    <div class="stack findings" aria-busy={isStale}>
      {suppliers.length > 1 && (
        <Select
          label="Show supplier"
          value={supplier.name}
          options={suppliers.map((one) => ({ value: one.name, label: supplierName(one, plan) }))}
          onChange={setWanted}
        />
      )}
      <SupplierDetail supplier={supplier} />
    </div>
  );
}
