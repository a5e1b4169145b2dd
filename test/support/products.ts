import fc from "fast-check";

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
    family("linear", between(0, 1)),
    family("polynomial", spreadOver(0.2, 6)),
    family("concave", spreadOver(0.3, 8)),
    family("exponential", spreadOver(0.01 / life, 6 / life)),
  );
}

/** Tables with kinks, and with a step wherever two ages coincide. */
function tableDemands(life) {
  const point = fc.tuple(fc.integer({ min: 1, max: 8 }), between(0, 1));
  return fc.array(point, { minLength: 1, maxLength: 5 }).map((points) => {
    const ages = points.map(([eighths]) => (life * eighths) / 8).sort((a, b) => a - b);
    const rates = points.map(([, rate]) => rate).sort((a, b) => b - a);
    return { demand: [[0, 1], ...ages.map((age, index) => [age, rates[index]])], shape: 0 };
  });
}

const formulaDemands = fc.record({
  demand: fc.constantFrom(
    "rate/(1+5*shape*t/shelf_life)",
    "rate*IF(t<=shelf_life/3, 1, shape)",
    "rate*MAX(0, 1-(1+shape)*t/shelf_life)",
  ),
  shape: between(0.05, 0.95),
});

const anyDemands = (life) =>
  fc.oneof({ arbitrary: familyDemands(life), weight: 3 }, tableDemands(life), formulaDemands);

/** Products in every regime: holding and order cost are drawn in proportion to the margin. */
export function productsWith(demands) {
  return spreadOver(1, 60).chain((life) =>
    fc
      .record({
        cost: spreadOver(0.2, 100),
        markup: spreadOver(0.05, 3),
        rate: spreadOver(1, 1000),
        erosion: fc.oneof(maybe(spreadOver(0.01, 0.1)), spreadOver(0.1, 4)),
        burden: spreadOver(0.001, 0.8),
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

/** Products with any mix of options, each on the scale at which it can bind. */
export const productsWithTerms = products.chain((product) => {
  const { cost, rate, shelf_life: life } = product;
  const units = (low, high) => spreadOver(low, high).map((share) => share * rate * life);
  const breaks = fc.tuple(units(0.03, 0.5), between(0.8, 1)).map(([from, share]) => [
    [from, cost * share],
    [2.5 * from, cost * share * share],
  ]);
  return fc
    .record({
      age_at_receipt: maybe(between(0, life / 9)),
      decay: maybe(spreadOver(0.01 / life, 1 / life)),
      holding_rate: maybe(spreadOver(0.001 / life, 0.2 / life)),
      salvage: maybe(between(-0.3 * cost, 0.64 * cost)),
      case_pack: maybe(units(0.01, 0.4)),
      min_order: maybe(units(0.02, 0.6)),
      max_order: maybe(units(0.1, 1.5)),
      delivery_interval: maybe(spreadOver(life / 40, life / 2)),
      lead_time: maybe(between(0, life)),
      price_breaks: maybe(breaks),
    })
    .map((options) => ({ ...product, ...options }));
});
