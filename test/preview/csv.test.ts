import { csvAsTabs } from "../../src/hosts/preview/csv";

test("semicolons win over decimal commas", () => {
  expect(csvAsTabs("Product;Price,net\nMilk;1,5\n")).toBe("Product\tPrice,net\r\nMilk\t1,5");
});

test.each([
  ["decimal commas", "1,5\n2,5"],
  ["thousands under a header", "Sales\n1,250\n2,500"],
  ["names with commas", "Milk, whole\nMilk, skimmed"],
  ["formulas", "=MAX(A1,B1)\n=MAX(A2,B2)"],
  ["a single line", "red,green"],
  ["ragged rows", "a,b\n1,2,3"],
  ["cells that tabs already part", "a,b\tc\nd,e\tf"],
  ["nothing", ""],
])("%s are left as pasted", (_, text) => {
  expect(csvAsTabs(text)).toBeUndefined();
});
