import { readItem } from "../../src/cells/item";
import { classicOrder } from "../../src/model/classic";
import { EXAMPLE } from "../support/products";

const classicFor = (changes, options) =>
  classicOrder(readItem({ ...EXAMPLE, ...changes, options }));

test("with steady demand the classic EOQ earns what it expects", () => {
  expect(classicFor({ demand: "constant" })).toMatchObject({
    quantity: 200,
    cycle: 10,
    outcome: { surplus: 0, profit: 10 },
  });
});

test("with falling demand what it does not sell is cleared", () => {
  const { outcome } = classicFor({ demand: "linear", shape: 0.6 });
  expect(outcome.surplus).toBeCloseTo(20, 10);
});

test("on delivery days it takes the nearest, and orders for that long", () => {
  expect(classicFor({}, { delivery_interval: 7 }).outcome).toMatchObject({
    cycle: 7,
    quantity: 140,
  });
});

test("without a holding cost it has no answer", () => {
  expect(classicFor({ holding: 0 })).toBeUndefined();
});
