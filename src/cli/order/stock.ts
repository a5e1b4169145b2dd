import { type CountedLot, readStockCount } from "../../catalogue/order/stock-count";
import type { Today } from "../../catalogue/order/today";
import type { Range } from "../../cells/cell";
import { openSources } from "../../files/open";
import { headOf, type Source } from "../../files/source";
import { attempt, Refusal } from "../../refusal";
import { readCorrection } from "../../tables/corrections";
import { readDateWish } from "../../tables/dates/read-dates";
import { columnFor, findLayout } from "../../tables/layout";
import { STOCK_COUNT } from "../../tables/purpose";
import { decimalMarkOf, type TableOptions } from "../table/command";
import { candidates, namesOf } from "../table/open";
import { checkOutput } from "../table/output";

export interface StockOptions extends TableOptions {
  readonly stock?: string;
  readonly stockColumn?: readonly string[];
  readonly stockSheet?: string;
  readonly stockDates?: string;
}

/** The lots in the file of `--stock`, if there is one. */
export async function openStockCount(
  options: StockOptions,
  today: Today,
): Promise<CountedLot[] | undefined> {
  const { stock: file, stockColumn, stockSheet, stockDates } = options;
  if (file === undefined) {
    if (!stockColumn && !stockSheet && !stockDates) return undefined;
    throw new Refusal(
      "A flag is about a stock count, but there is none. Name it with --stock FILE.",
    );
  }
  if (options.out !== undefined) checkOutput(options.out, file);
  const sheets = candidates(await openSources(file, options.encoding), stockSheet);
  const source = sheets.length > 1 ? await countAmong(sheets, file) : sheets[0];
  const batches: Range[] = [];
  for await (const batch of source.rows()) batches.push(batch);
  return readStockCount(
    {
      rows: batches.flat(),
      corrections: (stockColumn ?? []).map(readCorrection),
      dates: readDateWish(stockDates),
      decimalMark: decimalMarkOf(options),
      delimiter: source.delimiter,
    },
    today,
    {
      correct: (header, name) => `use --stock-column "${header}=${name}"`,
      dates: (answer) => `use --stock-dates "${answer}"`,
    },
  );
}

/** Lists and histories have units too, so only its expiries tell a count. */
async function countAmong(sheets: readonly Source[], file: string): Promise<Source> {
  const counts: Source[] = [];
  for (const sheet of sheets) {
    const head = await headOf(sheet);
    const layout = attempt(() => findLayout(head, [], { purpose: STOCK_COUNT }));
    if (layout instanceof Refusal) continue;
    if (columnFor(layout, "expiry") && columnFor(layout, "units")) counts.push(sheet);
  }
  if (counts.length === 1) return counts[0];
  throw new Refusal(
    `Which sheet of ${file} is the stock count? Choose one of ${namesOf(sheets)} with --stock-sheet NAME.`,
  );
}
