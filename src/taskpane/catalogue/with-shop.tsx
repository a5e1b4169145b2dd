import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { attempt, Refusal } from "../../refusal";
import { defaultsOf, type FillIns } from "../../reports/catalogue-plan";
import { type Field, FIELDS } from "../../tables/fields";
import { assumptionsOf, findLayout, IGNORE, type Layout } from "../../tables/layout";
import { columnsInDoubt, missingFields, mixedCurrencies } from "../../tables/layout-refusals";
import type { Purpose } from "../../tables/purpose";
import { listed } from "../../wording";
import { usePane } from "../context";
import { Message } from "../controls";
import { Assumptions, assumptionsOfSales } from "./assumptions";
import "./catalogue.css";
import { type Choices, correctionsOf, withChoice } from "./choices";
import { ColumnList } from "./column-list";
import { FillInForm, WholeDays } from "./fill-in-form";
import { enteredFor, fillInsOf } from "./fill-ins";
import { NotAList, useHistoryLayout } from "./not-a-list";
import { HistoryColumns } from "./sales/history-columns";
import { HistoryObstacle } from "./sales/history-obstacle";
import { useSales } from "./sales/use-sales";
import { listOf, type Shop, shopOf, type ShopParts } from "./shop";
import { NoTables } from "./sources/no-tables";
import type { Kind, Source } from "./sources/source";
import { SourcePicker, useShopSources } from "./sources/source-picker";

interface WithShopProps {
  readonly purpose: Purpose;
  /** Values to ask for in plain sight where the list has no column, though they may stay blank. */
  readonly asks?: readonly Field[];
  readonly takesStock?: boolean;
  /** Offers to order on whole days only, which is on unless the user turns it off. */
  readonly offersWholeDays?: boolean;
  readonly children: (shop: Shop) => ComponentChildren;
}

const NO_CHOICES: Choices = new Map();

/** Finds the shop's tables, asks for what they lack, and shows `children` once all is there. */
export function WithShop(props: WithShopProps): JSX.Element {
  const shop = useShopSources();
  const { list, stock } = shop.sources;
  const reading = useSales(shop.sources.history);
  const onChange = (changes: Partial<Source>): void => shop.change("history", changes);
  const kinds: Kind[] = props.takesStock ? ["list", "history", "stock"] : ["list", "history"];
  const parts = useMemo(() => {
    const sales = reading?.sales instanceof Refusal ? undefined : reading?.sales;
    if (reading ? !sales : !list) return undefined;
    const history = reading && sales && { reading, sales };
    return {
      purpose: props.purpose,
      list: list?.selection,
      history,
      stock: props.takesStock ? stock?.selection : undefined,
    };
  }, [list?.selection, reading, stock?.selection]);

  return (
    <>
      <SourcePicker shop={shop} kinds={kinds} />
      {!list && !reading && (
        <NoTables shop={shop}>
          Put your list of products, your sales, or both on sheets of this workbook. What they lack,
          you can fill in here.
        </NoTables>
      )}
      {reading && <HistoryObstacle reading={reading} onChange={onChange} />}
      {parts && (
        <ListForm
          {...props}
          parts={parts}
          choices={list?.choices ?? NO_CHOICES}
          onChoose={(choices): void => shop.change("list", { choices })}
          onHistory={(): void => shop.move("list", "history")}
        />
      )}
      {reading && <HistoryColumns reading={reading} onChange={onChange} />}
    </>
  );
}

interface ListFormProps extends WithShopProps {
  readonly parts: Omit<ShopParts, "corrections">;
  readonly choices: Choices;
  readonly onChoose: (choices: Choices) => void;
  /** The list has turned out to be a history. */
  readonly onHistory: () => void;
}

function ListForm(props: ListFormProps): JSX.Element {
  const { parts } = props;
  const list = useMemo(() => listOf(parts), [parts]);
  const found = useMemo(() => attempt(() => findLayout(list.rows, [], list)), [list]);
  if (found instanceof Refusal) return <Message kind="error">{found.message}</Message>;
  return <FoundList {...props} list={list} found={found} />;
}

function FoundList(
  props: ListFormProps & { list: ReturnType<typeof listOf>; found: Layout },
): JSX.Element {
  const { parts, choices, list, found, offersWholeDays } = props;
  const pane = usePane();
  const corrections = useMemo(() => correctionsOf(choices, found), [choices, found]);
  // A loosely named column gives way to a value for all rows, whichever value that is.
  const entered = defaultsOf(enteredFor(pane, found));
  const layout = useMemo(
    () =>
      findLayout(list.rows, corrections, {
        ...list,
        headerRow: found.headerRow,
        defaults: entered,
      }),
    [list, corrections, Object.keys(entered).join()],
  );
  const fillIns = fillInsOf(pane, layout, offersWholeDays);
  const obstacle = obstacleIn(layout, fillIns, parts.list !== undefined);
  const asHistory = useHistoryLayout(parts.list, corrections);
  const assumptions = [
    ...(parts.list ? assumptionsOf(layout) : []),
    ...(parts.history ? assumptionsOfSales(parts.history.sales) : []),
  ];
  const shop = useMemo(
    () => fillIns && !obstacle && shopOf({ ...parts, corrections }, layout, fillIns),
    [parts, layout, JSON.stringify(fillIns)],
  );
  if (asHistory) {
    const ignore = (index: number): void =>
      props.onChoose(withChoice(choices, index, { field: IGNORE }));
    return <NotAList layout={asHistory} onAgree={props.onHistory} onIgnore={ignore} />;
  }
  return (
    <>
      <FillInForm layout={layout} asks={props.asks} />
      <section class="catalogue-plan" aria-label="Result">
        {offersWholeDays && <WholeDays />}
        <div role="status">
          <Message>{obstacle}</Message>
        </div>
        {shop && <Assumptions sentences={assumptions} />}
        {shop && props.children(shop)}
      </section>
      {parts.list && (
        <ColumnList
          found={found}
          layout={layout}
          firstColumn={parts.list.column}
          choices={choices}
          onChoose={(index, choice): void => props.onChoose(withChoice(choices, index, choice))}
        />
      )}
    </>
  );
}

function obstacleIn(
  layout: Layout,
  fillIns: FillIns | undefined,
  hasList: boolean,
): string | undefined {
  if (columnsInDoubt(layout).length > 0) return "To plan, mend the columns that are marked below.";
  const currencies = mixedCurrencies(layout);
  if (currencies) return currencies;
  if (!fillIns) return "To plan, mend the values that are marked above.";
  const missing = missingFields(layout, defaultsOf(fillIns));
  if (missing.length === 0) return undefined;
  const labels = missing.map((field) => FIELDS[field].label.toLowerCase());
  const otherwise = hasList ? "choose their columns below" : "add a product list that has them";
  return `To plan, fill these in above, or ${otherwise}: ${listed(labels)}.`;
}
