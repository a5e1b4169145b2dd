/**
 * Reads all of an xlsx or xlsm file that the description has room for. hucre's reader opens half of
 * a sheet that is cut short, cannot report progress, and refuses a workbook with a chart sheet or a
 * format in the last row. The command's, in files/xlsx, streams values from a disk in flat memory,
 * so it cannot keep what refers to other cells. The two share their XML, links, texts and formats.
 */
import { contentsOf } from "../../../xlsx/package";
import { type Book, type BookSheet, type DefinedName, PANE_STATE } from "../../book";
import { parseArea } from "../../references";
import { typedFormula } from "../../stored-formulas";
import type { Parts } from "../parts";
import type { Reading } from "../reading";
import type { Element } from "../tree";
import type { Shared } from "./cells";
import { Addresses } from "./formulas";
import { Intersections } from "./intersection";
import { readSheet, type StoredSheet } from "./sheet";
import { stylesOf } from "./styles";

/** What the description has no room for, by the parts that hold it. */
const LEFT_OUT: readonly (readonly [RegExp, string])[] = [
  [/vbaproject|macrosheets/, "macros"],
  [/pivottable/, "pivot tables (their values stay)"],
  [/comments?\d*\.xml/, "comments"],
  [/chartsheets/, "sheets that are one chart"],
  [/\/media\//, "pictures and shapes"],
  [/slicer|timeline/, "slicers"],
  [/connections\.xml/, "queries (their values stay)"],
];

export async function readXlsx(parts: Parts, reading: Reading): Promise<Book> {
  const { main, links, strings, partOf } = await contentsOf(parts, reading.file);
  const treeOf = async (part?: string): Promise<Element | undefined> =>
    part ? parts.tree(part) : undefined;
  const root = await parts.tree(main);
  const shared: Shared = {
    reading,
    strings,
    styles: stylesOf(await treeOf(partOf("styles")), await treeOf(partOf("theme"))),
    isFrom1904: root.first("workbookPr")?.flag("date1904") ?? false,
  };
  for (const [pattern, words] of LEFT_OUT) {
    if (parts.names.some((name) => pattern.test(name))) reading.leftOut.add(words);
  }

  const listed = root.all("sheets", "sheet").map(({ attributes }) => attributes);
  const names = root.all("definedNames", "definedName").map((name) => ({
    name: name.attributes.name ?? "",
    formula: typedFormula(name.text),
    sheet: listed[name.number("localSheetId") ?? -1]?.name,
  }));
  const stored: StoredSheet[] = [];
  for (const { id, name = "", state = "visible" } of listed) {
    const link = links.find((each) => each.id === id);
    if (link && link.kind !== "worksheet") continue;
    if (!link && !id) continue;
    const read = await readSheet(parts, link?.part ?? name, name, shared);
    const sheet = withPrintNames({ ...read.sheet, isHidden: state !== "visible" }, names);
    stored.push({ ...read, sheet });
  }

  const sheets = stored.map(({ sheet }) => sheet);
  const active = listed[root.first("bookViews", "workbookView")?.number("activeTab") ?? 0]?.name;
  const activeSheet = sheets.findIndex(({ name }) => name === active);
  return {
    sheets,
    activeSheet: Math.max(0, activeSheet),
    names: await spellOutReferences(stored, names, reading),
    paneState: await paneStateIn(parts),
  };
}

/** A file keeps what is printed, and the rows that head each page, as names. */
function withPrintNames(sheet: BookSheet, names: readonly DefinedName[]): BookSheet {
  const [area, titles] = ["_xlnm.Print_Area", "_xlnm.Print_Titles"].map((wanted) => {
    const found = names.find((name) => name.sheet === sheet.name && name.name === wanted);
    return found?.formula.slice(1);
  });
  const printed = parseArea(area ?? "")?.area;
  const rows = parseArea(/\$\d+:\$\d+$/.exec(titles ?? "")?.[0] ?? "")?.area;
  if (!printed && !rows) return sheet;
  const titleRows = rows && { row: rows.row, rowCount: rows.rowCount };
  return { ...sheet, print: { ...sheet.print, area: printed, titleRows } };
}

/** Changes the sheets' formulas, and returns the user's own names. */
async function spellOutReferences(
  stored: readonly StoredSheet[],
  names: readonly DefinedName[],
  reading: Reading,
): Promise<DefinedName[]> {
  const sheets = stored.map(({ sheet }) => sheet);
  const tables = stored.flatMap((each) => each.tables);
  const addresses = new Addresses(sheets, tables, reading);
  const own = names.flatMap((name) => {
    if (/^_xl/i.test(name.name) || name.formula === "=") return [];
    const formula = addresses.speltOut(name.formula, { row: 0, column: 0 });
    return formula ? { ...name, formula } : [];
  });
  const intersections = new Intersections(own);
  for (const { sheet, formulas } of stored) {
    for (const { row, column, cell } of formulas) {
      const place = { sheet: sheet.name, row, column };
      cell.formula &&= addresses.speltOut(cell.formula, place);
      if (!cell.spill) cell.formula &&= intersections.speltOut(cell.formula, place);
      await reading.pause();
      if (cell.formula) continue;
      cell.spill = undefined;
      reading.leftOut.add("formulas that read other files (their values stay)");
    }
  }
  return own;
}

/** Excel's copy comes first: a file has both only if the pane has been used there since. */
async function paneStateIn(parts: Parts): Promise<unknown> {
  let text: string | undefined;
  for (const name of parts.names) {
    if (/webextension\d*\.xml$/.test(name)) {
      const settings = (await parts.tree(name)).search("property");
      const ours = settings.find(({ attributes }) => attributes.name === PANE_STATE.setting);
      text = ours?.attributes.value ?? text;
    } else if (/^customxml\/item\d+\.xml$/.test(name)) {
      // Another program's data must not keep the workbook from opening.
      const item = await parts.tree(name).catch(() => undefined);
      if (item?.name === PANE_STATE.element) text ??= item.text;
    }
  }
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    // The pane says that it cannot read this.
    return text;
  }
}
