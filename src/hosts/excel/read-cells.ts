import type { Area } from "../../reports/sheet";
import type { SheetContents } from "../../taskpane/selection";
import { codeOf } from "./errors";
import { rangeOf } from "./range";
import { readInParts } from "./read-in-parts";

/** Excel on the web allows 5 MB a response, which is 250 bytes for each of these. */
const CELLS_PER_READ = 20_000;

type Cells = Pick<SheetContents, "values" | "numberFormats" | "hiddenRows">;

export async function readCells(worksheet: Excel.Worksheet, area: Area): Promise<Cells> {
  const parts = await readInParts(
    area,
    Math.ceil(CELLS_PER_READ / area.columnCount),
    (part) => cellsUnlessTooLarge(worksheet, part),
    (row) => {
      throw new Error(`Row ${row + 1} holds too much text. Select fewer columns.`);
    },
  );
  return {
    values: parts.flatMap(({ values }) => values),
    numberFormats: parts.flatMap(({ numberFormats }) => numberFormats),
    hiddenRows: parts.flatMap(({ hiddenRows }) => hiddenRows),
  };
}

/** Excel answers a read that is too large with an error on the web, and may with null elsewhere. */
async function cellsUnlessTooLarge(
  worksheet: Excel.Worksheet,
  area: Area,
): Promise<Cells | undefined> {
  const range = rangeOf(worksheet, area);
  range.load("values, numberFormat, rowHidden");
  try {
    await worksheet.context.sync();
    const values = range.values as Cells["values"] | null;
    const numberFormats = range.numberFormat as Cells["numberFormats"] | null;
    if (!values || !numberFormats) return undefined;
    return { values, numberFormats, hiddenRows: await hiddenRowsOf(range, area) };
  } catch (error) {
    if (codeOf(error) === "ResponsePayloadSizeLimitExceeded") return undefined;
    throw error;
  }
}

async function hiddenRowsOf(range: Excel.Range, { row, rowCount }: Area): Promise<number[]> {
  const rows = Array.from({ length: rowCount }, (_, down) => row + down);
  // Null means that some are hidden and some are not.
  const areHidden = range.rowHidden as boolean | null;
  if (areHidden !== null) return areHidden ? rows : [];
  const view = range.getVisibleView();
  view.load("cellAddresses");
  const { context } = range;
  await context.sync();
  const addresses = view.cellAddresses as string[][];
  const visible = new Set(addresses.map(([first]) => Number(/\d+$/.exec(first)) - 1));
  return rows.filter((index) => !visible.has(index));
}
