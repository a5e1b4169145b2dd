import { pastedCells } from "../../src/hosts/preview/mends/pasted-cells";

const texts = (text: string) => pastedCells(text).map((row) => row.map((cell) => cell.text));
const keptAsText = (text: string) =>
  pastedCells(text).flatMap((row) => row.flatMap((cell) => (cell.staysText ? cell.text : [])));

test.each([
  ["semicolons win over commas", "Product;Price,net\nMilk;1,5\n", ["Milk", "1,5"]],
  ["tabs win over commas", "a,b\tc\nd,e\tf", ["d,e", "f"]],
])("%s", (_, text, secondRow) => {
  expect(texts(text).slice(1)).toEqual([secondRow]);
});

test.each([
  ["decimal commas", "1,5\n2,5"],
  ["thousands under a header", "Sales\n1,250\n2,500"],
  ["names with commas", "Milk, whole\nMilk, skimmed"],
  ["formulas", "=MAX(A1,B1)\n=MAX(A2,B2)"],
  ["a single line", "red,green"],
  ["ragged rows", "a,b\n1,2,3"],
])("a column of %s is not split", (_, text) => {
  expect(texts(text)).toEqual(text.split("\n").map((line) => [line]));
});

test("nothing pasted gives no cells", () => {
  expect(texts("")).toEqual([]);
});

test("codes, and numbers that may have a decimal comma, stay text", () => {
  const kept = ["00123", "12,5%", "1,250", "1.234,5", "1.250"];
  expect(keptAsText([...kept, "0", "0.5", "7"].join("\t"))).toEqual(kept);
});

test("numbers in US English and copied formulas are left to the grid", () => {
  expect(keptAsText("1,250.50\t0.125\t=MAX(1,2)")).toEqual([]);
});

test("nothing in a CSV file becomes a formula", () => {
  expect(keptAsText("Product,Price\n=1+1,2")).toEqual(["=1+1"]);
});
