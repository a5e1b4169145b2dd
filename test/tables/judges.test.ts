import { ORDERING, STOCK_COUNT } from "../../src/tables/purpose";
import { findLayout } from "../../src/tables/layout";
import { withMerges } from "../../src/tables/merges";
import { eachReads, readTable, rowsIn } from "../support/read-table";

const LIFE = { shelf_life: 10 };
const SOLD = { ...LIFE, rate: 10 };
const PRICED = { price: 3, cost: 1, rate: 5 };

describe("cases", () => {
  eachReads({
    "a price and a cost by the case": [
      `Name|Case price|Cost/carton|Pack size
       Pears|36|24|24 CT`,
      SOLD,
      [{ price: 1.5, cost: 1, case_pack: 24 }],
      "converted by the case size",
    ],
    "a case price far below the retail price is the cost": [
      `Name|Retail|Case price|Pack|Size
       Yoghurt|1.5|9.60|12|150 g`,
      SOLD,
      [{ price: 1.5, cost: 0.8, case_pack: 12 }],
      "what you pay for a case",
    ],
    "sales in cases": [
      `Name|Price|Cost|Cases sold per week|Case size
       Milk|2|1|7|6`,
      LIFE,
      [{ rate: 6 }],
    ],
    "contents in the header, in a unit or in the name are no case": [
      `Name|Price|Cost|Pack size|Unit
       Yoghurt|2|1|500|g
       Eggs|2|1|6|pcs
       Cream 250ml|2|1|250|`,
      SOLD,
      [{ case_pack: 0 }, { case_pack: 6 }, { case_pack: 0 }],
    ],
    "grams beside a size in another language": [
      "Artikel|VK|EK|Gebindegröße|Einheit\nJoghurt|2|1|500|g",
      SOLD,
      [{ case_pack: 0 }],
    ],
    "a pack size in grams": [
      "Name|Price|Cost|Pack size (g)\nFeta|2|1|200",
      SOLD,
      [{ case_pack: 0 }],
      "contents",
    ],
    "a box of 5 kg is a case of what is priced by the kg": [
      "Name|Price per kg|Cost per kg|Case size\nPlums|4|2|5 kg",
      SOLD,
      [{ case_pack: 5 }],
    ],
    "a minimum among a supplier's terms is an order": [
      "Name|Price|Cost|Stock|Min qty|Lead time\nBrie|5|3|4|24|2",
      SOLD,
      [{ min_order: 24 }],
      "not as a stock level",
    ],
    "a minimum beside an MOQ is a stock level": [
      "Name|Price|Cost|Min qty|MOQ\nBrie|5|3|60|24",
      SOLD,
      [{ min_order: 24 }],
    ],
  });
});

describe("units of time", () => {
  eachReads({
    "a plain unit belongs to the column before it": [
      `Name|Lead time|Shelf life|Unit
       Ghee|2|2|Month(s)
       Kefir|2|1|Wochen
       Pear|2|1|when ripe`,
      PRICED,
      [{ shelf_life: 365 / 6, lead_time: 2 }, { shelf_life: 7 }, { kind: "refused" }],
      "takes its unit of time",
    ],
    "so does one without a header": [
      "Name|Shelf life|\nGhee|2|weeks",
      PRICED,
      [{ shelf_life: 14 }],
    ],
    "a period for the sales": [
      "Name|Sales period|Sales|Price|Cost\nBrie|weekly|70|3|1\nFeta|day|4|3|1",
      LIFE,
      [{ rate: 10 }, { rate: 4 }],
    ],
    "another column's unit is left to it": [
      "Name|Warranty|Warranty unit|Shelf life\nGhee|1|years|30",
      PRICED,
      [{ shelf_life: 30 }],
    ],
    "a range takes its column's unit": [
      "Name|Shelf life (weeks)\nGhee|2-3",
      PRICED,
      [{ shelf_life: 14 }],
      "short end",
    ],
    "an expiry that is no date": [
      "Name|Best before\nBrie|2 weeks",
      PRICED,
      [{ shelf_life: 14 }],
      "holds no dates",
    ],
    "days after the day of making": [
      "Name|Shelf life\nLait|J+7\nMilk|D + 9\n牛乳|製造日より10日",
      PRICED,
      [{ shelf_life: 7 }, { shelf_life: 9 }, { shelf_life: 10 }],
    ],
    "a stray date spoils its own row": [
      "Name|Shelf life\nBrie|14\nFeta|20270115\nSalt|99999",
      PRICED,
      [{ shelf_life: 14 }, { kind: "refused" }, { shelf_life: 99999 }],
    ],
  });
});

describe("headers and names", () => {
  eachReads({
    "groups over a full row of headers": [
      `|Price||Sales per week||
       Product|Buying|Selling|Units|Value|Shelf life
       Brie|5|8|70|560|20`,
      {},
      [{ product: "Brie", price: 8, cost: 5, rate: 10, shelf_life: 20 }],
    ],
    "a group does not reach the shelf life": [
      `|||Weekly|
       Product|Price|Cost|Sales|Shelf life
       Brie|8|5|70|20`,
      {},
      [{ rate: 10, shelf_life: 20 }],
    ],
    "a title is no group": [
      `Weekly||||
       Product|Price|Cost|Sales|Shelf life
       Brie|8|5|70|20`,
      {},
      [{ rate: 70 }],
    ],
    "per case and per unit under one cost": [
      `Product|Price|Cost||Case size
       ||Per case|Per unit|
       Brie|8|30|5|6`,
      SOLD,
      [{ cost: 5, case_pack: 6 }],
    ],
    "an empty column is no rival": ["Name|Price|Unit price|Cost\nBrie||5|3", SOLD, [{ price: 5 }]],
    "a sparse sale price is a promotion": [
      "Name|Price|Sale price|Cost\nBrie|5|4|3\nFeta|4||2",
      SOLD,
      [{ price: 5 }, { price: 4 }],
      "promotion",
    ],
    "the column that tells the rows apart": [
      "Item|Description|Price|Cost\nCheese|Brie|5|3\nCheese|Feta|4|2",
      SOLD,
      [{ product: "Brie" }, { product: "Feta" }],
    ],
    "names that repeat as a history's would are told of": [
      `Day|Name|Sales\n${[1, 2, 3, 4, 5].map((day) => `${day}|Brie|4\n${day}|Feta|6`).join("\n")}`,
      { ...LIFE, price: 3, cost: 1 },
      Array(10).fill({ price: 3 }),
      "again and again",
    ],
    "a size only where names repeat": [
      "Name|Size|Price|Cost\nMilk|1 l|2|1\nMilk|2 l|3|2\nBrie||5|3",
      SOLD,
      [{ product: "Milk, 1 l" }, { product: "Milk, 2 l" }, { product: "Brie" }],
    ],
    "and not where they do not": [
      "Name|Size|Price|Cost\nMilk|1 l|2|1\nBrie|S|5|3",
      SOLD,
      [{ product: "Milk" }, { product: "Brie" }],
    ],
    "a loose name gives way to a value for all rows": [
      "Name|Price|Cost|Haltbarkeit\nBrie|5|3|30",
      SOLD,
      [{ shelf_life: 10 }],
      "the value for all rows is used",
    ],
    "and to a close one": ["Name|Price|MSRP|Cost\nBrie|5|6|3", SOLD, [{ price: 5 }]],
    "a plan is not held up by the order sheet's columns": [
      "Name|Price|Cost|Service level|On hand|On hand|Delivery days|Min value (€)\nBrie|$5|3|high|?|1|never|x",
      SOLD,
      [{ price: 5 }],
    ],
  });

  test("a cell merged down counts for each row, but a product two rows high is one", () => {
    const rows = rowsIn("Brie|5|30\n||\nFeta|4|20\nCream|2|");
    const merges = [0, 1, 2].map((column) => ({ row: 0, column, rowCount: 2 }));
    expect(withMerges(rows, [...merges, { row: 2, column: 2, rowCount: 2 }])).toEqual([
      ...rows.slice(0, 3),
      ["Cream", "2", "20"],
    ]);
  });

  test("other purposes read further columns", async () => {
    const fieldsIn = (table, purpose) =>
      findLayout(rowsIn(table), [], { purpose }).columns.map(({ field }) => field);
    expect(
      fieldsIn("Item|Vendor|Qty on hand|On order|Delivery days\nBrie|Hill|4|6|Mon", ORDERING),
    ).toEqual(["product", "supplier", "on_hand", "on_order", "delivery_days"]);
    for (const header of ["Best before", "Days left", "Days to expiry", "MHD"]) {
      expect(fieldsIn(`Item|${header}|Qty\nBrie|3|4`, STOCK_COUNT)).toEqual([
        "product",
        "expiry",
        "units",
      ]);
    }
    const { products } = await readTable("Name|Price|Cost|Service level %\nBrie|5|3|98", {
      set: SOLD,
      purpose: ORDERING,
    });
    expect(products).toMatchObject([{ service_level: 0.98 }]);
  });
});
