import fc from "fast-check";
import { FORMULA_DEMANDS } from "./cash-flows";

/** Runs a seeded property. PROPERTY_RUNS multiplies the number of cases, for a deeper look. */
export function forAll(arbitrary, runs, property) {
  const numRuns = runs * Number(process.env.PROPERTY_RUNS ?? 1);
  return fc.assert(fc.asyncProperty(arbitrary, property), {
    seed: 2021,
    numRuns,
    endOnFailure: true,
  });
}

export const between = (low, high) =>
  fc
    .noBias(fc.integer({ min: 0, max: 10_000 }))
    .map((step) => low + ((high - low) * step) / 10_000);

export const spreadOver = (low, high) => between(Math.log(low), Math.log(high)).map(Math.exp);

const maybe = (arbitrary) => fc.oneof(fc.constant(0), arbitrary);

/** Faults gather at bounds and ties, which a draw from a range all but never hits. */
const orExactly = (arbitrary, ...values) =>
  fc.oneof({ arbitrary, weight: 3 }, fc.constantFrom(...values));

/** Mostly from `low` to `high`, and now and then as far out as `least` and `most`. */
const withTails = (least, low, high, most) =>
  fc.oneof({ arbitrary: spreadOver(low, high), weight: 6 }, spreadOver(least, most));

export const EXAMPLE = {
  price: 2,
  cost: 1,
  holding: 0.05,
  order_cost: 50,
  shelf_life: 30,
  demand: "exponential",
  rate: 20,
  shape: 0.01,
};

export const FORMULAS = {
  constant: "rate",
  linear: "rate*(1-shape*t/shelf_life)",
  polynomial: "rate*(1-t/shelf_life)^shape",
  concave: "rate*(1-(t/shelf_life)^shape)",
  exponential: "rate*EXP(-shape*t)",
};

export function familyDemands(life) {
  const family = (demand, shape) => fc.record({ demand: fc.constant(demand), shape });
  return fc.oneof(
    family("constant", fc.constant(0)),
    family("linear", orExactly(between(0, 1), 0, 1)),
    family("polynomial", orExactly(spreadOver(0.2, 12), 0, 1)),
    family("concave", orExactly(spreadOver(0.3, 12), 1)),
    family("exponential", orExactly(spreadOver(0.01 / life, 12 / life), 0)),
  );
}

/** Tables with kinks, and with a step wherever two ages coincide. */
function tableDemands(life) {
  const point = fc.tuple(fc.integer({ min: 1, max: 8 }), orExactly(between(0, 1), 0, 0.5, 1));
  return fc.array(point, { minLength: 1, maxLength: 5 }).map((points) => {
    const ages = points.map(([eighths]) => (life * eighths) / 8).sort((a, b) => a - b);
    const rates = points.map(([, rate]) => rate).sort((a, b) => b - a);
    return { demand: [[0, 1], ...ages.map((age, index) => [age, rates[index]])], shape: 0 };
  });
}

const formulaDemands = fc.record({
  demand: fc.constantFrom(...Object.keys(FORMULA_DEMANDS)),
  shape: between(0.05, 0.95),
});

/** Curves that are all but a cliff, at one end of the life or the other. */
const extremeDemands = fc.record({
  demand: fc.constantFrom("polynomial", "concave"),
  shape: fc.oneof(spreadOver(0.02, 0.3), spreadOver(12, 60)),
});

const anyDemands = (life) =>
  fc.oneof(
    { arbitrary: familyDemands(life), weight: 6 },
    { arbitrary: tableDemands(life), weight: 2 },
    { arbitrary: formulaDemands, weight: 2 },
    extremeDemands,
  );

/** Products in every regime: holding and order cost are drawn in proportion to the margin. */
export function productsWith(demands) {
  return spreadOver(1, 60).chain((life) =>
    fc
      .record({
        cost: spreadOver(0.2, 100),
        markup: withTails(0.001, 0.05, 3, 50),
        rate: spreadOver(1, 1000),
        erosion: fc.oneof(maybe(spreadOver(0.01, 0.1)), spreadOver(0.1, 4)),
        burden: withTails(0.0001, 0.001, 0.8, 5),
        demand: demands(life),
      })
      .map(({ cost, markup, rate, erosion, burden, demand }) => ({
        price: cost * (1 + markup),
        cost,
        holding: (erosion * cost * markup) / life,
        order_cost: burden * cost * markup * rate * life,
        shelf_life: life,
        rate,
        ...demand,
      })),
  );
}

export const products = productsWith(anyDemands);

/** Any mix of options, each on the scale at which it can bind, and up to its bounds. */
const withAnyTerms = products.chain((product) => {
  const { cost, rate, shelf_life: life } = product;
  const units = (low, high) => spreadOver(low, high).map((share) => share * rate * life);
  const breaks = fc
    .array(fc.tuple(units(0.02, 0.5), orExactly(between(0.7, 1), 1)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((steps) => {
      let [from, unitCost] = [0, cost];
      return steps.map(([more, share]) => [(from += more), (unitCost *= share)]);
    });
  return fc
    .record({
      order_cost: fc.oneof(
        { arbitrary: fc.constant(product.order_cost), weight: 7 },
        fc.constant(0),
      ),
      // Some of the demands end after an eighth of the life.
      age_at_receipt: maybe(between(0, (product.demand in FORMULAS ? 0.999 : 0.12) * life)),
      decay: maybe(spreadOver(0.01 / life, 5 / life)),
      holding_rate: maybe(spreadOver(0.001 / life, 1 / life)),
      salvage: maybe(fc.oneof(between(-1, 1), orExactly(between(0.8, 1), 1))),
      case_pack: maybe(units(0.005, 0.6)),
      min_order: maybe(units(0.02, 1.2)),
      max_order: maybe(maybe(units(0.02, 1.5))),
      delivery_interval: maybe(maybe(orExactly(spreadOver(life / 300, life), life, life / 3))),
      lead_time: maybe(between(0, life)),
      price_breaks: maybe(breaks),
    })
    .map((options) => withSalvageAsShare({ ...product, ...options }));
});

function withSalvageAsShare(item) {
  return { ...item, salvage: item.salvage * (item.price_breaks.at?.(-1)[1] ?? item.cost) };
}

/** Round numbers, so that sell-outs, steps, breaks, delivery days and limits coincide. */
const withRoundTerms = fc
  .record({
    price: fc.constantFrom(1.5, 2, 3, 5),
    cost: fc.constantFrom(1, 1, 1, 1, 0),
    holding: fc.constantFrom(0, 0.01, 0.05, 0.1, 0.2, 0.25, 0.5),
    order_cost: fc.constantFrom(0, 1, 5, 10, 20, 50, 100),
    shelf_life: fc.constantFrom(3, 5, 7, 10, 14, 21, 30),
    rate: fc.constantFrom(5, 10, 20, 100 / 3, 33.3333333333333, 33.3333333333334),
    decay: fc.constantFrom(0, 0, 0, 0, 0.1),
    age_at_receipt: fc.constantFrom(0, 0, 0, 1),
    salvage: fc.constantFrom(0, 0, -1, 0.5, 0.9, 1),
    case_pack: maybe(fc.constantFrom(1, 2.5, 5, 10, 12, 20, 50, 100)),
    min_order: maybe(fc.constantFrom(10, 20, 50, 100, 180, 300)),
    max_order: maybe(maybe(fc.constantFrom(20, 50, 100, 200))),
    delivery_interval: maybe(maybe(fc.constantFrom(0.1, 0.5, 1, 2, 3, 7))),
    breaks: maybe(fc.tuple(fc.constantFrom(0, 20, 50, 100), fc.constantFrom(0.5, 0.8, 0.9, 1))),
    curve: fc.oneof(
      fc.constantFrom(["constant", 0], ["linear", 1], ["polynomial", 2], ["exponential", 0.5]),
      fc.tuple(fc.constantFrom(2, 3, 5), fc.constantFrom(0, 0, 0.1, 0.5)).map(([age, share]) => [
        [
          [0, 1],
          [age, 1],
          [age, share],
        ],
        0,
      ]),
    ),
  })
  .map(({ curve: [demand, shape], breaks, ...item }) => {
    const price_breaks = breaks && item.cost && [breaks];
    return withSalvageAsShare({ ...item, demand, shape, price_breaks });
  });

/** The terms may clash, and with an order cost of 0 there may be no best cycle. */
export const productsWithTerms = fc.oneof({ arbitrary: withAnyTerms, weight: 2 }, withRoundTerms);

/** These have a best cycle whichever terms are dropped. */
export const productsWithOrderCost = productsWithTerms.filter((item) => item.order_cost > 0);
