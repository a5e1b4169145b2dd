/** The parts that speak of the workbook as a whole. */
import { absolute } from "../../../reports/layout/address";
import { type Book, type BookSheet, type DefinedName, PANE_STATE, type RowStream } from "../book";
import { sheetPrefix } from "../references";
import { storedFormula } from "../stored-formulas";
import { escaped, list, MAIN, RELATIONSHIPS, SCHEMAS, tag } from "./xml";

const PANE_NAMESPACE = "urn:shelflife:pane";

/** Excel recalculates on opening what an older engine saved, and without the add-in ours fail. */
const CALCULATION_ENGINE = 191_029;

export function activeSheetOf({ sheets, activeSheet = 0 }: Book<RowStream>): number {
  return sheets[activeSheet]?.isHidden
    ? sheets.findIndex(({ isHidden }) => !isHidden)
    : activeSheet;
}

export function workbookXml(
  book: Book<RowStream>,
  sheetIds: readonly string[],
  lacksResults: boolean,
): string {
  const sheets = book.sheets.map(({ name, isHidden }, index) => {
    const state = isHidden ? "hidden" : undefined;
    return tag("sheet", { name, sheetId: index + 1, state, "r:id": sheetIds[index] });
  });
  const names = [...book.sheets.flatMap(printNames), ...(book.names ?? [])].map(
    ({ name, formula, sheet }) => {
      const owner = book.sheets.findIndex((each) => each.name === sheet);
      const localSheetId = owner < 0 ? undefined : owner;
      return tag("definedName", { name, localSheetId }, escaped(storedFormula(formula).text));
    },
  );
  return tag(
    "workbook",
    { xmlns: MAIN, "xmlns:r": RELATIONSHIPS },
    tag("bookViews", {}, tag("workbookView", { activeTab: activeSheetOf(book) })),
    tag("sheets", {}, sheets),
    names.length > 0 && tag("definedNames", {}, names),
    tag("calcPr", { calcId: CALCULATION_ENGINE, fullCalcOnLoad: lacksResults || undefined }),
  );
}

function printNames({ name: sheet, print }: BookSheet<RowStream>): DefinedName[] {
  const { area, titleRows: rows } = print ?? {};
  const references = {
    Print_Area: area && absolute(area),
    Print_Titles: rows && `$${rows.row + 1}:$${rows.row + rows.rowCount}`,
  };
  return Object.entries(references).flatMap(([name, cells]) =>
    cells ? { name: `_xlnm.${name}`, formula: `=${sheetPrefix(sheet)}${cells}`, sheet } : [],
  );
}

/** What a cell's cm="1" refers to: its formula spills, as opposed to filling a set area. */
export function dynamicArraysXml(): string {
  const survives = "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats";
  const flags = `${survives} clearComments assign coerce cellMeta`.split(" ");
  const type = { name: "XLDAPR", minSupportedVersion: 120_000 };
  const dynamic = tag("xda:dynamicArrayProperties", { fDynamic: true, fCollapsed: false });
  const extension = tag("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, dynamic);
  return tag(
    "metadata",
    {
      xmlns: MAIN,
      "xmlns:xda": "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray",
    },
    list("metadataTypes", [
      tag("metadataType", { ...type, ...Object.fromEntries(flags.map((flag) => [flag, true])) }),
    ]),
    tag("futureMetadata", { name: type.name, count: 1 }, `<bk><extLst>${extension}</extLst></bk>`),
    list("cellMetadata", ['<bk><rc t="1" v="0"/></bk>']),
  );
}

/**
 * A custom XML part, and the part that describes it. Excel keeps an add-in's settings under the
 * catalogue that the add-in came from, which a file made elsewhere cannot know.
 */
export function paneStateXml(state: unknown): { item: string; properties: string } {
  const identity = {
    "xmlns:ds": `${SCHEMAS}/officeDocument/2006/customXml`,
    "ds:itemID": "{7B0F3C52-6A41-4E0B-9D55-53A1C0E7F1D4}",
  };
  const schema = tag("ds:schemaRefs", {}, tag("ds:schemaRef", { "ds:uri": PANE_NAMESPACE }));
  return {
    item: tag(
      PANE_STATE.element,
      { xmlns: PANE_NAMESPACE },
      escaped(JSON.stringify(state).replaceAll("_x", "\\u005fx")),
    ),
    properties: tag("ds:datastoreItem", identity, schema),
  };
}
