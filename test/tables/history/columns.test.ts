import { layoutIfHistory } from "../../../src/tables/history/is-history";
import {
  byProduct,
  followingAdvice,
  iso,
  MONDAY,
  ratesIn,
  rowsOf,
  salesIn,
} from "../../support/histories";

describe("a column a product", () => {
  const others = (names) =>
    Object.fromEntries(names.map((name, at) => [name, (day) => (day + at) % 7]));

  test("weather, the calendar and the till are no products, but what sounds like them is", async () => {
    const products = [
      "Sunflowers",
      "Sun-dried tomatoes",
      "Holiday cake",
      "Day-old bread",
      "Baked beans",
      "Tempura",
      "Milk 3.5%",
      "Coffee to go",
      "Item 1",
      "10023",
    ];
    const circumstances = [
      "Temp (°C)",
      "mean_sun_dur_min",
      "Rain mm",
      "Fog %",
      "Wind",
      "Week",
      "School holiday",
      "Customers",
      "Revenue",
      "Temperatur",
      "Pluie",
      "气温",
      "promo_lastweek",
      "KW",
      "wspd",
      "Taxes",
      "利润",
    ];
    const sales = await salesIn(byProduct(10, others([...circumstances, ...products])));
    expect(Object.keys(sales).sort()).toEqual(products.sort());
  });

  test("goes by the figures where the header says nothing", async () => {
    const table = byProduct(10, {
      Rolls: (day) => 9 + day,
      Buns: (day) => day % 3,
      Cake: (day) => day % 2,
      Outside: (day) => day - 6.5,
      Together: (day) => 9 + day + (day % 3) + (day % 2),
    });
    expect(Object.keys(await salesIn(table))).toEqual(["Rolls", "Buns", "Cake"]);
  });

  test("a column that starts blank is a product if it ever holds a figure", async () => {
    const late = (cell) => (day) => (day < 1100 ? "" : cell);
    const table = byProduct(1200, { Rolls: () => 9, Buns: late(4), Remarks2: late("busy") });
    expect(await ratesIn(table)).toEqual({ Rolls: 9, Buns: 4 });
  });

  test("sales to wholesalers are no cost", async () => {
    const table = byProduct(3, { SoldTulips: () => 40, WholesaleTulips: () => 300 });
    expect(await ratesIn(table)).toEqual({ SoldTulips: 40, WholesaleTulips: 300 });
  });

  test("products may head their units and revenue from the row above", async () => {
    expect(
      await ratesIn(`Date,Milk,,Brie,
      ,Qty,Revenue,Qty,Revenue
      2026-03-02,10,12,4,20
      2026-03-03,20,24,2,10`),
    ).toEqual({ "Milk Qty": [15, 1.2], "Brie Qty": [3, 5] });
  });

  test("what was baked is not what was sold", async () => {
    const table = byProduct(3, {
      "Rolls baked": () => 50,
      "Rolls sold": () => 40,
      "Rolls price": () => 0.5,
    });
    expect(await ratesIn(table)).toEqual({ "Rolls sold": [40, 0.5] });
  });

  test("the user can correct it both ways", async () => {
    const table = byProduct(3, { Rolls: () => 40, Sunshine: () => 7, Parking: () => 3 });
    expect(await ratesIn(table, { columns: "Sunshine=product; Parking=ignore" })).toEqual({
      Rolls: 40,
      Sunshine: 7,
    });
  });

  test("stores are added up, and the note says so", async () => {
    const sales = await salesIn(`Date,Store,Rolls,Buns
      2026-03-02,North,10,1
      2026-03-02,South,20,2`);
    expect(sales.Rolls).toMatchObject({ rate: 30, note: expect.stringMatching(/2 stores/) });
  });
});

describe("dates", () => {
  test("asks for their order, and the advice works", async () => {
    const csv = `Date,Item,Qty
      02/03/2026,Brie,5
      03/03/2026,Brie,7`;
    expect(await followingAdvice(csv, /day first.*month first/)).toEqual({ Brie: 6 });
  });

  test("a column of weekdays settles it", async () => {
    expect(
      await ratesIn(`Date,Weekday,Item,Qty
      02/03/2026,Mon,Brie,5
      03/03/2026,Tue,Brie,7`),
    ).toEqual({ Brie: 6 });
  });

  test("asks for a year that the header lacks", async () => {
    expect(await followingAdvice("Item,2 Mar,3 Mar\nBrie,5,7", /without a year/)).toEqual({
      Brie: 6,
    });
  });

  test.each([
    ["Week", "2026-W10", "2026-W11", "2026-W12"],
    ["From", "2026-03-02", "2026-03-09", "2026-03-16"],
  ])("may be weeks under %s", async (header, ...weeks) => {
    const rows = [[header, "Product", "Units sold"], ...weeks.map((week) => [week, "Brie", 70])];
    expect(await layoutIfHistory(rows, () => [rows])).toBeDefined();
    expect(await ratesIn(rows)).toEqual({ Brie: 10 });
  });

  test("may stand in three columns", async () => {
    expect(await ratesIn("Year,Month,Day,Item,Qty\n2026,2,28,Brie,5\n2026,Mar,1,Brie,7")).toEqual({
      Brie: 6,
    });
  });

  test("may stand once for all of a day's rows", async () => {
    expect(
      await ratesIn(`Date,Item,Qty
      2026-03-02,Brie,5
      ,Total 0% yoghurt,2
      2026-03-02 Total,,7
      2026-03-03,Brie,7
      ,Total 0% yoghurt,4
      Grand Total,,18`),
    ).toEqual({ Brie: 6, "Total 0% yoghurt": 3 });
  });

  test("a mistyped year does not become the latest day", async () => {
    const table = [...byProduct(10, { Brie: () => 5 }), ["2062-03-05", 5]];
    expect((await salesIn(table)).Brie).toMatchObject({
      rate: 5,
      days: 10,
      note: expect.stringMatching(/2062-03-05/),
    });
  });

  test.each([
    ["Week,Item,Qty\n2026-03-02,Brie,70\n2026-03-09,Brie,70", 14],
    ["Item,Jan 2026,Feb 2026\nBrie,310,280", 59],
    ["Date,Item,Qty\n2026-01-31,Brie,310\n2026-02-28,Brie,280", 59],
  ])("totals by week or month give a rate and no pattern: %j", async (csv, days) => {
    expect((await salesIn(csv)).Brie).toMatchObject({
      rate: expect.closeTo(10, 9),
      days,
      weekday_pattern: "",
    });
  });
});

describe("bad rows", () => {
  test("spoil only themselves, and are told of", async () => {
    const sales = await salesIn(`Date,Item,Qty
      2026-03-02,Brie,5
      2026-03-02,Feta,2
      Date,Item,Qty
      2026-03-03,Brie,lots
      2026-03-03,Feta,4
      soon,Feta,9`);
    expect(sales.Brie).toMatchObject({
      rate: 5,
      days: 1,
      note: expect.stringMatching(/1 day with no readable/),
    });
    expect(sales.Feta).toMatchObject({ rate: 3, note: "Could not use row 7 of the history." });
  });

  test.each([
    ["", /no header/],
    ["Date,Item,Qty", /no sales/i],
    ["Product,Price,Cost,Sales,Updated\nBrie,4,3,9,2026-03-02", /list of products.*"Updated=date"/],
  ])("%j is refused", (csv, message) => expect(salesIn(csv || [[""]])).rejects.toThrow(message));
});

describe("products", () => {
  test("are one whatever the case and spacing, and by their code when renamed", async () => {
    expect(
      await ratesIn(`Date,SKU,Item,Qty
      2026-03-02,,rye  LOAF,1
      2026-03-03,,Rye loaf,3
      2026-03-03,007,Milk 1 l,4
      2026-03-02,7,Milk,2
      2026-03-02,,Milk,2`),
    ).toEqual({ "Rye loaf": 2, "Milk 1 l": 4 });
  });

  test("may be named as multipacks", async () => {
    expect(
      await ratesIn('Date,Item,Qty\n2026-03-02,4 x Muffins,3\n2026-03-02,"Cola, 6 x 330 ml",2'),
    ).toEqual({ "4 x Muffins": 3, "Cola, 6 x 330 ml": 2 });
  });

  test("of one name are told apart by their codes", async () => {
    expect(await ratesIn("Date,SKU,Item,Qty\n2026-03-02,A,Milk,1\n2026-03-02,B,Milk,2")).toEqual({
      "Milk (A)": 1,
      "Milk (B)": 2,
    });
  });
});

describe("a list of products is no history", () => {
  const list = (header, rows) =>
    `${header}\n${rows.map((row, at) => row.replace("DATE", iso(MONDAY + at))).join("\n")}`;
  const stores = ["North", "South", "East", "West"];
  test.each([
    ...["Updated", "Last modified", "Price date", "Date", "Expiry date", "Geändert am", ""].flatMap(
      (date) => [
        list(
          `Product,Store,Price,Cost,Sales,${date}`,
          stores.map((store) => `Milk,${store},2,1,9,DATE`),
        ),
        list(
          `Product,Price,Cost,Daily sales,${date}`,
          [2, 3, 4, 5].map((price) => `Milk,${price},1,9,DATE`),
        ),
        list(
          `Product,Depot,Price,Cost,Sales,Shelf life,${date}`,
          stores.map((store) => `Milk,${store},2,1,9,7,DATE`),
        ),
      ],
    ),
    list("Product,Price,Cost,Quantity,Date", ["Milk,2,1,9,DATE", "Brie,5,3,4,DATE"]),
    list(
      "Product,Price,Cost,Units sold,From",
      [2, 3, 4, 5].map((price) => `Milk,${price},1,9,DATE`),
    ),
    "Nr,Price,Cost,Sales,Weight\n46001,2,1,9,5\n46002,5,3,4,7",
    "Product,Price,Cost,Daily sales,2026-01,2026-02\nMilk,2,1,9,270,250",
    "Product,Price,Cost,Annual sales,Stock\nMilk,2,1,46000,46010\nBrie,5,3,100,120",
  ])("%j", async (csv) => {
    const rows = rowsOf(csv);
    expect(await layoutIfHistory(rows, () => [rows])).toBeUndefined();
  });

  test("but a history is one though its first thousand rows have one date", async () => {
    const rows = [["Date", "Product", "Units sold"]];
    for (const day of [0, 1, 2])
      for (let at = 0; at < 1200; at++) rows.push([iso(MONDAY + day), `P${at}`, 3]);
    expect(await layoutIfHistory(rows.slice(0, 1000), () => [rows])).toBeDefined();
  });
});
