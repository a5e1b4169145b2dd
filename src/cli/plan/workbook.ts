import path from "node:path";
import type { ResultColumn } from "../../catalogue/plan/result-columns";
import type { Summary } from "../../catalogue/plan/summary";
import { lateSheet, streamedSheet } from "../../files/sheet-writer/streamed-sheet";
import type { WrittenCell } from "../../files/source";
import type { Book, RowStream } from "../../files/workbook/book";
import { planListSheet, planSummarySheet } from "../../reports/plan-file";
import type { Field } from "../../tables/fields";
import type { Table } from "../../tables/rows/read-rows";

interface Plan {
  readonly file: string;
  readonly table: Table;
  readonly columns: readonly ResultColumn[];
  /** Complete once the last line has been taken. */
  readonly summary: Summary;
}

/** The plan as a workbook that holds no more than a batch of its lines in memory. */
export function planWorkbook(
  { file, table, columns, summary }: Plan,
  batches: AsyncIterable<readonly WrittenCell[][]>,
): Book<RowStream> {
  const read = table.layout.columns.flatMap(({ field }) => field ?? []);
  const layout = {
    columns,
    fields: new Set([...read, ...(Object.keys(table.defaults) as Field[])]),
  };
  return {
    sheets: [
      streamedSheet((count) => planListSheet(layout, count), batches),
      lateSheet(() => planSummarySheet(layout, path.basename(file), summary)),
    ],
  };
}
