import { isErrorText } from "../../cells/cell";
import { quoted } from "../../wording";
import type { Column } from "../columns/column";
import type { Evidence } from "../columns/evidence";
import { isFigure, textOf } from "../text/cell-parts";

/** A column tells rows apart well enough with this share of the most that any of its rivals does. */
const WELL_ENOUGH = 0.7;
/** So many rows for each product may be its days, as well as its stores. */
const MANY_REPEATS = 5;
/** These may as well describe a product as set it apart from another of its name. */
const VAGUE_VARIANT = /^(size|flavou?r|colou?r|option|variety|(name )?subtitle)$/;

/** Chooses the column that names the products, and those that are shown after it. */
export function chooseNames(evidence: Evidence): void {
  const distinct = (...columns: Column[]): number => {
    const keys = evidence.rows.map((row) =>
      columns.map(({ index }) => textOf(row[index])).join(""),
    );
    return new Set(keys.filter(Boolean)).size;
  };
  const variants = evidence.all("variant");
  const sure = variants.filter(({ name = "" }) => !VAGUE_VARIANT.test(name));
  const firstGood = (columns: Column[]): Column | undefined => {
    const counts = columns.map((column) => distinct(column) && distinct(column, ...sure));
    const enough = WELL_ENOUGH * Math.max(...counts);
    return columns.find((_, place) => counts[place] >= enough);
  };

  const [names, codes] = [evidence.all("product"), evidence.all("code")].map((columns) =>
    columns.sort((one, other) => weakness(one) - weakness(other)),
  );
  const corrected = names.find(({ isCorrected }) => isCorrected);
  const named = firstGood(names.filter((column) => distinct(column) > 0));
  const code = firstGood(codes.filter((column) => distinct(column) > 0));
  const spare = (): Column | undefined => firstGood(spareColumns(evidence));
  // A code that is known only loosely must not displace the first column of words.
  const name =
    corrected ??
    named ??
    (code && !code.isLoose ? code : (spare() ?? code)) ??
    names[0] ??
    codes[0];
  for (const other of names) if (other !== name) evidence.drop(other);
  if (!name) return;
  if (name.field !== "product") {
    evidence.drop(name);
    evidence.change(name, { field: "product" });
  }

  const shown = [name];
  for (const variant of variants) {
    const helps = distinct(...shown, variant) > distinct(...shown);
    const isWanted =
      variant.isCorrected || helps || (sure.includes(variant) && !corrected && name === named);
    if (isWanted && evidence.filled(variant).length > 0) shown.push(variant);
    else evidence.drop(variant);
  }
  const rowCount = evidence.filled(name).length;
  const productCount = Math.max(distinct(...shown), code ? distinct(code) : 0);
  if (
    evidence.purpose.needs.includes("price") &&
    rowCount >= MANY_REPEATS * Math.max(2, productCount)
  ) {
    evidence.change(
      name,
      {},
      "names the same products again and again, and each row is planned by itself. If these are sales over time, give their dates a column called Date",
    );
  }
  if (corrected || !code || code === name || distinct(...shown) > distinct(code) / 2) return;
  evidence.change(
    code,
    { field: "variant" },
    `is shown after ${quoted(name.header)}, which does not tell the rows apart`,
  );
}

/** A description is the last resort, since it is often a paragraph. */
function weakness({ rank = 0, name = "", remark, isLoose }: Column): number {
  return rank + (isLoose ? 50 : 0) + (name.endsWith("description") ? 100 : 0) + (remark ? 200 : 0);
}

function spareColumns(evidence: Evidence): Column[] {
  const isWord = (cell: unknown): boolean => !isFigure(cell) && !isErrorText(textOf(cell));
  return evidence.columns.filter(
    (column) =>
      (!column.field || column.field === "handle") &&
      !column.fault &&
      !column.isCorrected &&
      evidence.filled(column).some(isWord),
  );
}
