import { sum } from "./world";

const BATCHES = 30;

/** Marsaglia's xorshift on 128 bits. */
export function uniforms(seed) {
  const words = Int32Array.of(123456789, 362436069, 521288629, seed);
  const next = () => {
    const mixed = words[0] ^ (words[0] << 11);
    const last = words[3];
    words[0] = words[1];
    words[1] = words[2];
    words[2] = last;
    words[3] = last ^ (last >>> 19) ^ mixed ^ (mixed >>> 8);
    return ((words[3] >>> 0) + 0.5) / 2 ** 32;
  };
  for (let draw = 0; draw < 50; draw++) next();
  return next;
}

/** A shop that opens empty on a Monday, and serves its shoppers one by one. */
export class PlainShop {
  day = 0;
  totals = { profit: 0, shoppers: 0, lost: 0, bought: 0, sold: 0, wasted: 0, deliveries: 0 };
  /** Without the place for this morning's order. */
  stock;
  private readonly arrival;
  private readonly luck;

  constructor(
    private readonly world,
    seed = 1,
  ) {
    this.stock = Array(world.life + world.lead - 1).fill(0);
    [this.arrival, this.luck] = [uniforms(2 * seed), uniforms(2 * seed + 1)];
  }

  /** Draws those who take the oldest, and those who take the freshest. */
  shoppersOn(day) {
    return this.world.crowds[day % 7].map((crowd) => this.draw(crowd));
  }

  live(order, shoppers = this.shoppersOn(this.day)) {
    const { world, stock, totals } = this;
    if (!world.allows(order) || (order > 0 && !world.canOrder[this.day % 7])) {
      throw new Error(`An order of ${order} on day ${this.day} breaks the terms.`);
    }
    stock.push(order);
    totals.profit -= world.bill(order);
    totals.bought += order;
    totals.deliveries += Math.sign(order);
    this.serve(shoppers[0], 0, 1);
    this.serve(shoppers[1], world.life - 1, -1);

    const expired = stock.shift();
    totals.wasted += expired;
    totals.profit += world.salvage * expired;
    for (let place = 0; place < world.life - 1; place++) {
      totals.profit -= world.holding * stock[place];
      for (let unit = world.spoils > 0 ? stock[place] : 0; unit > 0; unit--) {
        if (this.luck() >= world.spoils) continue;
        stock[place]--;
        totals.wasted++;
      }
    }
    this.day++;
  }

  private serve(shoppers, place, step) {
    const { world, stock, totals } = this;
    totals.shoppers += shoppers;
    for (; shoppers > 0; shoppers--) {
      while (place >= 0 && place < world.life && stock[place] === 0) place += step;
      if (place < 0 || place === world.life) break;
      if (world.buys[place] < 1 && this.luck() >= world.buys[place]) continue;
      stock[place]--;
      totals.sold++;
      totals.profit += world.price;
    }
    totals.lost += shoppers;
    totals.profit -= world.shortage_cost * shoppers;
  }

  private draw(chances) {
    let count = 0;
    for (let rest = this.arrival() - chances[0]; rest > 0 && count < chances.length - 1;) {
      rest -= chances[++count];
    }
    return count;
  }
}

/**
 * A rule's figures over so many days, after a warm-up. `rule` gives the order or its promise.
 * `error` is one standard error of the profit. Chance in the number of shoppers is taken out, at
 * the margin on a sale.
 */
export async function valueBySimulation(world, rule, days, seed = 1) {
  const shop = new PlainShop(world, seed);
  const length = 7 * Math.ceil(days / BATCHES / 7);
  const marks = [];
  while (marks.length <= BATCHES) {
    for (let day = 0; day < length; day++) {
      const order = world.canOrder[day % 7] ? rule(day % 7, shop.stock, shop.day) : 0;
      shop.live(typeof order === "number" ? order : await order);
    }
    const { profit, shoppers } = shop.totals;
    const luck = (world.price - world.cost) * (shoppers - world.rate * shop.day);
    marks.push({ ...shop.totals, profit: profit + world.cost * sum(shop.stock) - luck });
  }
  const total = (name) => marks[BATCHES][name] - marks[0][name];
  const profit = total("profit") / BATCHES / length;
  const gaps = marks.slice(1).map((mark, at) => (mark.profit - marks[at].profit) / length - profit);
  return {
    profit,
    error: Math.sqrt(sum(gaps.map((gap) => gap * gap)) / BATCHES / (BATCHES - 1)),
    fill_rate: 1 - total("lost") / total("shoppers"),
    waste_share: total("wasted") / total("bought"),
    deliveries: (7 * total("deliveries")) / BATCHES / length,
  };
}
