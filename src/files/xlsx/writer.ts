import { PassThrough, Readable } from "node:stream";
import { ZipFile } from "yazl";
import { Refusal } from "../../refusal";
import { columnName } from "../../reports/layout/address";
import { counted } from "../../wording";
import { MOST_SHEET_ROWS } from "../limits";
import type { WrittenCell } from "../source";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const SHEET = "worksheets/sheet1.xml";
const LONGEST_CELL = 32_767;

/** Places in the list of cell styles below. */
const STYLE = { plain: 0, header: 1, figure: 2, text: 3 };
const WIDTHS: Partial<Record<string, number>> = { product: 32, regime: 16, note: 100 };

function relationships(targets: Readonly<Record<string, string>>): string {
  const entries = Object.entries(targets).map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join("")}</Relationships>`;
}

const FIXED_PARTS = {
  "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
    <Override PartName="/xl/${SHEET}" ContentType="${TYPE}.worksheet+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  "_rels/.rels": relationships({ officeDocument: "xl/workbook.xml" }),
  "xl/_rels/workbook.xml.rels": relationships({ worksheet: SHEET, styles: "styles.xml" }),
  "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}">
    <sheets><sheet name="Plan" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  "xl/styles.xml": `<styleSheet xmlns="${MAIN}">
    <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
      <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills count="2"><fill><patternFill patternType="none"/></fill>
      <fill><patternFill patternType="gray125"/></fill></fills>
    <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
      <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
      <xf numFmtId="4" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
      <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
    </cellXfs></styleSheet>`,
};

/** A workbook of one sheet, zipped as its rows arrive. Text is stored as text, never a formula. */
export function xlsxOf(
  columns: readonly string[],
  batches: AsyncIterable<readonly WrittenCell[][]>,
): Readable {
  const zip = new ZipFile();
  for (const [name, xml] of Object.entries(FIXED_PARTS)) {
    zip.addBuffer(Buffer.from(DECLARATION + xml.replace(/\n\s*/g, "")), name);
  }
  const output = new PassThrough();
  const sheet = Readable.from(sheetXml(columns, batches), { objectMode: false });
  // The zip writer would wait for ever on a stream that failed.
  sheet.on("error", (error) => output.destroy(error));
  zip.addReadStream(sheet, `xl/${SHEET}`);
  zip.end();
  return zip.outputStream.pipe(output);
}

async function* sheetXml(
  columns: readonly string[],
  batches: AsyncIterable<readonly WrittenCell[][]>,
): AsyncGenerator<string> {
  const widths = columns.map(
    (column, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${WIDTHS[column] ?? 14}" customWidth="1"/>`,
  );
  const letters = columns.map((_, index) => columnName(index));
  let rowCount = 0;
  const rowXml = (cells: readonly WrittenCell[]): string => {
    if (++rowCount > MOST_SHEET_ROWS) {
      const limit = counted(MOST_SHEET_ROWS - 1);
      throw new Refusal(`A sheet holds ${limit} products at most. Write the plan as CSV.`);
    }
    const xml = cells.map((cell, index) =>
      cellXml(letters[index] + rowCount, cell, styleOf(columns[index], cell, rowCount)),
    );
    return `<row r="${rowCount}">${xml.join("")}</row>`;
  };

  yield (
    `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' +
    `</sheetView></sheetViews><cols>${widths.join("")}</cols><sheetData>${rowXml(columns)}`
  );
  for await (const rows of batches) yield rows.map(rowXml).join("");
  yield "</sheetData></worksheet>";
}

function styleOf(column: string, cell: WrittenCell, rowNumber: number): number {
  if (rowNumber === 1) return STYLE.header;
  // The text format keeps a name such as "=1+1" text even after the user edits it.
  if (column === "product") return STYLE.text;
  return typeof cell === "number" && column !== "cases" ? STYLE.figure : STYLE.plain;
}

function cellXml(address: string, cell: WrittenCell, style: number): string {
  if (cell === "") return "";
  const start = `<c r="${address}" s="${style}"`;
  if (typeof cell === "number") return `${start}><v>${cell}</v></c>`;
  const text = escaped(cell.slice(0, LONGEST_CELL));
  return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

/** XML has no way to hold control characters, so xlsx writes them as _x0001_. */
function escaped(text: string): string {
  return text
    .replace(/[&<>]/g, (sign) => (sign === "&" ? "&amp;" : sign === "<" ? "&lt;" : "&gt;"))
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    );
}
