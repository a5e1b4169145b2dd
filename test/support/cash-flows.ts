import { call, cellsOf, column } from "./functions";

// The model by brute force: stock is stepped through time, and the cash flows are added up. Of the
// product's code it uses only DEMAND.

const STEPS = 2000;

function unitCostOf({ cost, price_breaks }, quantity) {
  const reached = (price_breaks || []).filter(([from]) => quantity >= from * (1 - 1e-9));
  return reached.at(-1)?.[1] ?? cost;
}

export function longestCycleOf(item, cost) {
  const { price, decay = 0, age_at_receipt = 0, holding_rate = 0 } = item;
  const holding = item.holding + holding_rate * cost;
  const marginGone = decay
    ? Math.log((price * decay + holding) / (cost * decay + holding)) / decay
    : (price - cost) / holding;
  return Math.min(item.shelf_life - age_at_receipt, marginGone);
}

/** The units that a cycle needs, and its profit per time for any quantity that covers them. */
export async function simulate(item, cycle) {
  const { shelf_life, demand, rate, shape, decay = 0, age_at_receipt = 0, salvage = 0 } = item;
  const step = cycle / STEPS;
  const times = Array.from({ length: STEPS }, (_, index) => (index + 0.5) * step);
  const ages = column(times.map((time) => age_at_receipt + time));
  const rates = (await cellsOf("DEMAND", ages, shelf_life, demand, rate, shape)).flat();
  const needed = rates.reduce((sum, now, at) => sum + now * Math.exp(decay * times[at]) * step, 0);

  function profitOf(quantity) {
    const cost = unitCostOf(item, quantity);
    const holding = item.holding + (item.holding_rate ?? 0) * cost;
    const kept = Math.exp((-decay * step) / 2);
    let stock = quantity;
    let cash = -item.order_cost - cost * quantity;
    for (const now of rates) {
      cash += (item.price * now - holding * (stock * kept - (now * step) / 2)) * step;
      stock = (stock * kept - now * step) * kept;
    }
    return (cash + salvage * stock) / cycle;
  }
  return { needed, profitOf };
}

export function meetsTerms(item, cycle, quantity) {
  const isWhole = (count) => Math.abs(count - Math.round(count)) < 1e-9 * count;
  return (
    (!item.case_pack || isWhole(quantity / item.case_pack)) &&
    (!item.delivery_interval || isWhole(cycle / item.delivery_interval)) &&
    quantity >= (item.min_order ?? 0) * (1 - 1e-9) &&
    quantity <= (item.max_order || Infinity) * (1 + 1e-9) &&
    cycle <= longestCycleOf(item, unitCostOf(item, quantity)) * (1 + 1e-9)
  );
}

export function demandAt({ shelf_life, demand, rate, shape }, age) {
  return call("DEMAND", age, shelf_life, demand, rate, shape);
}
