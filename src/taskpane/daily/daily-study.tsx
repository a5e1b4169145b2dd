import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Pacer } from "../../numerics/pacer";
import { orThrow, Refusal } from "../../refusal";
import { dayToDay } from "../../reports/daily/daily-product";
import type { Product } from "../../reports/product";
import { Outcome } from "../analysis/outcome";
import { useStudy } from "../analysis/use-study";
import { usePane } from "../context";
import { Button } from "../controls";
import { ProductSummary } from "./product-summary";
import { readTerms } from "./read-terms";
import { WEEK_INPUTS, WeekForm } from "./week-form";

/** Like `useStudy`, on the pane's product as the day-to-day model takes it. */
export function useDailyStudy<Study>(
  work: (product: Product, pacer: Pacer) => Promise<Study>,
  question: readonly unknown[] = [],
): Study | Refusal | undefined {
  const { draft } = usePane();
  const study = (pacer: Pacer): Promise<Study> => work(dayToDay(orThrow(readTerms(draft))), pacer);
  return useStudy(study, [draft, ...question]);
}

interface DailyStudyProps<Study> {
  readonly outcome: Study | Refusal | undefined;
  /** The screen's own fields, and the inputs whose faults they show. */
  readonly form?: ComponentChildren;
  readonly fields?: readonly string[];
  readonly finding: (study: Study) => ComponentChildren;
  readonly children: (study: Study) => ComponentChildren;
}

/**
 * What every screen on one product has: the product, its week, and then the answer. The week stays
 * in sight while the product is unsound, since the field at fault may be there.
 */
export function DailyStudy<Study>(props: DailyStudyProps<Study>): JSX.Element {
  const { outcome, fields = [] } = props;
  const { draft, show } = usePane();
  const product = useMemo(() => readTerms(draft), [draft]);
  return (
    <>
      {!(product instanceof Refusal) && (
        <ProductSummary product={product}>
          <Button kind="subtle" onClick={(): void => show("Product")}>
            Change
          </Button>
        </ProductSummary>
      )}
      <WeekForm outcome={outcome} />
      {props.form}
      <Outcome outcome={outcome} fields={[...WEEK_INPUTS, ...fields]} finding={props.finding}>
        {props.children}
      </Outcome>
    </>
  );
}
