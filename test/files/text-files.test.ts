import fc from "fast-check";
import Papa from "papaparse";
import { fileInMemory } from "../../src/files/byte-file";
import { openText } from "../../src/files/text/source";
import { Splitter } from "../../src/files/text/splitter";
import { useCommand } from "../support/plan-command";
import { plans } from "../support/plan-formula";

const { plan } = useCommand();

const TABLE = [
  ["Product", "Price", "Cost", "Holding", "Order cost", "Shelf life", "Sales"],
  ["Crème fraîche", 2.5, 1.125, 0.05, 1500, 14, 1250],
  ["Käse, œuf €", 1234.5, 800, 0.25, 50, 28, 3.5],
  ["00123", 3, 1, 0.02, 5, 7, 20],
];
const CLEAN = Papa.unparse(TABLE, { newline: "\n" });
const separated = (delimiter) => TABLE.map((row) => row.join(delimiter)).join("\n");
const written = (format, delimiter = ",") =>
  Papa.unparse(
    TABLE.map((row) =>
      row.map((cell, column) => (typeof cell === "number" ? format(cell, column) : cell)),
    ),
    { delimiter },
  );
const local = (locale) => (number) => number.toLocaleString(locale);
const priced = (locale, pattern) => (number, column) =>
  (column < 5 ? pattern : "#").replace("#", () => local(locale)(number));
const withRow = (name) => `${TABLE[0].join()}\n${name},2,1,0.05,5,7,20\n`;

let expected;
beforeAll(async () => {
  const asText = (record) => Object.entries(record).map(([name, value]) => [name, String(value)]);
  expected = (await plans(TABLE)).map((record) => Object.fromEntries(asText(record)));
});

test.each(
  Object.entries({
    "UTF-8": CLEAN,
    "UTF-8 with a byte-order mark": `\uFEFF${CLEAN}`,
    "UTF-16 with tabs": Buffer.from(`\uFEFF${separated("\t")}`, "utf16le"),
    "big-endian UTF-16": Buffer.from(`\uFEFF${CLEAN}`, "utf16le").swap16(),
    "UTF-16 with no mark": Buffer.from(CLEAN, "utf16le"),
    "Windows-1252": Buffer.from(CLEAN.replace("œ", "\x9C").replace("€", "\x80"), "latin1"),
    "a sep= line": `sep=^\r\n${separated("^")}`,
    "semicolons and German numbers": written(local("de-DE"), ";"),
    "commas and quoted French numbers": written(local("fr-FR")),
    "Swiss numbers": written(local("de-CH"), "|"),
    "dollars and thousands": written(priced("en-US", "$#")),
    "euros after decimal commas": written(priced("de-DE", "# €"), ";"),
    "old Mac line ends": CLEAN.replaceAll("\n", "\r"),
    "mixed line ends": `${CLEAN.replace("\n", "\r\n").replace(/\n(?=00)/, "\r")}\n\x1A`,
    "capitals and stray spaces": separated(" ; ").replace(
      /.*/,
      (header) => ` ${header.toUpperCase()}`,
    ),
    "titles, blank rows and a total": `Stock; by shop; May\n\n${CLEAN.replace("\n", "\n,,,\n")}\n\nTotal,,,,,,1273.5\n`,
    "a delimiter at each line's end": `${CLEAN.replaceAll("\n", ",\n")},`,
    "a guarded code": CLEAN.replace("00123", '="00123"'),
    "units in a header and in cells": written((number, column) =>
      column === 5 ? `${number / 7} weeks` : column === 6 ? number * 7 : number,
    ).replace("Sales", "Weekly demand"),
  }),
)("%s gives the plan of the formula", async (_, content) => {
  expect(await plan(content)).toMatchObject({ code: 0, rows: expected });
});

test.each([
  ["gb18030", "c9cfbaa3c7e0", "上海青"],
  ["windows-1251", "cceeebeeeaee", "Молоко"],
  ["windows-1250", "4d6173b36f", "Masło"],
  ["windows-1252", "53fcdff66c", "Süßöl"],
  ["euc-kr", "bfecc0af", "우유"],
  ["shift_jis", "8388815b834f838b8367", "ヨーグルト"],
])("%s is recognised from one name, and the guess is told", async (encoding, hex, product) => {
  const content = Buffer.from(withRow(Buffer.from(hex, "hex").toString("latin1")), "latin1");
  const stderr = expect.stringContaining(`read as ${encoding}`);
  expect(await plan(content)).toMatchObject({ rows: [{ product }], stderr });
});

test("one stray byte in UTF-8 garbles no other name", async () => {
  const stray = Buffer.from("Café,2,1,0.05,5,7,20\n", "latin1");
  const { rows } = await plan(Buffer.concat([Buffer.from(withRow("Crème Käse")), stray]));
  expect(rows).toMatchObject([{ product: "Crème Käse" }, { product: "Café" }]);
});

test("--encoding overrules the guess", async () => {
  const { rows } = await plan(Buffer.from(withRow("\xC8aj"), "latin1"), "--encoding", "cp1250");
  expect(rows[0].product).toBe("Čaj");
});

test("the last row of a long file settles its encoding and its decimal mark", async () => {
  const rows = "Milk;2;1,125;0;5;7;20\n".repeat(5000);
  const content = `${TABLE[0].join(";")}\n${rows}Crème;2;1,5;0;5;7;20`;
  const result = await plan(Buffer.from(content, "latin1"));
  expect(result.stderr).toContain("5,001 planned, 0 refused");
  expect(Number(result.rows[0].profit)).toBeCloseTo(0.875 * 20 - 5 / 7);
  expect(result.rows[5000].product).toBe("Crème");
});

test("a number that nothing settles is refused, until --decimal does", async () => {
  const content = `${TABLE[0].join(";")}\nMilk;2;1;0;5;7;1.250\n`;
  const { rows, stderr } = await plan(content);
  expect(rows[0].note).toContain("could be 1.25 or 1250");
  expect(stderr).toContain("--decimal");
  expect((await plan(content, "--decimal", "comma")).rows[0].quantity).toBe("8750");
});

test("a tab in one header is not taken for the delimiter", async () => {
  const text = "Product\tname,2026-03-02,2026-03-03\nMilk,4,5\nBrie,1,2\n";
  const { delimiter } = await openText(fileInMemory("sales.csv", Buffer.from(text)));
  expect(delimiter).toBe(",");
});

test("a stray quote or delimiter spoils no other row", async () => {
  const names = ['"Big apples', 'Pizza 12" wide', '"Best" pears', "Eggs,6", '"Two\nlines"'];
  const { rows } = await plan(withRow(names.join(",2,1,0.05,5,7,20\n")));
  expect(rows.map(({ product, cycle }) => [product, cycle !== ""])).toEqual([
    ['"Big apples', true],
    ['Pizza 12" wide', true],
    ['"Best" pears', true],
    ["Eggs", false],
    ["Two\nlines", true],
  ]);
  expect(rows[3].note).toContain("has 8 cells, but the header has 7");
});

test("any table comes back from its CSV, wherever the text is cut into chunks", () => {
  const cell = fc.string({ unit: fc.constantFrom("a", '"', ",", "\n", "\r", " ") });
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 2 }), { minLength: 1 });
  const newlines = fc.constantFrom("\n", "\r\n", "\r");
  const property = fc.property(
    table,
    newlines,
    fc.integer({ min: 1, max: 9 }),
    (rows, newline, size) => {
      const chunks = Papa.unparse(rows, { newline }).match(new RegExp(`[^]{1,${size}}`, "g"));
      const splitter = new Splitter(",");
      const read = chunks.flatMap((chunk) => splitter.push(chunk));
      expect([...read, ...splitter.push("", true)]).toEqual(rows);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 500 });
});
