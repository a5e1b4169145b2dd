import { ruleOfSheet } from "./rules";
import { PlainShop, uniforms } from "./simulator";
import { sum, worldOf } from "./world";

const WEEK = [0, 1, 2, 3, 4, 5, 6];
const STARTS = 60;
const SHORT_LIST = 3;

/** The profit per day of a par sheet. Every sheet gets the same shoppers for the same seed. */
export function profitOfSheet(product, days, seed) {
  const world = worldOf(product);
  const door = new PlainShop(world, seed);
  const shoppers = Array.from({ length: days }, (_, day) => door.shoppersOn(day));
  return (levels) => {
    const [shop, rule] = [new PlainShop(world, seed), ruleOfSheet(product, levels)];
    shoppers.forEach((crowds, day) => shop.live(rule(day % 7, shop.stock), crowds));
    return (shop.totals.profit + product.cost * sum(shop.stock)) / days;
  };
}

function climb(levels, profitOf, firstStep) {
  let best = { levels, profit: profitOf(levels) };
  for (let step = firstStep, before; step >= 1; step = best === before ? step >> 1 : step) {
    before = best;
    for (const days of [WEEK, ...WEEK.map((day) => [day])]) {
      for (const [trigger, level] of [
        [1, 1],
        [1, 0],
        [0, 1],
        [-1, -1],
        [-1, 0],
        [0, -1],
      ]) {
        const moved = best.levels.map(({ reorder_at, par }, day) =>
          days.includes(day)
            ? { reorder_at: Math.min(reorder_at, par) + trigger * step, par: par + level * step }
            : { reorder_at, par },
        );
        const profit = profitOf(moved);
        if (profit > best.profit) best = { levels: moved, profit };
      }
    }
  }
  return best;
}

/** For a product with deliveries on any day: climbs from the best of many random sheets. */
export function searchedPar(product) {
  const {
    rate,
    lead_time,
    shelf_life,
    weekday_pattern: [weights],
  } = product;
  const [quickly, closely] = [2100, 14_000].map((days) => profitOfSheet(product, days, days));
  const uniform = uniforms(7);
  const starts = Array.from({ length: STARTS }, () => {
    const [span, idle] = [1 + Math.floor(shelf_life * uniform()), 0.6 * uniform()];
    const [safety, trigger] = [0.9 + 0.4 * uniform(), 0.5 + 0.5 * uniform()];
    const levels = WEEK.map((day) => {
      const ahead = Array.from({ length: lead_time + span }, (_, on) => weights[(day + on) % 7]);
      const par = Math.round((safety * 7 * rate * sum(ahead)) / sum(weights));
      return { reorder_at: uniform() < idle ? -1 : Math.round(trigger * par), par };
    });
    return { levels, profit: quickly(levels) };
  });
  const best = (sheets, count) => sheets.sort((a, b) => b.profit - a.profit).slice(0, count);
  const peaks = best(starts, SHORT_LIST)
    .map(({ levels }) => climb(levels, quickly, Math.ceil(rate / 2)).levels)
    .map((levels) => ({ levels, profit: closely(levels) }));
  return climb(best(peaks, 1)[0].levels, closely, Math.ceil(rate / 20)).levels;
}
