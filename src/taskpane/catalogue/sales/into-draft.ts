import { patternText } from "../../../catalogue/sales/figures";
import { ProductFinder } from "../../../catalogue/sales/matching";
import type { ProductSales, Sales } from "../../../catalogue/sales/sales";
import { readPriceBreaks } from "../../../cells/price-breaks";
import { familyNamed } from "../../../demand/families";
import { DAILY_OPTION_NAMES, NUMERIC_NAMES } from "../../../model/inputs";
import { PERIODS_PER_YEAR } from "../../../model/time-units";
import { attempt, Refusal } from "../../../refusal";
import { defaultsOf } from "../../../reports/catalogue-plan";
import { type Field, FIELDS } from "../../../tables/fields";
import { findLayout } from "../../../tables/layout";
import { columnsInDoubt } from "../../../tables/layout-refusals";
import { ORDERING } from "../../../tables/purpose";
import { readAllRows } from "../../../tables/rows/read-rows";
import type { Row } from "../../../tables/rows/row";
import type { Pane } from "../../context";
import { BLANK_DRAFT, type Draft, draftOf, FIRST_DRAFT } from "../../state/draft";
import { correctionsOf } from "../choices";
import { fillInsOf } from "../fill-ins";
import type { Source } from "../sources/source";

/**
 * The product's form with its sales. The rest comes from its row in the list. Without one, what the
 * user had typed stays, but the example's costs must not pass for this product's.
 */
export async function draftFor(
  pane: Pane,
  product: ProductSales,
  sales: Sales,
  list?: Source,
): Promise<Draft> {
  const { draft } = pane;
  const { rate = 0, salesSd, weekdayPattern, price, cost } = product.figures;
  const listed = list && (await listedDraft(pane, product, sales, list));
  const base = listed ?? (draft.name === FIRST_DRAFT.name ? BLANK_DRAFT : draft);
  const perTimeUnit = PERIODS_PER_YEAR.day / PERIODS_PER_YEAR[base.timeUnit];
  return {
    ...base,
    name: product.name,
    demand: familyNamed(base.demand) ? base.demand : BLANK_DRAFT.demand,
    rate: rounded(rate * perTimeUnit),
    price: listed?.price || (price ? rounded(price) : base.price),
    cost: listed?.cost || (cost ? rounded(cost) : base.cost),
    daily: {
      ...base.daily,
      sales_sd: salesSd ? rounded(salesSd) : "",
      weekday_pattern: weekdayPattern ? patternText(weekdayPattern) : "",
    },
  };
}

async function listedDraft(
  pane: Pane,
  product: ProductSales,
  sales: Sales,
  list: Source,
): Promise<Draft | undefined> {
  const { values } = list.selection;
  const layout = attempt(() => {
    const found = findLayout(values, [], { purpose: ORDERING });
    return findLayout(values, correctionsOf(list.choices, found), {
      purpose: ORDERING,
      headerRow: found.headerRow,
    });
  });
  if (layout instanceof Refusal) return undefined;
  // A column in doubt is left for the user to fill in.
  const doubts = columnsInDoubt(layout);
  const columns = layout.columns.map((column) =>
    doubts.includes(column) ? { ...column, field: undefined } : column,
  );
  const defaults = defaultsOf(fillInsOf(pane, layout) ?? []);
  const finder = new ProductFinder(sales.products);
  const drafts: Draft[] = [];
  await readAllRows({ layout: { ...layout, columns }, defaults, rows: () => [values] }, (row) => {
    const [found, rival] = finder.find(row.keys);
    if (found === product && !rival) drafts.push(draftIn(row, pane.draft));
  });
  return drafts[0];
}

function draftIn(row: Row, earlier: Draft): Draft {
  const numberOf = (name: Field): number | undefined => {
    const value = attempt(() => row.number(name));
    return value instanceof Refusal ? undefined : value;
  };
  const numbers = Object.fromEntries(NUMERIC_NAMES.map((name) => [name, numberOf(name)]));
  const daily = Object.fromEntries(
    DAILY_OPTION_NAMES.map((name) => [
      name,
      FIELDS[name].bounds ? (numberOf(name) ?? "") : row.text(name),
    ]),
  );
  const demand = familyNamed(row.text("demand").toLowerCase())?.name ?? BLANK_DRAFT.demand;
  const breaks = attempt(() => readPriceBreaks(row.cell("price_breaks")));
  const priceBreaks =
    breaks instanceof Refusal ? [] : breaks.map(({ from, cost }) => [from, cost] as const);
  return draftOf({ name: "", timeUnit: "day", numbers, demand, daily, priceBreaks }, earlier);
}

/** A field should not show sixteen digits of an estimate. */
function rounded(value: number): number {
  return Number(value.toPrecision(5));
}
