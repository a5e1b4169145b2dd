/** What a worksheet says before and after its rows, in the order that the format demands. */
import { relative } from "../../../reports/layout/address";
import { MOST_COLUMNS } from "../../limits";
import {
  type BookSheet,
  type PrintSetup,
  type RowStream,
  type Rule,
  USUAL_WIDTH,
  WIDTH_MARGIN,
} from "../book";
import { plainReference } from "../references";
import { storedFormula } from "../stored-formulas";
import type { StyleSheet } from "./styles";
import { colorTag, type Content, escaped, joined, list, MAIN, RELATIONSHIPS, tag } from "./xml";

type Sheet = BookSheet<RowStream>;

/** In inches. */
const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 };

export function sheetStart(sheet: Sheet, isActive: boolean, styles: StyleSheet): string {
  const columns = [...(sheet.columnLines ?? [])]
    .sort(([first], [second]) => first - second)
    .map(([column, { size = USUAL_WIDTH, isHidden, style }]) =>
      tag("col", {
        min: column + 1,
        max: column + 1,
        width: size + WIDTH_MARGIN,
        style: style && styles.ofCell(style),
        hidden: isHidden || undefined,
        customWidth: true,
      }),
    );
  const view = {
    showGridLines: sheet.hidesGridlines ? false : undefined,
    tabSelected: isActive || undefined,
    workbookViewId: 0,
  };
  return joined([
    `<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}">`,
    sheet.print?.fitsWidth && tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: true })),
    tag("sheetViews", {}, tag("sheetView", view, frozenPane(sheet))),
    tag("sheetFormatPr", { defaultColWidth: USUAL_WIDTH + WIDTH_MARGIN, defaultRowHeight: 15 }),
    columns.length > 0 && tag("cols", {}, columns),
    "<sheetData>",
  ]);
}

/** `drawing` and `tables` are the ids of the sheet's parts. */
export function sheetEnd(
  sheet: Sheet,
  styles: StyleSheet,
  parts: { readonly drawing?: string; readonly tables: readonly string[] },
): string {
  const merges = (sheet.merges ?? []).map((area) =>
    tag("mergeCell", { ref: plainReference(area) }),
  );
  const tables = parts.tables.map((id) => tag("tablePart", { "r:id": id }));
  return joined([
    "</sheetData>",
    list("mergeCells", merges),
    sheet.rules?.map((rule, index) => ruleXml(rule, index + 1, styles)),
    sheet.print && printXml(sheet.print),
    parts.drawing && tag("drawing", { "r:id": parts.drawing }),
    list("tableParts", tables),
    "</worksheet>",
  ]);
}

function frozenPane({ frozenRows = 0, frozenColumns = 0 }: Sheet): Content {
  if (frozenRows + frozenColumns === 0) return "";
  return tag("pane", {
    xSplit: frozenColumns || undefined,
    ySplit: frozenRows || undefined,
    topLeftCell: relative(frozenRows, frozenColumns),
    activePane: `${frozenRows ? "bottom" : "top"}${frozenColumns ? "Right" : "Left"}`,
    state: "frozen",
  });
}

function ruleXml(rule: Rule, priority: number, styles: StyleSheet): string {
  const sqref = rule.areas.map(plainReference).join(" ");
  if ("stops" in rule) {
    const scale = tag(
      "colorScale",
      {},
      rule.stops.map(({ at, value }) => tag("cfvo", { type: at, val: value })),
      rule.stops.map(({ color }) => colorTag("color", color)),
    );
    const xml = tag("cfRule", { type: "colorScale", priority }, scale);
    return tag("conditionalFormatting", { sqref }, xml);
  }
  const dxfId = styles.ofRule(rule.style);
  const xml = tag(
    "cfRule",
    { type: "expression", dxfId, priority, stopIfTrue: rule.stopsOthers || undefined },
    tag("formula", {}, escaped(storedFormula(rule.formula).text)),
  );
  return tag("conditionalFormatting", { sqref }, xml);
}

function printXml({ isLandscape, fitsWidth, breaks = [] }: PrintSetup): Content {
  const count = breaks.length;
  return [
    tag("pageMargins", MARGINS),
    tag("pageSetup", {
      fitToHeight: fitsWidth ? 0 : undefined,
      orientation: isLandscape ? "landscape" : "portrait",
    }),
    tag("headerFooter", {}, tag("oddFooter", {}, escaped("&CPage &P of &N"))),
    count > 0 &&
      tag(
        "rowBreaks",
        { count, manualBreakCount: count },
        breaks.map((id) => tag("brk", { id, max: MOST_COLUMNS - 1, man: true })),
      ),
  ];
}
