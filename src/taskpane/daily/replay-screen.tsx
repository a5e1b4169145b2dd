import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ProductFinder } from "../../catalogue/sales/matching";
import type { ProductSales, Sales } from "../../catalogue/sales/sales";
import { NoAnswer, Refusal } from "../../refusal";
import { dayToDay } from "../../reports/daily/daily-product";
import { studyReplay, usualReplayed } from "../../reports/daily/replay-study";
import type { Product } from "../../reports/product";
import { Outcome, useFaults } from "../analysis/outcome";
import { numberIn, useStudy } from "../analysis/use-study";
import { draftFor } from "../catalogue/sales/into-draft";
import { WithSales } from "../catalogue/sales/with-sales";
import type { Source } from "../catalogue/sources/source";
import { useKept, usePane } from "../context";
import { Button, Message, NumberField, Select } from "../controls";
import { explain } from "../messages";
import type { Entry } from "../numbers";
import { ProductSummary } from "./product-summary";
import { readTerms } from "./read-terms";
import { ReplayDetails, ReplayFinding } from "./replay-result";

export function ReplayScreen(): JSX.Element {
  return (
    <>
      <h2>Try the rules on real days</h2>
      <p class="hint">They learn from your earlier sales, and are tested on the later ones.</p>
      <WithSales>
        {(sales, _, list): JSX.Element => <Chooser sales={sales} list={list} />}
      </WithSales>
    </>
  );
}

/** Starts on the pane's product, if the history has it. */
function Chooser({ sales, list }: { sales: Sales; list?: Source }): JSX.Element {
  const pane = usePane();
  const { products } = sales;
  const [own] = useMemo(
    () => new ProductFinder(products).find([pane.draft.name]),
    [products, pane.draft.name],
  );
  const [name, choose] = useKept(`daily.replayed beside ${pane.draft.name}`, "");
  const sold = products.find((product) => product.name === name) ?? own ?? products[0];
  const draft = useStudy(
    async () => (sold === own ? pane.draft : draftFor(pane, sold, sales, list)),
    [sold, list, pane.draft],
  );
  const product = useMemo(
    () => (!draft || draft instanceof Refusal ? draft : readTerms(draft)),
    [draft],
  );

  function openProduct(): void {
    if (draft && !(draft instanceof Refusal)) pane.changeDraft(draft);
    pane.show("Product");
  }
  const label = sold === own ? "Change" : "Make it the product";
  return (
    <>
      <Select
        wide
        label="Product to replay"
        options={products.map((one) => ({ value: one.name, label: one.name }))}
        value={sold.name}
        onChange={choose}
      />
      {product instanceof Refusal ? (
        <Message kind="warning">
          <p>A replay needs its terms. {explain(product, pane.numbers)}</p>
          <Button onClick={openProduct}>Fill them in</Button>
        </Message>
      ) : (
        product && (
          <>
            <ProductSummary product={product}>
              <Button kind="subtle" onClick={openProduct}>
                {label}
              </Button>
            </ProductSummary>
            <Replay product={product} sold={sold} learnt={sales.days} />
          </>
        )
      )}
    </>
  );
}

function Replay(props: { product: Product; sold: ProductSales; learnt: number }): JSX.Element {
  const { product, sold, learnt } = props;
  const days = useMemo(() => sold.daily(), [sold]);
  const [entry, setEntry] = useKept<Entry>("daily.replayedDays", "");
  const outcome = useStudy(
    async (pacer) => {
      const replayed = entry === "" ? usualReplayed(days) : numberIn(entry, "It", "replayed");
      try {
        return await studyReplay(dayToDay(product), days, { learnt, replayed }, pacer);
      } catch (error) {
        // A fault would send the user to the pane's product, and this may be another.
        const isOfTerms = error instanceof Refusal && error.input !== "replayed";
        throw isOfTerms ? new NoAnswer(error.message, error.input) : error;
      }
    },
    [product, days, learnt, entry],
  );
  return (
    <>
      <NumberField
        label="Replay the latest"
        unit="days"
        isNotMoney
        placeholder={String(usualReplayed(days))}
        value={entry}
        onChange={setEntry}
        error={useFaults(outcome)("replayed")}
      />
      <Outcome
        outcome={outcome}
        fields={["replayed"]}
        finding={(study): JSX.Element => <ReplayFinding {...study} />}
      >
        {(study): JSX.Element => <ReplayDetails {...study} />}
      </Outcome>
    </>
  );
}
