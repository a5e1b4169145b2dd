import { eachReads, readTable } from "../support/read-table";

const LIFE = { shelf_life: 10 };
const SOLD = { ...LIFE, rate: 10 };
const PRICED = { price: 3, cost: 1, rate: 5 };

eachReads({
  "sales that are the units times the price are money": [
    `Item|Qty|Sales|Price|Cost
       Milk|12|34.20|3|1
       Oat|8|33.60|4.2|2`,
    LIFE,
    [{ rate: 12 }, { rate: 8 }],
    '"Sales" is taken as money',
  ],
  "sales beside a stock of another size are units": [
    `Item|Qty|Sales|Price|Cost
       Milk|12|7.5|3|1
       Oat|8|20|4.2|2`,
    LIFE,
    [{ rate: 7.5 }, { rate: 20 }],
    /per day.*"Sales"/,
  ],
  "sales beside a velocity are units": [
    `Item|Velocity|Sales
       Milk|3|160
       Oat|1|20`,
    { ...LIFE, price: 3, cost: 1 },
    [{ rate: 160 }, { rate: 20 }],
  ],
  "a price in another language does not displace a plain one": [
    `Item|Sale price|Preis|Cost
       Milk|3|9|1`,
    SOLD,
    [{ price: 3 }],
  ],
  "units per case are no contents, though grams stand beside them": [
    `Item|Units per case|UOM
       Yoghurt|100|g`,
    { ...PRICED, ...LIFE },
    [{ case_pack: 100 }],
  ],
  "totals give unit figures, and their sum is no product": [
    `Product|Weekly units|Weekly revenue|COGS per week
       Kefir|70|$210.00|$140.00
       Brie|14|$70.00|$42.00
       |84|$280.00|$182.00`,
    LIFE,
    [
      { rate: 10, price: 3, cost: 2 },
      { rate: 2, price: 5, cost: 3 },
    ],
    "is divided by",
  ],
  "a report's cost is a total, whatever it is called": [
    `Product|Items sold|Revenue|Cost
       Kefir|60|180|120
       Brie|10|50|30`,
    LIFE,
    [
      { price: 3, cost: 2 },
      { price: 5, cost: 3 },
    ],
  ],
  "net totals are for the units that were kept": [
    `Item|Items sold|Items refunded|Net sales|Cost of goods
       Kefir|60|-10|150|100`,
    LIFE,
    [{ price: 3, cost: 2, rate: 60 }],
  ],
  "totals are divided by the units sold even where a rate is given": [
    `Item|Items sold|Net sales|Cost of goods
       Kefir|60|180|120`,
    SOLD,
    [{ price: 3, cost: 2, rate: 10 }],
  ],
  "a cost of goods below the price is for one unit": [
    `Name|Regular price|Cost of goods
       Eggs|3.2|2`,
    SOLD,
    [{ price: 3.2, cost: 2 }],
  ],
  "a row in another currency is refused alone": [
    `Name|Price|Cost|Currency
       Brie|5|3|EUR
       Feta|4|2|EUR
       Stilton|6|4|GBP`,
    SOLD,
    [
      { price: 5 },
      { price: 4 },
      { refusal: expect.objectContaining({ kind: "mixed currencies" }) },
    ],
  ],
  "two dollars differ, but a bare sign is either": [
    `Name|Price|Cost
       Brie|USD 5|$3
       Feta|USD 4|CAD 2`,
    SOLD,
    [{ cost: 3 }, { refusal: expect.objectContaining({ kind: "mixed currencies" }) }],
  ],
  "a currency format on the shelf life does no harm": [
    [
      ["Name", "Price", "Shelf life"],
      ["Brie", 5, { basicValue: 9, numberFormat: "$0.00" }],
    ],
    { cost: 1, rate: 5 },
    [{ shelf_life: 9 }],
  ],
});

test("revenue for who knows how long is not divided by daily sales", async () => {
  const { problem } = await readTable("Name|Daily sales|Revenue|Cost\nBrie|6|900|3", {
    set: LIFE,
  });
  expect(problem.message).toMatch(/^No column for price/);
});
