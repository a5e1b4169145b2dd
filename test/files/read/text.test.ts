import { readBookFile } from "../../../src/files/workbook/read/book-file";

async function read(text: string | Buffer) {
  const { book, remarks } = await readBookFile("list.csv", Buffer.from(text));
  const [{ name, rows }] = book.sheets;
  return { name, rows, remarks, values: rows.map((row) => row.map((cell) => cell?.value)) };
}

async function column(header: string, texts: string[]) {
  const { rows, remarks } = await read([header, ...texts].map((text) => `a\t${text}`).join("\n"));
  const cells = rows.slice(1).map(([, cell]) => cell);
  return { cells, remarks, values: cells.map(({ value }) => value) };
}

test.each([
  ["commas", 'Product,Price\r\n"Käse, alt",2.5\r\n'],
  ["semicolons and decimal commas", "Product;Price\nKäse, alt;2,5\n"],
  ["UTF-16 with tabs", Buffer.from("\uFEFFProduct\tPrice\nKäse, alt\t2.5", "utf16le")],
  ["an old code page", Buffer.from("Product;Price\nKäse, alt;2,5", "latin1")],
])("a file with %s becomes a sheet of its name", async (_, text) => {
  expect(await read(text)).toMatchObject({
    name: "list",
    values: [
      ["Product", "Price"],
      ["Käse, alt", 2.5],
    ],
  });
});

test.each([
  [
    ["2.5", "2.50", "0.0", " 3", "1e-05", ".5"],
    [2.5, 2.5, 0, 3, 0.00001, 0.5],
  ],
  [
    ["1,250.50", "1,250", "(3.5)"],
    [1250.5, 1250, -3.5],
  ],
  [
    ["1.250,50", "1.250", "1 250,5", "-0,125"],
    [1250.5, 1250, 1250.5, -0.125],
  ],
])("%j are numbers", async (texts, numbers) => {
  expect(await column("Amount", texts)).toMatchObject({ values: numbers, remarks: [] });
});

test.each([
  ["12,5%", 0.125, "0.0%"],
  ["$1,250.50", 1250.5, '"$"#,##0.00'],
  ["-2,5 €", -2.5, '#,##0.0" €"'],
  ["USD 3", 3, '"USD "#,##0'],
])("%s is a number that keeps its look", async (text, value, numberFormat) => {
  expect((await column("Amount", [text])).cells).toEqual([{ value, style: { numberFormat } }]);
});

test("codes, dates and formulas stay text", async () => {
  const texts = [
    "00123",
    "4006381333931",
    "4.00638E+12",
    "12E3",
    "+44",
    "1.2.2024",
    "=1+1",
    "TRUE",
  ];
  expect((await column("Notes", ["2.5", ...texts])).values).toEqual([2.5, ...texts]);
  expect((await column("SKU", ["1.1", "1.10"])).values).toEqual(["1.1", "1.10"]);
});

test.each([
  ["nothing shows the decimal mark", ["1,250", "2,500"]],
  ["both marks are in use", ["2.5", "2,5"]],
  ["a text needs them to show its mark", ["2,5", "1,250 kg"]],
])("numbers stay as written, with a remark, where %s", async (_, texts) => {
  expect(await column("Amount", texts)).toMatchObject({
    values: texts,
    remarks: [expect.stringContaining(`such as "${texts[0]}" stay text`)],
  });
});

test("a last row that stops early is pointed out", async () => {
  const whole = "Product,Price,Cost\nMilk,2,1\nCream,3,1\n";
  expect((await read(whole)).remarks).toEqual([]);
  expect((await read(whole.slice(0, -3))).remarks).toEqual([expect.stringContaining("is whole")]);
});
