import { adviceIn, near, readTable } from "../support/read-table";

const LIFE = { shelf_life: 10 };
const SOLD = { ...LIFE, rate: 10 };
const PRICED = { price: 3, cost: 1, rate: 5 };

describe("following each way out of a refusal gives the plan that it promises", () => {
  const money = (basicValue) => ({ basicValue, numberFormat: '"$"0.00' });
  test.each(
    Object.entries({
      "sales shown as money": [
        [
          ["Name", "Price", "Cost", "Weekly sales"],
          ["Brie", 8, 5, money(560)],
        ],
        LIFE,
        [{ rate: 10 }, { rate: 80 }],
      ],
      "sales that are multiples of the price": [
        "Name|Price|Cost|Sales\nA|1.99|1|23.88\nB|3.49|1|17.45\nC|2.2|1|17.6",
        LIFE,
        [{ rate: 12 }, { rate: 23.88 }],
      ],
      "sales with cents, at round prices": [
        "Name|Price|Cost|Sales\nA|2.5|1|125.00\nB|3.5|2|105.00\nC|4.5|2|31.50",
        LIFE,
        [{ rate: 50 }, { rate: 125 }],
      ],
      "a cost above the price, beside a bare pack": [
        "Name|Retail|Cost|Pack|Size\nYoghurt|1.5|12|12|500 g\nMilk|2.5|9|6|1 l",
        SOLD,
        [{ cost: 1, case_pack: 12 }, { cost: 12 }],
      ],
      "a cost above the price": [
        "Name|Price|Cost|Case size\nPears|1.2|48|60\nLimes|0.5|30|120",
        SOLD,
        [{ cost: 0.8 }, { cost: 48 }],
      ],
      "a case price near the retail price": [
        "Name|Price|Case price|Case size\nPears|1|54|60",
        SOLD,
        [{ cost: 0.9 }],
      ],
      "an order guide": [
        "Name|Pack size|UOM|Unit cost\nEgg|12/2lb|CS|44",
        { ...SOLD, price: 90 },
        [{ cost: 44, case_pack: 0 }, { case_pack: 12 }],
      ],
      "a minimum beside the stock": [
        "Name|Price|Cost|Stock|Min qty\nBrie|5|3|70|60",
        SOLD,
        [{ min_order: 0 }, { min_order: 60 }],
      ],
      "an average over a month": [
        "Name|Price|Cost|Average sales (last 30 days)\nBrie|5|3|60",
        LIFE,
        [{ rate: 60 }, { rate: 2 }],
      ],
      "dates for a shelf life": [
        "Name|Shelf life\nBrie|2027-01-15\nFeta|2027-01-20",
        { ...PRICED, ...LIFE },
        [{ shelf_life: 10 }],
      ],
      "a price for each shop": [
        "Name|Cost|Price [A]|In stock [A]|Price [B]|In stock [B]\nBrie|3|5|1|6|1",
        SOLD,
        [{ price: 5 }, { price: 6 }],
      ],
      "headers that a shell would change": [
        "Name|Cost|Price $USD|Price $USD\nBrie|3|5|6",
        SOLD,
        [{ price: 5 }, { price: 6 }],
      ],
    }),
  )("%s", async (_, [table, set, promises]) => {
    const { problem } = await readTable(table, { set });
    expect(problem.kind).toMatch(/doubtful column|rival columns/);
    for (const [place, promised] of promises.entries()) {
      const { products } = await readTable(table, { set, columns: [adviceIn(problem)[place]] });
      expect(products[0]).toMatchObject(near(promised));
    }
  });
});
