import { DAYS_A_WEEK } from "../../model/weekdays";
import type { Product } from "../product";
import type { Figures } from "../shop/ledger";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import { LARGEST_POSITION, statesFor, turnoverOf } from "./budget";
import { chainOf, type Offers } from "./chain";
import { Iteration, moneyOf, NOTHING, type Tariff } from "./iteration";

const TAIL = 1e-9;
/** The share of its scale to which each figure is worked out. */
const AIM = 1e-7;

/**
 * The figures of a rule that goes by the weekday and the stock alone, from its Markov chain.
 * Nothing if that takes too much work, or if the long run depends on the start.
 */
export function* exactFigures(
  product: Product,
  rule: Rule,
  work: number,
): Task<Figures | undefined> {
  const { meanShoppers } = product;
  const offers: Offers = (stock, offer) => {
    const units = rule.order(stock);
    const isTooMuch = stock.onShelf + stock.onOrder + units > LARGEST_POSITION;
    offer(isTooMuch ? LARGEST_POSITION : units);
  };
  const mostStates = Math.floor(statesFor({ ...product, serviceLevel: 0 }, work / 2));
  const extent = { largestLot: largestLotFor(product), mostStates, listedUpTo: 0 };
  const chain = yield* chainOf(product, offers, extent);
  if (!chain) return undefined;

  const iteration = new Iteration(chain, TAIL);
  const tariffs: [Tariff, number][] = [
    [moneyOf(product), turnoverOf(product)],
    [{ ...NOTHING, loss: 1 }, meanShoppers],
    [{ ...NOTHING, expiry: 1, night: product.spoilChance }, meanShoppers],
    [{ ...NOTHING, order: (units) => units }, meanShoppers],
    [{ ...NOTHING, order: () => 1 }, 1],
  ];
  const rates: number[] = [];
  for (const [tariff, scale] of tariffs) {
    const accuracy = { aim: AIM * scale, enough: 10 * AIM * scale, ample: work / 20, most: work };
    const { gain, isSettled } = yield* iteration.run(tariff, accuracy);
    if (!isSettled) return undefined;
    rates.push(Math.abs(gain) < accuracy.aim ? 0 : gain);
  }
  const [profit, lost, wasted, bought, deliveries] = rates;
  return {
    profit,
    error: 0,
    fill_rate: bought > 0 ? Math.max(0, 1 - lost / meanShoppers) : 0,
    waste_share: bought > 0 ? Math.min(1, wasted / bought) : 0,
    deliveries: DAYS_A_WEEK * deliveries,
    isExact: true,
  };
}

/** Smaller digits let more lots into a key. */
function largestLotFor({ life, leadTime }: Product): number {
  const slots = life + leadTime;
  return Math.max(30, Math.min(LARGEST_POSITION - 1, Math.floor(2 ** (52 / slots) / slots)));
}
