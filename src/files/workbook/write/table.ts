import type { Area, Table } from "../../../reports/sheet";
import type { Row } from "../book";
import { overlap, plainReference } from "../references";
import { list, MAIN, tag } from "./xml";

const LONGEST_HEADER = 255;

/**
 * The names of a table's columns, or undefined if edits have left no table that Excel would open:
 * it needs a different text at the head of each column, and no merged or spilt cells.
 */
export function headersOf({ area }: Table, row: Row, obstacles: Area[]): string[] | undefined {
  const names = Array.from({ length: area.columnCount }, (_, across) => {
    const { value, formula } = row[area.column + across] ?? {};
    return typeof value === "string" && !formula && value.length <= LONGEST_HEADER ? value : "";
  });
  const isSound =
    area.rowCount > 1 &&
    !names.includes("") &&
    new Set(names.map((name) => name.toUpperCase())).size === names.length &&
    !obstacles.some((obstacle) => overlap(obstacle, area));
  return isSound ? names : undefined;
}

export function tableXml({ name, area }: Table, id: number, headers: readonly string[]): string {
  const ref = plainReference(area);
  const columns = headers.map((header, index) =>
    tag("tableColumn", { id: index + 1, name: header }).replaceAll("&#10;", "_x000a_"),
  );
  return tag(
    "table",
    { xmlns: MAIN, id, name, displayName: name, ref, totalsRowShown: false },
    tag("autoFilter", { ref }),
    list("tableColumns", columns),
    tag("tableStyleInfo", { name: "TableStyleLight1", showRowStripes: true }),
  );
}
