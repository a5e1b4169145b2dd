import path from "node:path";
import { planCommand } from "../../src/cli/plan/command";
import { openCatalogue } from "../../src/cli/table/sales";
import { ProgressBar } from "../../src/cli/table/progress";
import { assumptionsOf } from "../../src/tables/layout";
import { PLANNING } from "../../src/tables/purpose";
import { readAllRows } from "../../src/tables/rows/read-rows";
import CASES from "../fixtures/exports/cases.json";
import { near } from "../support/read-table";

/** What the command reads from a file, short of planning it. */
async function read({ file, flags }) {
  const command = planCommand();
  command.parseOptions(flags);
  const bar = new ProgressBar({ write() {} });
  const job = {
    file: path.join(__dirname, "../fixtures/exports", file),
    options: command.opts(),
    bar,
  };
  const table = await openCatalogue(job, PLANNING);
  const outcomes = await readAllRows(table, (row) => {
    const { options, ...inputs } = row.item();
    return { product: row.product, ...inputs, ...options };
  });
  return {
    products: outcomes.filter((one) => "price" in one),
    told: assumptionsOf(table.layout).join(" "),
  };
}

// The files have invented values in the layouts of real ones. Their readings are model-labelled.
test.each(CASES)("$file: $kind", async (one) => {
  const { products, told, message } = await read(one).catch((error) => error);
  const refusal = one.refusal ?? (message && one.or_refusal);
  if (refusal) return expect(message).toMatch(new RegExp(refusal));
  expect(message).toBeUndefined();
  const expected = one.read.map((inputs) =>
    near({
      case_pack: 0,
      min_order: 0,
      ...inputs,
      product: expect.stringMatching(`^${inputs.product}`),
    }),
  );
  expect(products).toMatchObject(expected);
  expect(told).toMatch(new RegExp(one.says ?? ""));
});
