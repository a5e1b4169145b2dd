import { DAYS_A_WEEK } from "../../model/weekdays";
import { Random } from "../../numerics/random";
import { Trials } from "../../numerics/trials";
import type { Product } from "../product";
import type { Task } from "../task";
import type { Footfall } from "./footfall";
import { Ledger, type Outcome, outcomeOf } from "./ledger";
import { type Rule, Stock } from "./stock";

/** A few milliseconds' worth, for the slowest rule. */
const DAYS_AT_A_STRETCH = 1024;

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
    const { stock, ledger, rule, hasChance } = this;
    const { ordersOn, leadTime, life, spoilChance } = this.product;
    const { oldestFirst, freshestFirst } = this.footfall;
    const { arrivals, units } = stock;
    let shoppers = 0;
    let lost = 0;
    let held = 0;
    for (let { day, weekday } = stock, end = day + days; day < end;) {
      if (stock.isDue()) this.receive();
      const order = ordersOn[weekday] ? rule.order(stock) : 0;
      if (order > 0) {
        stock.add(day + leadTime, order);
        if (leadTime === 0) this.receive();
      }
      // Each day has its own numbers, so that rules which differ for a while still share its luck.
      if (hasChance) this.random.jumpTo(day);
      const oldest = oldestFirst[day];
      const freshest = freshestFirst[day];
      shoppers += oldest + freshest;
      if (oldest > 0) lost += this.serve(oldest, false);
      if (freshest > 0) lost += this.serve(freshest, true);

      const { first } = stock;
      if (first < stock.shelved && day - arrivals[first] === life - 1) {
        ledger.expired += units[first];
        stock.take(first, units[first]);
      }
      held += stock.onShelf;
      if (spoilChance > 0) this.spoil();
      stock.day = ++day;
      stock.weekday = weekday = weekday === DAYS_A_WEEK - 1 ? 0 : weekday + 1;
    }
    ledger.days += days;
    ledger.shoppers += shoppers;
    ledger.lost += lost;
    ledger.held += held;
    ledger.sold = ledger.delivered - ledger.expired - ledger.spoiled - stock.onShelf;
  }

  private receive(): void {
    const units = this.stock.receive();
    this.ledger.deliveries++;
    this.ledger.delivered += units;
    this.ledger.spent += this.product.terms.costOf(units);
  }

  /** Gives the number who found the shelf empty. */
  private serve(shoppers: number, takesFreshest: boolean): number {
    const { stock } = this;
    while (shoppers > 0 && stock.first < stock.shelved) {
      const lot = takesFreshest ? stock.shelved - 1 : stock.first;
      const units = stock.units[lot];
      let sold = shoppers < units ? shoppers : units;
      if (this.hasChance) {
        const purchases = this.purchases[stock.day - stock.arrivals[lot]];
        sold = purchases.successes(this.random, shoppers, units);
        shoppers -= purchases.used;
      } else shoppers -= sold;
      stock.take(lot, sold);
    }
    return shoppers;
  }

  private spoil(): void {
    const { stock } = this;
    const { units } = stock;
    for (let lot = stock.first; lot < stock.shelved; lot++) {
      const spoiled = this.spoilage.successes(this.random, units[lot], units[lot]);
      this.ledger.spoiled += spoiled;
      stock.take(lot, spoiled);
    }
  }
}
