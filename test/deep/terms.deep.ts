import fc from "fast-check";
import { expectBestOrder } from "../support/brute-force";
import { casesOf, outcomesOf } from "../support/outcomes";
import { expectBestPrice, markets } from "../support/price-search";
import { productsWithTerms } from "../support/products";

const PRODUCTS = 50_000;

const lowestCost = ({ cost, price_breaks }) => price_breaks.at?.(-1)[1] ?? cost;
const hasShape = (family, shape) => (item) => item.demand === family && item.shape === shape;

/** Every bound that the manual states for an input. */
const BOUNDS = {
  "a cost of 0": (item) => item.cost === 0,
  "a price barely above cost": (item) => item.price < 1.01 * item.cost,
  "no holding cost": (item) => item.holding === 0,
  "no order cost": (item) => item.order_cost === 0,
  "linear demand that stays": hasShape("linear", 0),
  "linear demand that ends": hasShape("linear", 1),
  "polynomial demand that stays": hasShape("polynomial", 0),
  "exponential demand that stays": hasShape("exponential", 0),
  "concave demand near its bound": (item) => item.demand === "concave" && item.shape < 0.1,
  "a table that ends early": ({ demand }) => Array.isArray(demand) && demand.at(-1)[1] === 0,
  "stock that arrives nearly expired": (item) => item.age_at_receipt > 0.95 * item.shelf_life,
  "salvage at the lowest cost": (item) => item.salvage > 0 && item.salvage === lowestCost(item),
  "a disposal fee": (item) => item.salvage < 0,
  "a break from 0 units": (item) => item.price_breaks[0]?.[0] === 0,
  "a break that saves nothing": (item) => item.price_breaks[0]?.[1] === item.cost,
  "one quantity allowed": (item) => item.max_order > 0 && item.min_order === item.max_order,
  "one delivery a life": (item) => item.delivery_interval === item.shelf_life,
  "a case of half a life's sales": (item) => item.case_pack > (item.rate * item.shelf_life) / 2,
};

test("brute force finds no better order for 50,000 products with terms", async () => {
  const kinds = await outcomesOf(productsWithTerms, PRODUCTS, expectBestOrder);
  // A clean run means little unless the products reach every kind of answer.
  expect(kinds.size).toBe(6);
  expect(Math.min(...kinds.values())).toBeGreaterThan(500);
});

test("each bound is reached by a hundred of those products or more", () => {
  const products = casesOf(productsWithTerms, PRODUCTS);
  const seldom = Object.keys(BOUNDS).filter((name) => products.filter(BOUNDS[name]).length < 100);
  expect(seldom).toEqual([]);
});

test("a scan finds no better price for 3,000 products with terms", async () => {
  await outcomesOf(fc.tuple(productsWithTerms, markets), 3000, expectBestPrice);
});
