import { planJointly } from "../catalogue/joint/planner";
import { jointRow } from "../catalogue/joint/result-columns";
import { Pacer } from "../numerics/pacer";
import { JOINT_PLANNING } from "../tables/purpose";
import { respond } from "./answers";
import { onlyColumns } from "./only-columns";
import { readCatalogue, SALES_PAIRS } from "./sales-arguments";
import { readPairs } from "./table-arguments";

/**
 * Plans each supplier's deliveries together: how often the lorry comes, and which products are on each visit.
 * @customfunction JOINT_PLAN JOINT_PLAN
 * @param table Your list of products with its header row, such as Product, Supplier, Price, Cost, Daily sales and Shelf life.
 * @param options Name, value pairs: "shared_cost" of a visit, "min_value" that it must bring, or a value for rows that lack it.
 */
export function jointPlan(table: unknown[][], options?: unknown[][][]): Promise<unknown[][]> {
  return respond(async () => {
    const pairs = readPairs(options, JOINT_PLANNING, [...SALES_PAIRS, "only"]);
    const pacer = new Pacer();
    const { outcomes } = await planJointly(
      await readCatalogue(table, pairs, JOINT_PLANNING),
      pacer,
    );
    return onlyColumns(await pacer.map(outcomes, jointRow), pairs.get("only"));
  });
}
