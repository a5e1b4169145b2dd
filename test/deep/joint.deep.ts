import fc from "fast-check";
import { expectBestSchedule, expectMinimumMet } from "../catalogue/joint/against-enumeration";
import { lorries } from "../support/lorries";
import { outcomesOf } from "../support/outcomes";
import { spreadOver } from "../support/products";

test("enumeration finds no better schedule for 3,000 suppliers", async () => {
  const kinds = await outcomesOf(lorries, 3000, expectBestSchedule);
  // A clean run means little unless the enumeration mostly reaches the optimum itself.
  expect(kinds.get("matched")).toBeGreaterThan(2500);
});

test("every visit meets the minimum value for 2,000 suppliers", async () => {
  const kinds = await outcomesOf(fc.tuple(lorries, spreadOver(0.3, 3)), 2000, expectMinimumMet);
  expect(kinds.get("binds")).toBeGreaterThan(400);
});
