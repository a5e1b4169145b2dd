import { byProduct, iso, MONDAY, poisson, salesIn, seeded } from "../../support/histories";

const WEEK = [80, 80, 90, 100, 130, 220, 0];
const weekly = (day) => WEEK[day % 7];
const one = async (dayCount, sold, options?) =>
  (await salesIn(byProduct(dayCount, { Bun: sold, Other: () => 50 }), options)).Bun;
const alone = async (dayCount, sold) => (await salesIn(byProduct(dayCount, { Bun: sold }))).Bun;

describe("the days that count", () => {
  test("are the latest 91, or as many as asked for", async () => {
    const sold = (day) => (day < 9 ? 1000 : day < 93 ? 10 : 23);
    expect(await one(100, sold)).toMatchObject({ rate: 11, days: 91 });
    expect(await one(100, sold, { days: 7 })).toMatchObject({
      rate: 23,
      days: 7,
      sales_sd: "",
      weekday_pattern: "",
    });
    await expect(one(9, sold, { days: 1.5 })).rejects.toThrow("days (1.5) must be a whole number");
  });

  test("a weekday that is always shut stays in, with a weight of 0", async () => {
    const figures = {
      rate: 100,
      days: 28,
      weekday_pattern: "0.8; 0.8; 0.9; 1; 1.3; 2.2; 0",
      sales_sd: 0,
      note: "",
    };
    expect(await alone(28, weekly)).toMatchObject(figures);
    expect(await alone(28, (day) => weekly(day) || "closed")).toMatchObject(figures);
  });

  test("a fortnight's holiday changes nothing but the note", async () => {
    expect(await alone(56, (day) => (day >= 14 && day < 28 ? 0 : weekly(day)))).toMatchObject({
      rate: 100,
      days: 42,
      note: "Left out: 14 days on which the shop sold nothing.",
    });
  });

  test("a quiet shop's empty days count, and so do those between large lumps", async () => {
    expect(await alone(20, (day) => (day === 5 ? 0 : 2))).toMatchObject({ rate: 1.9, days: 20 });
    expect(await alone(30, (day) => (day % 3 ? 0 : 60))).toMatchObject({ rate: 20, days: 30 });
  });

  test("a product's empty day counts while the shop sells", async () => {
    expect(await one(20, (day) => (day === 5 ? "" : 40))).toMatchObject({ rate: 38, days: 20 });
  });

  test("days marked closed or sold out are left out", async () => {
    const table = byProduct(10, {
      Bun: (day) => (day === 2 || day === 4 ? 1 : 3),
      Cake: (day) => (day === 6 ? "sold out" : 2),
      "Bun sold out": (day) => (day === 2 ? "yes" : "no"),
      is_closed: (day) => Number(day === 4),
    });
    expect(await salesIn(table)).toMatchObject({
      Bun: { rate: 3, days: 8, note: "Left out: 1 day closed and 1 day sold out." },
      Cake: { rate: 2, days: 8 },
    });
  });

  test("a row that marks the shop closed does so for every product", async () => {
    const sales = await salesIn(`Date,Item,Qty,Status
      ${iso(MONDAY)},Bun,2,
      ${iso(MONDAY)},Cake,1,
      ${iso(MONDAY + 1)},Bun,0,closed
      ${iso(MONDAY + 2)},Bun,2,
      ${iso(MONDAY + 2)},Cake,1,`);
    expect(sales).toMatchObject({
      Bun: { rate: 2 },
      Cake: { rate: 1, note: "Left out: 1 day closed." },
    });
  });

  test("a new product counts from its first sale, and a slow one from the start", async () => {
    expect(await one(60, (day) => (day < 40 ? 0 : 6))).toMatchObject({
      rate: 6,
      note: "Left out: 40 days before its first sale.",
    });
    expect(await one(60, (day) => Number(day % 10 === 8))).toMatchObject({ rate: 0.1, days: 60 });
  });

  test("one sale on the last day does not make a best seller", async () => {
    const { Caviar } = await salesIn(
      byProduct(50, { Rolls: () => 40, Caviar: (day) => Number(day === 49) }),
    );
    expect(Caviar).toMatchObject({ rate: 1 / 50, days: 50 });
  });

  test("a quiet shop is not taken to be shut on the weekdays that chance left empty", async () => {
    const { Caviar } = await salesIn(
      byProduct(21, { Caviar: (day) => Number([0, 4, 7, 20].includes(day)) }),
    );
    expect(Math.min(...Caviar.weekday_pattern.split(";"))).toBeGreaterThan(0.6);
  });

  test("the rate is never below 0", async () => {
    expect(await one(3, (day) => (day ? 0 : -2))).toMatchObject({
      rate: 0,
      note: "More was refunded than sold.",
    });
  });
});

describe("on 150 products with Poisson sales", () => {
  const shopOf = async (dayCount, meanOn) => {
    const random = seeded(dayCount);
    const products = Array.from({ length: 150 }, (_, at) => [
      `P${at}`,
      (day) => poisson(random, meanOn(day)),
    ]);
    return Object.values(await salesIn(byProduct(dayCount, Object.fromEntries(products))));
  };
  const meanOf = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const patternOf = ({ weekday_pattern }) => weekday_pattern.split("; ").map(Number);

  test("the spread and a strong pattern are found, and false alarms are rare", async () => {
    const week = [0.5, 0.5, 0.5, 1, 1, 1.5, 2];
    const products = await shopOf(91, (day) => 16 * week[day % 7]);
    expect(meanOf(products.map(({ sales_sd }) => sales_sd))).toBeCloseTo(4, 0);
    week.forEach((weight, weekday) =>
      expect(meanOf(products.map((one) => patternOf(one)[weekday]))).toBeCloseTo(weight, 1),
    );
    expect(products.filter(({ note }) => note).length).toBeLessThanOrEqual(2);
  });

  test("thin data give a pattern far flatter than the weekdays' own means", async () => {
    // The mean of three days at 1 a day has a variance of 1/3.
    const weights = (await shopOf(21, () => 1)).flatMap(patternOf);
    expect(meanOf(weights.map((weight) => (weight - 1) ** 2))).toBeLessThan(1 / 3 / 4);
  });
});

describe("the note warns of", () => {
  const random = seeded(1);
  test.each([
    ["a rise", (day) => 20 + day / 2, /trend is rising: 5\d.* in the last 28 days/],
    ["a fall", (day) => 60 - day / 2, /trend is falling/],
    [
      "a peak",
      (day) => (day >= 40 && day < 45 ? 120 : 20),
      /promotion, on 5 days.*without it, (19|20)/,
    ],
    ["a product that has stopped", (day) => (day < 70 ? 20 : 0), /No sales in the last 21 days/],
  ])("%s", async (_, meanOn, note) => {
    expect((await one(91, (day) => poisson(random, meanOn(day)))).note).toMatch(note);
  });

  test.each(["Price", "Promotion"])("a promotion that the column %s shows", async (header) => {
    const isOn = (day) => day >= 14 && day < 21;
    const table = byProduct(42, {
      "Units sold": (day) => (isOn(day) ? 38 : 20),
      [header]: (day) => (header === "Price" ? 2 - isOn(day) / 2 : Number(isOn(day))),
    });
    expect((await salesIn(table))["Units sold"].note).toBe(
      "A promotion on 7 days lifts the mean: without it, 20 a day.",
    );
  });
});
