import type { AnyOptionName } from "../model/inputs";
import { type Item, NO_OPTIONS } from "../model/item";
import { type Broadcast, cellAt } from "./broadcast";
import { type Cell, type Range, toRange } from "./cell";
import { isDemandTable, readDemandTable } from "./demand";
import { isUnused, type ItemCells, readItem, type SharedParts } from "./item";
import { type OptionCells, readOptionArguments, readOptions } from "./options";
import { holdsPairs } from "./pairs";
import { holdsWeights } from "./weekday-pattern";

/** The block of arguments that ends most functions, as the spreadsheet passed them. */
export type ItemArguments = readonly [
  price: unknown,
  cost: unknown,
  holding: unknown,
  order_cost: unknown,
  shelf_life: unknown,
  demand: unknown,
  rate: unknown,
  shape: unknown,
  options: unknown,
];

const NOTHING: Range = [[null]];

/** The items that one call describes: one for each cell of its result. */
export class ItemGrid {
  private readonly price: Range;
  private readonly cost: Range;
  private readonly holding: Range;
  private readonly orderCost: Range;
  private readonly shelfLife: Range;
  private readonly demand: Range;
  private readonly rate: Range;
  private readonly shape: Range;
  private readonly options: [AnyOptionName, Range][] = [];
  private readonly shared: SharedParts;

  constructor(size: Broadcast, itemArguments: ItemArguments) {
    const demand = toRange(itemArguments[5]);
    const table = isDemandTable(demand) ? readDemandTable(demand) : undefined;
    this.price = size.include("price", itemArguments[0]);
    this.cost = size.include("cost", itemArguments[1]);
    this.holding = size.include("holding", itemArguments[2]);
    this.orderCost = size.include("order_cost", itemArguments[3]);
    this.shelfLife = size.include("shelf_life", itemArguments[4]);
    this.demand = table ? NOTHING : size.include("demand", demand);
    this.rate = size.include("rate", itemArguments[6]);
    this.shape = size.include("shape", itemArguments[7]);

    let options = NO_OPTIONS;
    for (const [name, range] of readOptionArguments(itemArguments[8])) {
      if (isOneValue(name, range)) options = readOptions({ [name]: range }, options);
      else this.options.push([name, size.include(name, range)]);
    }
    this.shared = { demand: table, options };
  }

  /** Nothing for an unused row. */
  itemAt(row: number, column: number): Item | undefined {
    const cells: ItemCells = {
      price: cellAt(this.price, row, column),
      cost: cellAt(this.cost, row, column),
      holding: cellAt(this.holding, row, column),
      order_cost: cellAt(this.orderCost, row, column),
      shelf_life: cellAt(this.shelfLife, row, column),
      demand: cellAt(this.demand, row, column),
      rate: cellAt(this.rate, row, column),
      shape: cellAt(this.shape, row, column),
      options: this.options.length > 0 ? this.optionsAt(row, column) : undefined,
    };
    return isUnused(cells) ? undefined : readItem(cells, this.shared);
  }

  private optionsAt(row: number, column: number): OptionCells {
    const cells: Partial<Record<AnyOptionName, Cell>> = {};
    for (const [name, range] of this.options) cells[name] = cellAt(range, row, column);
    return cells;
  }
}

/** Whether an option's range is one value as a whole, rather than a value a cell to broadcast. */
function isOneValue(name: string, range: Range): boolean {
  if (name === "weekday_pattern") return holdsWeights(range);
  return name === "price_breaks" && isBreaksTable(range);
}

/** Two columns are one table of breaks, even an empty one, unless they hold breaks as text. */
function isBreaksTable(range: Range): boolean {
  const isBreaksText = (cell: Cell): boolean => typeof cell === "string" && /\d\s*:/.test(cell);
  return (
    holdsPairs(range) || (range[0].length === 2 && !range.some((row) => row.some(isBreaksText)))
  );
}
