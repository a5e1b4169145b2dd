/** One history, written in many layouts, orders and date spellings, has one answer. */
import { layoutIfHistory } from "../../../src/tables/history/is-history";
import { dateOf, iso, MONDAY, poisson, salesIn, seeded } from "../../support/histories";

const NAMES = ["Rye loaf", "Snow peas", "Total 0% yoghurt", "Crème brûlée", "Baked beans", "豆腐"];
const SEEDS = Array.from({ length: 4 * Number(process.env.PROPERTY_RUNS ?? 1) }, (_, seed) => seed);

const styled = (locale, options) => {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
  return (day) => format.format(dateOf(day));
};
const SPELLINGS = [
  (day) => day,
  (day, time) => day + time,
  iso,
  (day, time) => `${iso(day)}T${String(Math.floor(24 * time)).padStart(2, "0")}:15:00+01:00`,
  (day) => Number(iso(day).replaceAll("-", "")),
  styled("en-GB"),
  styled("en-US", { dateStyle: "short", timeStyle: "short" }),
  styled("en-US", { dateStyle: "full" }),
  styled("de", { dateStyle: "short" }),
  styled("fr", { dateStyle: "medium" }),
  styled("es", { dateStyle: "long" }),
  styled("nl"),
  styled("zh", { dateStyle: "long" }),
  styled("ja"),
];

/** Weekly habits, a shut weekday or none, a holiday, a slow seller and a new product. */
function historyOf(random) {
  const first = MONDAY + Math.floor(700 * random());
  const length = 30 + Math.floor(90 * random());
  const shut = random() < 0.5 ? 3 : -1;
  const week = Array.from({ length: 7 }, () => 0.5 + random());
  const days = Array.from({ length }, (_, at) => first + at);
  if ((length - 1) % 7 === shut) days.pop();
  const isOpen = (at) => at % 7 !== shut && at !== 15;
  const products = NAMES.map((name, index) => {
    const mean = [20, 4, 0.7, 2, 3, 9][index];
    const sold = days.map((_, at) =>
      isOpen(at) && (index < 5 || at >= 12) ? poisson(random, mean * week[at % 7]) : 0,
    );
    return { name, code: `00${index}7`, price: 1.25 + index, sold };
  });
  return { days, products, isOpen, shut };
}

const linesOf = ({ days, products }) =>
  products.flatMap((product) =>
    days.map((day, at) => ({ ...product, day, units: product.sold[at] })),
  );

/** Each makes a header and rows. */
const LAYOUTS = {
  "till lines with refunds": (history, date, random) => [
    ["Receipt", "Date", "SKU", "Item", "Qty", "Net sales"],
    linesOf(history).flatMap(({ day, code, name, units, price }, receipt) => {
      const part = Math.floor(units * random());
      const parts = units > 0 && random() < 0.1 ? [units + 2, -2] : [part, units - part];
      return parts
        .filter(Boolean)
        .map((count) => [
          receipt + 1,
          date(day),
          code,
          name,
          count,
          `$${(count * price).toFixed(2)}`,
        ]);
    }),
  ],
  "a row a unit": (history, date) => [
    ["Product", "Timestamp"],
    linesOf(history).flatMap(({ day, name, units }) => Array(units).fill([name, date(day)])),
  ],
  "daily rows with zeros": (history, date) => [
    ["Units sold", "Product", "Day", "Price"],
    linesOf(history).map(({ day, name, units, price }) => [units, name, date(day), price]),
  ],
  "daily rows in German": (history, date) => [
    ["Datum", "Artikel", "Menge", "Einzelpreis"],
    linesOf(history)
      .filter(({ units }) => units)
      .map(({ day, name, units, price }) => [
        date(day),
        name,
        `${units},0`,
        `${price} €`.replace(".", ","),
      ]),
  ],
  "a column a product": ({ days, products }, date, random) => [
    ["Date", "Rain (mm)", ...NAMES, "is_holiday", "Total"],
    days.map((day, at) => {
      const sold = products.map((product) => product.sold[at]);
      const total = sold.reduce((sum, units) => sum + units);
      return [
        date(day),
        Math.floor(9 * random()),
        ...sold.map((units) => units || ""),
        Number(at === 15),
        total,
      ];
    }),
  ],
  "a column a day": ({ days, products }, date) => [
    ["Code", "Product", ...days.map(date), "Total"],
    products.map(({ code, name, sold }) => [
      code,
      name,
      ...sold,
      sold.reduce((sum, units) => sum + units),
    ]),
  ],
};

const ORDERS = [
  (rows) => rows,
  (rows) => rows.toReversed(),
  (rows, random) =>
    rows
      .map((row) => [random(), row])
      .sort((a, b) => a[0] - b[0])
      .map(([, row]) => row),
];

/** The rate and the spread by their definitions, sharing no code with the product. */
function expectedOf({ days, products, isOpen, shut }, index) {
  const { sold } = products[index];
  const start = index === 5 ? sold.findIndex(Boolean) : 0;
  const counted = [...days.keys()]
    .slice(-91)
    .filter((at) => at >= start && (isOpen(at) || at % 7 === shut));
  const meanOver = (places) => places.reduce((sum, at) => sum + sold[at], 0) / places.length;
  const squares = counted.map(
    (at) => (sold[at] - meanOver(counted.filter((other) => other % 7 === at % 7))) ** 2,
  );
  return {
    days: counted.length,
    rate: expect.closeTo(meanOver(counted), 9),
    sales_sd: expect.closeTo(Math.sqrt(squares.reduce((a, b) => a + b) / (counted.length - 7)), 9),
  };
}

test.each(SEEDS)("history %i", async (seed) => {
  const random = seeded(seed);
  const history = historyOf(random);
  let answer;
  let turn = 5 * seed;
  for (const [layout, write] of Object.entries(LAYOUTS)) {
    for (const order of ORDERS) {
      const spelling = SPELLINGS[turn++ % SPELLINGS.length];
      const [header, rows] = write(history, (day) => spelling(day, 0.99 * random()), random);
      const title =
        turn % 2 ? [header.map((_, at) => (at ? "" : "Sales report")), header.map(() => "")] : [];
      const table = [...title, header, ...order(rows, random)];
      const about = { layout, date: spelling(MONDAY, 0.5) };

      const sales = await salesIn(table);
      const figures = NAMES.map((name) => ({ ...sales[name], price: undefined, note: undefined }));
      answer ??= figures;
      expect({ about, names: Object.keys(sales).sort(), figures }).toEqual({
        about,
        names: NAMES.toSorted(),
        figures: answer,
      });
      const prices = NAMES.map((name) => sales[name].price);
      if (prices[0] !== "") expect(prices).toEqual(history.products.map(({ price }) => price));
      expect([about, Boolean(await layoutIfHistory(table, () => [table]))]).toEqual([about, true]);
    }
  }
  // The slow sellers' first sales may be late enough to pass for new.
  for (const index of [0, 5]) expect(answer[index]).toMatchObject(expectedOf(history, index));
});
