import { binomial, sum } from "./world";

/** Chances by shelf, with shelves as text so that equal ones meet. */
const add = (chances, shelf, chance) => chances.set(shelf, (chances.get(shelf) ?? 0) + chance);
const unitsOf = (shelf) => Array.from(shelf, (letter: string) => letter.charCodeAt(0));
const textOf = (units) => String.fromCharCode(...units);
const withUnits = (shelf, place, units) =>
  shelf.slice(0, place) + String.fromCharCode(units) + shelf.slice(place + 1);

/** The shelves that a stream of shoppers may leave, one shopper after another. */
function afterShoppers(world, shelves, crowd, takesFreshest, totals) {
  const after = new Map();
  let more = 1;
  for (const chance of crowd) {
    more -= chance;
    const next = new Map();
    for (const [shelf, weight] of shelves) {
      add(after, shelf, weight * chance);
      const place = shelf.search(takesFreshest ? /[^\0]\0*$/ : /[^\0]/);
      const buys = place < 0 ? 0 : world.buys[place];
      if (place < 0) totals.lost += weight * more;
      totals.sold += weight * more * buys;
      if (buys > 0) add(next, withUnits(shelf, place, shelf.charCodeAt(place) - 1), weight * buys);
      if (buys < 1) add(next, shelf, weight * (1 - buys));
    }
    shelves = next;
  }
  return after;
}

/** What a day brings on average, and the chance of each shelf on the morning after. */
function dayOf(world, weekday, opening) {
  const totals = { sold: 0, lost: 0, expired: 0, kept: 0 };
  let shelves = new Map([[opening, 1]]);
  world.crowds[weekday].forEach((crowd, stream) => {
    shelves = afterShoppers(world, shelves, crowd, stream === 1, totals);
  });
  let nights = new Map();
  for (const [shelf, chance] of shelves) {
    totals.expired += chance * shelf.charCodeAt(0);
    totals.kept += chance * sum(unitsOf(shelf.slice(1)));
    add(nights, shelf.slice(1), chance);
  }
  for (let place = 0; world.spoils > 0 && place < world.life - 1; place++) {
    const thinned = new Map();
    for (const [shelf, chance] of nights) {
      binomial(shelf.charCodeAt(place), 1 - world.spoils).forEach((share, left) =>
        add(thinned, withUnits(shelf, place, left), chance * share),
      );
    }
    nights = thinned;
  }
  const { price, salvage, holding, shortage_cost } = world;
  const income = price * totals.sold + salvage * totals.expired;
  const money = income - holding * totals.kept - shortage_cost * totals.lost;
  return { ...totals, money, nights: [...nights].filter(([, chance]) => chance > 1e-13) };
}

/** Every morning that a Monday leads to, each with a move for each of its `ordersFor`. */
async function explore(world, ordersFor, start = Array(world.life + world.lead - 1).fill(0)) {
  const { life, period } = world;
  const mornings = [{ weekday: 0, stock: textOf(start), moves: [] }];
  const places = new Map([[`0${mornings[0].stock}`, 0]]);
  const days = new Map();
  for (const { weekday, stock, moves } of mornings) {
    const orders = world.canOrder[weekday] ? await ordersFor(weekday, unitsOf(stock)) : [0];
    for (const order of orders) {
      if (!world.allows(order)) throw new Error(`An order of ${order} breaks the terms.`);
      const ordered = stock + textOf([order]);
      const shelf = ordered.slice(0, life);
      if (!days.has(weekday + shelf)) days.set(weekday + shelf, dayOf(world, weekday, shelf));
      const day = days.get(weekday + shelf);
      const next = day.nights.map(([left]) => {
        const morning = { weekday: (weekday + 1) % period, stock: left + ordered.slice(life) };
        const key = morning.weekday + morning.stock;
        if (!places.has(key)) places.set(key, mornings.push({ ...morning, moves: [] }) - 1);
        return places.get(key);
      });
      day.chances ??= day.nights.map(([, chance]) => chance);
      moves.push({ order, day, next, profit: day.money - world.bill(order) });
    }
  }
  return mornings.map(({ moves }) => moves);
}

/** A rule's figures in the long run, from the share of days spent in each state. */
export async function valueByChain(world, rule) {
  const moves = (await explore(world, async (...morning) => [await rule(...morning)])).flat();
  let shares = new Float64Array(moves.length).fill(1, 0, 1);
  for (let change = 1; change > 1e-10;) {
    // Some stay put, or the weekdays would go round for ever.
    const later = shares.map((share) => 0.3 * share);
    moves.forEach(({ next, day: { chances } }, from) => {
      for (let to = 0; to < next.length; to++) later[next[to]] += 0.7 * shares[from] * chances[to];
    });
    const total = sum(later);
    change = sum(later.map((share, state) => Math.abs(share / total - shares[state])));
    shares = later.map((share) => share / total);
  }
  const mean = (of) => sum(moves.map((move, state) => shares[state] * of(move)));
  const bought = mean(({ order }) => order);
  return {
    profit: mean(({ profit }) => profit),
    fill_rate: 1 - mean(({ day }) => day.lost) / world.rate,
    waste_share: bought > 1e-8 ? 1 - mean(({ day }) => day.sold) / bought : 0,
    deliveries: 7 * mean(({ order }) => Math.sign(order)),
  };
}

/**
 * The highest profit of any rule that never has more than `most` in stock and under way, and by how
 * much each order on a Monday with the stock `start` is worse than the best.
 */
export async function optimumOf(world, most, start = undefined) {
  const orders = Array.from({ length: most + 1 }, (_, units) => units).filter(world.allows);
  const ordersFor = (_, stock) => orders.filter((units) => units + sum(stock) <= most);
  const mornings = await explore(world, ordersFor, start);
  let worths = mornings.map(() => 0);
  const worthOf = ({ profit, next, day }) => {
    for (let to = 0; to < next.length; to++) profit += day.chances[to] * worths[next[to]];
    return profit;
  };
  const bestOf = (moves) => moves.reduce((best, move) => Math.max(best, worthOf(move)), -Infinity);
  for (;;) {
    const gains = mornings.map((moves, morning) => bestOf(moves) - worths[morning]);
    const high = gains.reduce((one, other) => Math.max(one, other));
    if (gains.every((gain) => high - gain < 1e-6 * world.price * world.rate)) {
      const regrets = mornings[0].map((move) => [move.order, bestOf(mornings[0]) - worthOf(move)]);
      return { optimum: high, regrets: new Map(regrets) };
    }
    worths = worths.map((worth, morning) => worth + 0.7 * (gains[morning] - gains[0]));
  }
}
