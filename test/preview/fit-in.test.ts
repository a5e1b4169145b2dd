import type { Book } from "../../src/files/workbook/book";
import { fitIn } from "../../src/hosts/preview/files/fit-in";

async function fitted(book: Book) {
  const around = {
    title: "Prices",
    sheetNames: ["Sheet1"],
    definedNames: ["Rate"],
    hasFunction: (name: string) => name === "SUM",
  };
  return fitIn(book, around, new AbortController().signal);
}

test("formulas follow a sheet and a name that had to be renamed, and texts do not", async () => {
  const { book } = await fitted({
    sheets: [
      { name: "Sheet1", rows: [] },
      { name: "Sums", rows: [[{ formula: '=SUM(sheet1!A1:A3)*Rate&"Sheet1!A1"' }]] },
    ],
    names: [{ name: "Rate", formula: "=Sheet1!$B$1" }],
  });
  expect(book.sheets[1].rows[0][0].formula).toBe(`=SUM('Sheet1 (2)'!A1:A3)*Rate_2&"Sheet1!A1"`);
  expect(book.names).toEqual([{ name: "Rate_2", formula: "='Sheet1 (2)'!$B$1" }]);
});

test("a lone sheet whose name is taken gets its file's", async () => {
  const { book } = await fitted({ sheets: [{ name: "Sheet1", rows: [] }] });
  expect(book.sheets[0].name).toBe("Prices");
});

test("a formula with a function that the grid lacks becomes its value", async () => {
  const rows = [[{ formula: "=SUM(MYMACRO(A2))", value: 7 }]];
  const { book, unknown } = await fitted({ sheets: [{ name: "Sums", rows }] });
  expect([book.sheets[0].rows, unknown]).toEqual([[[{ value: 7 }]], ["MYMACRO"]]);
});
