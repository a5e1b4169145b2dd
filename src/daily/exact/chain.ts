import { IntegerList, KeyIndex } from "../../numerics/key-index";
import type { Product } from "../product";
import type { Stock } from "../shop/stock";
import type { Task } from "../task";
import { Codec } from "./codec";

/** Each is a new state, or a choice that leads to one. */
const STEPS_AT_A_STRETCH = 8192;

/** Where a shopper of one stream leads from each state. */
export class Picks {
  /** The state with that unit sold, which always comes earlier; the same one if there is none. */
  readonly after = new IntegerList();
  /** The selling day of that unit; the life if there is none. */
  readonly ages = new IntegerList();
}

/** All that can happen on one day of the period. A state is the stock after the morning's order. */
export class Day {
  /** The stocks before the order. */
  readonly mornings = new KeyIndex();
  /** The states that a morning can choose are `choices` from its entry here up to the next's. */
  readonly firstChoices = new IntegerList();
  readonly choices = new IntegerList();
  /** The order that leads to each choice. */
  readonly orders = new IntegerList();

  readonly oldest = new Picks();
  readonly freshest = new Picks();
  /** If the day closes in a state: the units that expire, those that stay, and the next morning. */
  readonly expiring = new IntegerList();
  readonly staying = new IntegerList();
  readonly nextMornings = new IntegerList();
  /** For each lot that may spoil: its state, its slot, its units, and the state with one less. */
  readonly spoilable = new IntegerList();

  /** Whether some morning has not been followed up yet. */
  get isOpen(): boolean {
    return this.firstChoices.length <= this.mornings.size;
  }

  get states(): number {
    return this.nextMornings.length;
  }
}

export interface Chain {
  readonly product: Product;
  readonly codec: Codec;
  readonly days: readonly Day[];
}

/** Calls `offer` with each order that a morning may place, from the smallest up. */
export type Offers = (stock: Stock, offer: (units: number) => void) => void;

export interface Extent {
  readonly largestLot: number;
  readonly mostStates: number;
  /** Every stock of up to so many units is a start, as an empty shop is. */
  readonly listedUpTo: number;
}

/** Every stock that these orders can lead to from an empty shop; nothing if there are too many. */
export function* chainOf(
  product: Product,
  offers: Offers,
  { largestLot, mostStates, listedUpTo }: Extent,
): Task<Chain | undefined> {
  const explorer = new Explorer(product, largestLot, mostStates);
  const { days, codec } = explorer;
  for (const day of days) day.firstChoices.push(0);
  // With no lead time, a buyer may count a fresh lot before ordering.
  const slots = product.life + Math.max(0, product.leadTime - 1);
  for (const { mornings } of listedUpTo > 0 ? days : [days[0]]) {
    codec.forEachKey(slots, listedUpTo, (key) => mornings.add(key));
    yield;
  }
  for (let next = 0; next >= 0; next = days.findIndex((day) => day.isOpen)) {
    explorer.explore(next, offers);
    if (explorer.room < 0) return undefined;
    yield;
  }
  return { product, codec, days };
}

class Explorer {
  readonly days: Day[];
  readonly codec: Codec;
  private readonly states: KeyIndex[];
  private readonly offered = new IntegerList();

  constructor(
    private readonly product: Product,
    largestLot: number,
    /** For more states. Negative once it has run out, or a stock has had no key. */
    public room: number,
  ) {
    this.codec = new Codec(product, largestLot);
    this.days = Array.from({ length: product.period }, () => new Day());
    this.states = this.days.map(() => new KeyIndex());
  }

  /** Follows up some of the mornings of a weekday that have not been yet. */
  explore(weekday: number, offers: Offers): void {
    const { codec, offered } = this;
    const day = this.days[weekday];
    const { mornings, firstChoices, choices, orders } = day;
    const offer = (units: number): void => offered.push(units);
    const stop = day.states + choices.length + STEPS_AT_A_STRETCH;
    while (day.isOpen && this.room >= 0 && day.states + choices.length < stop) {
      const morning = mornings.keys[firstChoices.length - 1];
      codec.read(morning);
      offered.length = 0;
      if (this.product.ordersOn[weekday]) offers(codec.stockOn(weekday), offer);
      else offer(0);
      for (let choice = 0; choice < offered.length; choice++) {
        if (choice > 0) codec.read(morning);
        choices.push(this.stateOf(weekday, codec.keyWithOrder(offered.values[choice])));
        orders.push(offered.values[choice]);
      }
      firstChoices.push(choices.length);
    }
  }

  /** Adds a state if it is new, after all those that sales and spoilage lead to from it. */
  private stateOf(weekday: number, key: number): number {
    if (!(key <= Number.MAX_SAFE_INTEGER)) this.room = -1;
    if (this.room < 0) return 0;
    const known = this.states[weekday].placeOf(key);
    if (known >= 0) return known;

    const { codec } = this;
    const { life, freshestFirst, spoilChance, period } = this.product;
    const { slots, units } = codec;
    codec.read(key);
    let shelved = 0;
    let onShelf = 0;
    while (shelved < codec.lots && slots[shelved] < life) onShelf += units[shelved++];
    const expiring = shelved > 0 && slots[0] === 0 ? units[0] : 0;
    const oldestAge = shelved > 0 ? life - 1 - slots[0] : life;
    const freshestAge = shelved > 0 ? life - 1 - slots[shelved - 1] : life;
    const nextKey = codec.key(1);
    const oldestKey = shelved > 0 && freshestFirst < 1 ? codec.keyWithOneLess(0) : -1;
    const freshestKey = shelved > 0 && freshestFirst > 0 ? codec.keyWithOneLess(shelved - 1) : -1;

    const day = this.days[weekday];
    for (let lot = 0; spoilChance > 0 && lot < shelved; lot++) {
      codec.read(key);
      this.stateOf(weekday, codec.keyWithOneLess(lot));
    }
    const afterOldest = oldestKey < 0 ? -1 : this.stateOf(weekday, oldestKey);
    const afterFreshest = freshestKey < 0 ? -1 : this.stateOf(weekday, freshestKey);
    const state = this.states[weekday].add(key);
    this.room--;
    if (freshestFirst < 1) {
      day.oldest.after.push(afterOldest < 0 ? state : afterOldest);
      day.oldest.ages.push(oldestAge);
    }
    if (freshestFirst > 0) {
      day.freshest.after.push(afterFreshest < 0 ? state : afterFreshest);
      day.freshest.ages.push(freshestAge);
    }
    day.expiring.push(expiring);
    day.staying.push(onShelf - expiring);
    const { mornings } = this.days[(weekday + 1) % period];
    const morning = mornings.placeOf(nextKey);
    day.nextMornings.push(morning < 0 ? mornings.add(nextKey) : morning);
    if (spoilChance > 0) this.noteSpoilable(weekday, key, state, shelved);
    return state;
  }

  private noteSpoilable(weekday: number, key: number, state: number, shelved: number): void {
    const { codec } = this;
    const { spoilable } = this.days[weekday];
    codec.read(key);
    for (let lot = codec.slots[0] === 0 ? 1 : 0; lot < shelved; lot++) {
      spoilable.push(state);
      spoilable.push(codec.slots[lot]);
      spoilable.push(codec.units[lot]);
      spoilable.push(this.states[weekday].placeOf(codec.keyWithOneLess(lot)));
    }
  }
}
