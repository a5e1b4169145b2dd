import { zipSync } from "fflate";
import type { Book } from "../../../src/files/workbook/book";
import { readBookFile } from "../../../src/files/workbook/read/book-file";
import { MOST_CELLS } from "../../../src/files/workbook/read/reading";
import { sourcesOfBook } from "../../../src/files/workbook/sources";
import { headOf } from "../../../src/files/source";
import { area } from "../../../src/reports/layout/address";
import { shopAs, withParts, withRows, xlsxOf } from "../../support/preview-books";

const SHEET = "xl/worksheets/sheet1.xml";
const read = (bytes: Uint8Array) => readBookFile("shop", bytes);
const firstSheet = async (bytes: Uint8Array) => (await read(bytes)).book.sheets[0];
const valuesOf = (row) => Array.from(row, (cell) => cell?.["value"]);

describe.each(["xlsx", "xls", "ods"] as const)("LibreOffice's %s", (extension) => {
  const bytes = shopAs(extension);

  test("has its values, with a chart's numbers kept out of the cells", async () => {
    const [products, notes] = (await read(bytes)).book.sheets;
    expect(products.rows.map(valuesOf).map((row) => row.filter(Boolean).join())).toEqual([
      "Corner shop",
      "Product,SKU,Price,Cost,Holding,Order cost,Shelf life,Daily sales,Decay,Counted,Margin,Label",
      "Milk,00123,2.5,1,0.02,8,7,20,0.015,45000,1.5,MILK",
      "Crème fraîche,00456,3,1.25,0.02,8,14,20,0.02,45001,1.75,CRÈME FRAÎCHE",
      "豆腐,00789,2,0.5,0.02,8,3,20,0.05,45002,1.5,豆腐",
    ]);
    expect(valuesOf(notes.rows[0])).toEqual([{ error: "#DIV/0!" }, true, 1.5, 5]);
    expect(products.merges).toEqual([area(0, 0, 1, 3)]);
    expect([products.isHidden, notes.isHidden]).toEqual([false, true]);
    expect(products.rowLines.get(4).isHidden).toBe(true);
  });

  test("tells the command a percentage and a date from a bare number", async () => {
    const [products] = await sourcesOfBook("shop", bytes);
    expect((await headOf(products))[2].slice(7, 10)).toEqual([
      20,
      { basicValue: 0.015, numberFormat: expect.stringContaining("%") },
      "2023-03-15",
    ]);
  });

  test("is refused when it is cut short anywhere", async () => {
    for (let share = 0.02; share < 0.95; share += 0.03) {
      const cut = bytes.subarray(0, Math.floor(share * bytes.length));
      await expect(read(cut)).rejects.toThrow("shop is damaged or cut short");
    }
  });
});

describe("an xlsx file", () => {
  test("keeps its formulas, looks, widths, colour scale and chart", async () => {
    const { book, leftOut, remarks } = await read(shopAs("xlsx"));
    const [{ rows, columnLines, rules, charts }, notes] = book.sheets;
    expect(rows[3][10].formula).toBe("=C4-D4");
    expect(notes.rows[0][3].formula).toBe("=Products!C3*2");
    expect(rows[1][0].style).toMatchObject({ bold: true, fill: "#DDEEDD" });
    expect(rows[2][8].style.numberFormat).toBe("0.0%");
    expect(columnLines.get(0).size).toBeCloseTo(24, 1);
    expect(rules).toMatchObject([{ stops: [{ at: "min" }, { at: "max", color: "#00FF00" }] }]);
    expect(charts).toMatchObject([{ title: "Prices", series: [{ y: area(2, 2, 3) }] }]);
    expect([leftOut, remarks]).toEqual([[], []]);
  });

  test("gives our formulas, and newer ones, as they are typed", async () => {
    const { rows } = await firstSheet(
      withRows(`<row><c cm="1"><f t="array" ref="A1:B1">_xldudf_SHELFLIFE_SOLVE(C1)</f><v>1</v></c>
        <c><v>2</v></c><c><f>_xlfn.CONCAT("_xlfn.",SUM(_xlfn.ANCHORARRAY(A1)))</f></c></row>`),
    );
    expect(rows[0]).toMatchObject([
      { formula: "=SHELFLIFE.SOLVE(C1)", spill: { rowCount: 1, columnCount: 2 } },
      { value: 2 },
      { formula: '=CONCAT("_xlfn.",SUM($A$1:$B$1))' },
    ]);
  });

  test.each([
    ["A:A*B$1:B$9", "A2*B2"],
    ["ROUND( Price*Notes!A:A,2)+SUM(Price)", "ROUND( A2*Notes!A2,2)+SUM(Price)"],
    ["VLOOKUP(A:A,F:F,1)&amp;5:5", "VLOOKUP(A2,F:F,1)&D5"],
    ["SUMPRODUCT(A1:A3*ABS(B1:B3))", "SUMPRODUCT(A1:A3*ABS(B1:B3))"],
    ["A1:A3 A3:B3", "A1:A3 A3:B3"],
  ])("reads %s in D2, which is no array formula, as %s", async (stored, meant) => {
    const file = withParts(withRows(`<row r="2"><c r="D2"><f>${stored}</f></c></row>`), {
      "xl/workbook.xml": (xml) =>
        xml.replace(
          "</sheets>",
          '$&<definedNames><definedName name="price">Products!$A$1:$A$9</definedName></definedNames>',
        ),
    });
    expect((await firstSheet(file)).rows[1][3].formula).toBe(`=${meant}`);
  });

  test("gives each cell of a filled-down formula its own", async () => {
    const { rows } = await firstSheet(
      withRows(`<row><c><f t="shared" si="0" ref="A1:A2">B1*$C$1</f></c></row>
        <row><c><f t="shared" si="0"/></c></row>`),
    );
    expect(rows.map(([cell]) => cell.formula)).toEqual(["=B1*$C$1", "=B2*$C$1"]);
  });

  test("takes a cell's own text, and not the value beside it", async () => {
    const cell = '<c t="inlineStr"><v>1.0</v><is><t>1.</t></is></c>';
    expect(valuesOf((await firstSheet(withRows(`<row>${cell}</row>`))).rows[0])).toEqual(["1."]);
  });

  test("is not made a million rows long by a format in the last", async () => {
    const rows = '<row><c><v>1</v></c></row><row r="1048576"><c r="Z1048576" s="2"/></row>';
    expect((await firstSheet(withRows(rows))).rows).toHaveLength(1);
  });

  test("gives its usual width to the columns without one", async () => {
    const wide = withParts(shopAs("xlsx"), {
      [SHEET]: (xml) => xml.replace(/defaultColWidth="[^"]*"/, 'defaultColWidth="20.71"'),
    });
    expect((await firstSheet(wide)).columnLines.get(3).size).toBe(20);
  });

  test("counts its dates from 1904 where it says so", async () => {
    const old = withParts(shopAs("xlsx"), {
      "xl/workbook.xml": (xml) => xml.replace('date1904="false"', 'date1904="true"'),
    });
    expect(valuesOf((await firstSheet(old)).rows[2]).slice(7, 10)).toEqual([20, 0.015, 46_462]);
  });

  test("has what is left out named, and keeps the value of a link to another file", async () => {
    const linked = withRows(`<row><c><f>[1]Prices!A1</f><v>7</v></c>
      <c><f>['file:///prices.xlsx']Prices!A1</f><v>8</v></c></row>`);
    const { book, leftOut } = await read(
      withParts(linked, { "xl/vbaProject.bin": () => "", "xl/pivotTables/one.xml": () => "" }),
    );
    expect(leftOut).toEqual([
      "macros",
      "pivot tables (their values stay)",
      "formulas that read other files (their values stay)",
    ]);
    expect(book.sheets[0].rows[0]).toEqual([{ value: 7 }, { value: 8 }]);
  });

  test("that ShelfLife wrote is read as it was written", async () => {
    const style = {
      italic: true,
      color: "#112233",
      numberFormat: "0.000",
      align: "right",
    } as const;
    const series = [{ name: "Cycle", x: area(1, 0, 2), y: area(1, 1, 2), color: "#107C41" }];
    const titles = { title: "A & <b>", xTitle: "x", yTitle: "y" };
    const book: Book = {
      sheets: [
        {
          name: "Joe's & co",
          rows: [
            [{ value: "=1+1" }, { value: " two\nlines _x0041_ 🥛" }],
            [
              { value: 0.1 + 0.2, style },
              { value: 2, formula: "=SHELFLIFE.OPTIMAL_T(A2)" },
            ],
            [{ value: false }, { value: { error: "#N/A" }, formula: "=NA()" }],
          ],
          hidesGridlines: true,
          frozenRows: 1,
          rules: [{ areas: [area(1, 0, 2)], formula: "=A2>0", style: { fill: "#FF0000" } }],
          charts: [{ kind: "scatter", ...titles, series, place: area(4, 1, 12, 5) }],
          print: { isLandscape: true, area: area(0, 0, 3, 2), breaks: [2] },
        },
      ],
      names: [{ name: "Price", formula: "='Joe''s & co'!$A$2" }],
      paneState: { version: 1, draft: { name: "<Milk>" } },
    };
    expect((await read(await xlsxOf(book))).book).toMatchObject(book);
  });

  test("reports its progress, and can be cancelled", async () => {
    const long = withRows("<row><c><v>1</v></c></row>".repeat(100_000));
    const cancelling = new AbortController();
    const onProgress = (share: number) => share > 0.1 && cancelling.abort(new Error("Cancelled."));
    const reading = readBookFile("long", long, { signal: cancelling.signal, onProgress });
    await expect(reading).rejects.toThrow("Cancelled.");
  });
});

describe("a clear refusal meets", () => {
  const changed = (bytes: Uint8Array, old: Buffer, put: Buffer) => {
    const copy = Buffer.from(bytes);
    put.copy(copy, copy.indexOf(old));
    return copy;
  };
  const stored = (text: string) => zipSync({ "_rels/.rels": Buffer.from(text) }, { level: 0 });
  const wide = (text: string) => Buffer.from(text, "utf16le");
  const repeated = `<table:table-row table:number-rows-repeated="${MOST_CELLS / 4}">`;

  test.each<[string, Uint8Array, string]>([
    ["an empty file", new Uint8Array(), "is empty"],
    ["a PDF", Buffer.from("%PDF-1.7"), "is a PDF"],
    ["another kind of zip file", stored("<Relationships/>"), "no xlsx workbook"],
    [
      "a sheet that is cut short within a sound zip file",
      withParts(shopAs("xlsx"), { [SHEET]: (xml) => xml.slice(0, xml.indexOf('<row r="4"')) }),
      "damaged or cut short",
    ],
    [
      "an ods sheet that is cut so",
      withParts(shopAs("ods"), { "content.xml": (xml) => xml.split("</table:table>")[0] }),
      "damaged or cut short",
    ],
    [
      "a changed digit",
      changed(stored("<a>1234</a>"), Buffer.from("1234"), Buffer.from("1284")),
      "fails its checksum",
    ],
    ["a missing text", withRows('<row><c t="s"><v>999</v></c></row>'), "text of a cell is missing"],
    [
      "a workbook with a password",
      changed(shopAs("xls"), wide("Workbook"), wide("EncryptedPackage")),
      "has a password",
    ],
    [
      "an ods file with one",
      withParts(shopAs("ods"), { "META-INF/manifest.xml": () => "<m><encryption-data/></m>" }),
      "has a password",
    ],
    [
      "a small file of too many cells",
      withParts(shopAs("ods"), {
        "content.xml": (xml) => xml.replace(/(?<=<\/table:table-header-rows>)<[^>]*>/, repeated),
      }),
      "more than 4,000,000 cells",
    ],
  ])("%s", (_, bytes, message) => expect(read(bytes)).rejects.toThrow(message));
});
