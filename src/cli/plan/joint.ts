import path from "node:path";
import { totalsOf } from "../../catalogue/joint/overview";
import { type JointOutcome, planJointly } from "../../catalogue/joint/planner";
import { JOINT_COLUMNS, jointRow } from "../../catalogue/joint/result-columns";
import { bookSheetOf } from "../../files/sheet-writer/book-sheet";
import { streamedSheet } from "../../files/sheet-writer/streamed-sheet";
import { Pacer } from "../../numerics/pacer";
import { deliveriesSheet } from "../../reports/joint/deliveries";
import { jointListSheet } from "../../reports/joint/plan-list";
import { JOINT_PLANNING } from "../../tables/purpose";
import type { Passed } from "../../tables/rows/read-rows";
import { counted, figure } from "../../wording";
import type { Job, Report } from "../table/command";
import { writeLines } from "../table/lines";
import { openCatalogue } from "../table/sales";

/** `shelflife plan --joint`. A supplier's rows may lie anywhere, so it holds the whole catalogue. */
export async function planJoint(job: Job): Promise<Report> {
  const table = await openCatalogue(job, JOINT_PLANNING);
  const pacer = new Pacer();
  const plan = await planJointly(table, pacer, (share) => job.bar.show(share));
  const tally = await writeLines<Exclude<JointOutcome, Passed>>(job, {
    columns: JOINT_COLUMNS,
    outcomes: [plan.outcomes],
    lineOf: jointRow,
    async workbook(batches) {
      const report = await deliveriesSheet(plan, path.basename(job.file), pacer);
      return { sheets: [streamedSheet(jointListSheet, batches), bookSheetOf(report)] };
    },
  });
  const { profit, gain, losing } = totalsOf(plan);
  const findings = plan.suppliers.length > 0 && [
    `Suppliers: ${counted(plan.suppliers.length)}. Profit: ${figure(profit)} a day.`,
    `Gain over ordering each product alone: ${figure(gain)} a day.`,
    losing > 0 && `Losing money after their share of the visits: ${counted(losing)}.`,
  ];
  return { table, tally, findings: findings || [] };
}
