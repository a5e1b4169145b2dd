import {
  excessOverLearned,
  expectExactProfit,
  expectPublishedOptimum,
  expectZipkinsCost,
} from "../daily/support/checks";
import { casesOf, ZIPKIN } from "../daily/support/reference";
import { sum } from "../daily/support/world";

test.each(casesOf("exact"))("exact case %# earns its optimum", expectExactProfit);

test.each(casesOf("published optimum"))(
  "published case %# costs its optimum",
  expectPublishedOptimum,
);

test("the larger published cases cost what the learned rule does", async () => {
  const excesses = [];
  for (const each of casesOf("published best")) {
    // A small cost is the hardest to measure to a share of itself.
    excesses.push(await excessOverLearned(each, each.learned < 30 ? 3e6 : 6e5));
  }
  const [mean, most] = [sum(excesses) / excesses.length, Math.max(...excesses)];
  console.log(`Cost over the learned rule's: ${100 * mean}% on average, ${100 * most}% at most`);
  expect(mean).toBeLessThan(0.01);
  expect(most).toBeLessThan(0.03);
});

test.each(ZIPKIN)("Zipkin's case %# costs its optimum", (each) => expectZipkinsCost(each, 1e6));
