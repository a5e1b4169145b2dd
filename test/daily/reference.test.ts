import { optimumOf } from "./support/chain";
import {
  excessOverLearned,
  expectExactProfit,
  expectOptimal,
  expectPublishedOptimum,
  expectZipkinsCost,
} from "./support/checks";
import { listableProducts } from "./support/products";
import { casesOf, ZIPKIN } from "./support/reference";
import { bestRuleOf } from "./support/rules";
import { worldOf } from "./support/world";

test.each(casesOf("exact"))("exact case %# earns its optimum", expectExactProfit);

test.each(casesOf("published optimum").slice(0, 12))(
  "published case %# costs its optimum",
  expectPublishedOptimum,
);

test("an optimum far from any simple rule is found", () =>
  expectPublishedOptimum(casesOf("published optimum")[40]));

test("a published case with no known optimum costs what the learned rule does", async () => {
  expect(await excessOverLearned(casesOf("published best")[2], 200_000)).toBeLessThan(0.03);
});

test("where nothing expires, the cost is Zipkin's", () => expectZipkinsCost(ZIPKIN[1], 200_000));

test.each(listableProducts(20))(
  "plain value iteration does no better on product %#",
  expectOptimal,
);

test.each([[[0, 0]], [[3, 1]], [[1, 2]], [[5, 2]], [[0, 5]]])(
  "the order is the best also for a stock of %j, which whole cases do not lead to",
  async (stock) => {
    const money = { price: 3, cost: 1, holding: 0.02, order_cost: 0.5 };
    const product = {
      ...money,
      shelf_life: 2,
      demand: "constant",
      rate: 3,
      lead_time: 1,
      case_pack: 3,
    };
    const { regrets } = await optimumOf(worldOf(product), 24, stock);
    expect(regrets.get(await bestRuleOf(product)(0, stock))).toBeLessThan(1e-4);
  },
);
