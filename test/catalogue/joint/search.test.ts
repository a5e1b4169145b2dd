import fc from "fast-check";
import { lorries } from "../../support/lorries";
import { forAll, spreadOver } from "../../support/products";
import { expectBestSchedule, expectMinimumMet } from "./against-enumeration";

test("enumeration finds no better schedule, with steps, price breaks and decay", () =>
  forAll(lorries, 40, async (lorry) => void (await expectBestSchedule(lorry))));

test("every visit meets a minimum value, and earns what all on every visit would", () =>
  forAll(
    fc.tuple(lorries, spreadOver(0.3, 3)),
    30,
    async (one) => void (await expectMinimumMet(one)),
  ));
