import { followingAdvice, iso, MONDAY, ratesIn, salesIn } from "../../support/histories";

test("a price that grows with the quantity is the line's total", async () => {
  expect(
    await ratesIn(`Date,Item,Qty,Price,Cost
      2026-03-02,Brie,1,4,3
      2026-03-03,Brie,3,12,3`),
  ).toEqual({ Brie: [2, 4, 3] });
});

test("price is weighted by units, and lines without one do not lower it", async () => {
  expect(
    await ratesIn(`Date,Item,Qty,Price
      2026-03-02,Brie,1,6
      2026-03-02,Brie,4,
      2026-03-03,Brie,3,2`),
  ).toEqual({ Brie: [4, 3] });
});

test.each(["Sales", "Revenue", "Sales (€)"])(
  "daily takings under %s are not units",
  async (header) => {
    const csv = `Date,Item,${header}
      2026-03-02,Brie,120.50
      2026-03-03,Brie,99.20`;
    await expect(salesIn(csv)).rejects.toThrow(/money/);
  },
);

test("takings beside a price give the units", async () => {
  expect(
    await ratesIn(`Date,Item,Price,Revenue
      2026-03-02,Brie,4,120
      2026-03-03,Brie,4,80`),
  ).toEqual({ Brie: [25, 4] });
});

test("a day's profit for each product is not one unit sold", async () => {
  const rows = Array.from({ length: 300 }, (_, at) => [MONDAY + (at >> 1), `P${at % 2}`, "€7"]);
  await expect(salesIn([["Date", "Item", "Profit"], ...rows])).rejects.toThrow(
    /No column holds the units/,
  );
});

test("a customer's number is no quantity", async () => {
  expect(
    await ratesIn(`Member_number,Date,itemDescription
      1808,2026-03-02,Brie
      2552,2026-03-02,Brie`),
  ).toEqual({ Brie: 2 });
});

test.each(["-2,-8", "(2),(8)", "2-,8-", "2,-8", "-2,8"])("%s is a refund", async (cells) => {
  const csv = `Date,Item,Qty,Net sales\n2026-03-02,Brie,8,32\n2026-03-03,Brie,${cells}`;
  expect(await ratesIn(csv)).toEqual({ Brie: [3, 4] });
});

test("a day that is not in stock is sold out, but a count of the stock says nothing", async () => {
  const csv = (stock) => `date,sku,sales,in_stock\n2026-03-02,Brie,8,${stock}\n2026-03-03,Brie,2,0`;
  expect(await ratesIn(csv(1))).toEqual({ Brie: 8 });
  expect(await ratesIn(csv(30))).toEqual({ Brie: 5 });
});

test("asks which of two unknown columns holds the units", async () => {
  const csv = `Date,Item,Moved,Facings
      2026-03-02,Brie,5,2
      2026-03-03,Brie,7,2`;
  expect(await followingAdvice(csv, /"Moved" or "Facings"/)).toEqual({ Brie: 6 });
});

test.each([
  "Date,Gross sales,Refunds,Net sales,Cost of goods,Taxes",
  "Fecha,Ventas brutas,Descuentos,Ventas netas,Beneficio bruto,Impuestos",
  "Datum,Umsatz,Rabatt,MwSt,Bar,Gutscheine",
  "Date,CA,Remises,TVA,Espèces,Panier moyen",
])("a till's daily takings under %s are no products", async (header) => {
  const csv = `${header}
      2026-03-02,500.10,5.00,495.10,200.00,35.20
      2026-03-03,610.40,7.50,602.90,240.00,41.75`;
  await expect(salesIn(csv)).rejects.toThrow(/No column holds units sold/);
});

test.each(["Stock on hand", "Cumulative sales", "In Qty"])("%s is not what sold", async (name) => {
  const rows = [0, 1, 2, 3].map((day) => [iso(MONDAY + day), "Brie", 10 + 3 * day]);
  const history = [["Date", "Product", name], ...rows];
  await expect(salesIn(history)).rejects.toThrow(/No column holds the units sold/);
});

test("what went back to the baker unsold is no refund", async () => {
  const csv = `Date,Product,Delivered,Returned,Sold
      2026-03-02,Rolls,13,3,10
      2026-03-03,Rolls,13,1,12`;
  expect(await ratesIn(csv)).toEqual({ Rolls: 11 });
});

test("cases and pieces are not added up, but a line without a unit is", async () => {
  const csv = `Date,Product,Quantity,UOM
      2026-03-02,Milk,6,Each
      2026-03-02,Brie,3,kg
      2026-03-03,Milk,4,pcs
      2026-03-03,Milk,1,Case
      2026-03-03,Brie,-1,`;
  expect(await ratesIn(csv)).toEqual({ "Milk (each)": 5, "Milk (case)": 0.5, Brie: 1 });
});

test.each(["Daily total", "Tagessumme", "Total du jour"])("%s is no product", async (label) => {
  const csv = `Date,Product,Qty
      2026-03-02,Brie,4
      2026-03-02,${label},4`;
  expect(await ratesIn(csv)).toEqual({ Brie: 4 });
});

test("refuses currencies that a column of their own mixes", async () => {
  const csv = `Date,Product,Qty,Price,Currency
      2026-03-02,Brie,4,5,EUR
      2026-03-03,Brie,2,1900,HUF`;
  await expect(salesIn(csv)).rejects.toThrow(/money in EUR and HUF/);
  expect(await ratesIn(csv, { columns: "Price=ignore" })).toEqual({ Brie: 3 });
});

test("refuses mixed currencies", async () => {
  await expect(
    salesIn(`Date,Item,Qty,Price
      2026-03-02,Brie,1,€4
      2026-03-03,Brie,1,£4`),
  ).rejects.toThrow(/€ and £/);
});

test("a column of refunds counts against sales", async () => {
  expect(
    await ratesIn(`Date,Item,Sold,Returned
      2026-03-02,Brie,5,1
      2026-03-03,Brie,0,2`),
  ).toEqual({ Brie: 1 });
});

test("the last row can settle the decimal mark of the first", async () => {
  const rows = Array.from({ length: 1500 }, () => [iso(MONDAY), "Brie", "1,250"]);
  const table = [["Date", "Item", "Qty"], ...rows];
  await expect(salesIn(table)).rejects.toThrow(/1250 or 1.25/);
  expect(await ratesIn([...table, [iso(MONDAY), "Brie", "0,5"]])).toEqual({ Brie: 1875.5 });
  expect(await ratesIn([...table, [iso(MONDAY), "Brie", "980"]])).toEqual({ Brie: 1_875_980 });
});

test.each([
  ["Type", "Sale,4", "Delivery,20", "Adjustment,1"],
  ["Movement", "OUT,4", "IN,20", "IN,1"],
  ["Buchungsart", "Verkauf,-4", "Wareneingang,20", "Inventur,-1"],
])("of the stock movements under %s, only sales count", async (header, sale, ...others) => {
  const lines = [sale, ...others].flatMap((line) =>
    [0, 1].map((day) => `${iso(MONDAY + day)},Brie,${line}`),
  );
  expect(await ratesIn([`Date,Item,${header},Qty`, ...lines].join("\n"))).toEqual({ Brie: 4 });
});

test("a delivery to a customer is a sale, and a credit note under any header a refund", async () => {
  const csv = `Date,Item,Type,Paper,Qty
    2026-03-02,Brie,Takeaway,Invoice,4
    2026-03-02,Brie,Delivery,Invoice,3
    2026-03-02,Brie,Delivery,Credit Note,1`;
  expect(await ratesIn(csv)).toEqual({ Brie: 6 });
});

test("what is priced by the kg is counted by its weight", async () => {
  const csv = `Date,Item,Qty,Weight (kg),Price per kg
    2026-03-02,Brie,1,0.25,20
    2026-03-02,Brie,1,0.5,20`;
  expect(await ratesIn(csv)).toEqual({ Brie: [0.75, 20] });
});

test("a price for a case is no price for a unit", async () => {
  expect(await ratesIn("Date,Item,Qty,Price per case\n2026-03-02,Brie,3,48")).toEqual({ Brie: 3 });
});
