import { DAYS_A_WEEK } from "../../model/weekdays";
import { Random } from "../../numerics/random";
import { Trials } from "../../numerics/trials";
import type { Product } from "../product";
import type { Task } from "../task";
import type { Footfall } from "./footfall";
import { Ledger, type Outcome, outcomeOf } from "./ledger";
import { type Rule, Stock } from "./stock";

/** A few milliseconds' worth, for the slowest rule. */
const DAYS_AT_A_STRETCH = 4096;

const purchasesByProduct = new WeakMap<Float64Array, Trials[]>();

/** A shop that opens empty on a Monday, and lives by one rule. */
export class Shop {
  readonly stock: Stock;
  /** Since the first day. */
  readonly ledger = new Ledger();
  private readonly random: Random;
  /** By selling day. */
  private readonly purchases: readonly Trials[];
  private readonly spoilage: Trials;
  private readonly hasChance: boolean;

  constructor(
    private readonly product: Product,
    private readonly rule: Rule,
    private readonly footfall: Footfall,
  ) {
    const { buyChances, spoilChance } = product;
    this.stock = new Stock(product);
    this.random = new Random(~footfall.seed);
    this.purchases =
      purchasesByProduct.get(buyChances) ?? Array.from(buyChances, (each) => new Trials(each));
    purchasesByProduct.set(buyChances, this.purchases as Trials[]);
    this.spoilage = new Trials(spoilChance);
    this.hasChance = spoilChance > 0 || buyChances[buyChances.length - 1] < 1;
  }

  /** Lives through some more days, and gives what was booked in them. */
  *run(days: number): Task<Ledger> {
    const before = this.ledger.since();
    for (let left = days; left > 0; left -= DAYS_AT_A_STRETCH) {
      this.live(Math.min(left, DAYS_AT_A_STRETCH));
      yield;
    }
    return this.ledger.since(before);
  }

  outcomeOf(ledger: Ledger): Outcome {
    const { spent, delivered } = this.ledger;
    return outcomeOf(this.product, ledger, delivered > 0 ? spent / delivered : 0);
  }

  private live(days: number): void {
    const { stock, ledger } = this;
    const { ordersOn, leadTime } = this.product;
    const { oldestFirst, freshestFirst } = this.footfall;
    for (const end = stock.day + days; stock.day < end; stock.day++) {
      const { day } = stock;
      this.receive();
      const order = ordersOn[stock.weekday] ? this.rule.order(stock) : 0;
      if (order > 0) {
        stock.add(day + leadTime, order);
        this.receive();
      }
      // Each day has its own numbers, so that rules which differ for a while still share its luck.
      if (this.hasChance) this.random.jumpTo(day);
      this.serve(oldestFirst[day], false);
      this.serve(freshestFirst[day], true);
      this.close();
      stock.weekday = stock.weekday === DAYS_A_WEEK - 1 ? 0 : stock.weekday + 1;
    }
    ledger.days += days;
  }

  private receive(): void {
    const units = this.stock.receive();
    if (units === 0) return;
    this.ledger.deliveries++;
    this.ledger.delivered += units;
    this.ledger.spent += this.product.terms.costOf(units);
  }

  private serve(shoppers: number, takesFreshest: boolean): void {
    const { stock, ledger } = this;
    ledger.shoppers += shoppers;
    while (shoppers > 0 && stock.first < stock.shelved) {
      const lot = takesFreshest ? stock.shelved - 1 : stock.first;
      const purchases = this.purchases[stock.day - stock.arrivals[lot]];
      const sold = purchases.successes(this.random, shoppers, stock.units[lot]);
      shoppers -= purchases.used;
      ledger.sold += sold;
      stock.take(lot, sold);
    }
    ledger.lost += shoppers;
  }

  private close(): void {
    const { stock, ledger, product } = this;
    const { first, units } = stock;
    if (first < stock.shelved && stock.day - stock.arrivals[first] === product.life - 1) {
      ledger.expired += units[first];
      stock.take(first, units[first]);
    }
    ledger.held += stock.onShelf;
    if (product.spoilChance === 0) return;
    for (let lot = stock.first; lot < stock.shelved; lot++) {
      const spoiled = this.spoilage.successes(this.random, units[lot], units[lot]);
      ledger.spoiled += spoiled;
      stock.take(lot, spoiled);
    }
  }
}
