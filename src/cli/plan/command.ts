import { type Command, Option } from "commander";
import { planCatalogue } from "../../catalogue/plan/planner";
import { DETAILED_COLUMNS, PLAN_COLUMNS, resultRow } from "../../catalogue/plan/result-columns";
import { Summary } from "../../catalogue/plan/summary";
import { PLANNING } from "../../tables/purpose";
import { counted, figure } from "../../wording";
import { type Job, type Report, tableCommand, type TableOptions } from "../table/command";
import { writeLines } from "../table/lines";
import { openCatalogue } from "../table/sales";
import { planJoint } from "./joint";
import { planWorkbook } from "./workbook";

interface PlanOptions extends TableOptions {
  readonly details?: boolean;
  readonly joint?: boolean;
}

const EXAMPLES = `  shelflife plan products.csv --set order_cost=5 --set holding=0.02
  shelflife plan products.csv --sales till.csv --set order_cost=5 --set holding=0.02
  shelflife plan products.csv --joint --set shared_cost=40 --set delivery_interval=1
  shelflife plan export.xlsx --sheet Dairy --column "Buy=cost" \\
    --column "Sold=rate per week" --set "holding_rate=25% per year" \\
    --set order_cost=5 --out plan.xlsx`;

const JOINT =
  "plan each supplier's deliveries together; --set then takes supplier, shared_cost and min_value too";

export function planCommand(): Command {
  return tableCommand("plan", { examples: EXAMPLES, purpose: PLANNING, work: plan })
    .description("plan every product in a list: CSV, TSV, xlsx, xls or ods")
    .option("--details", "add waste per day and the gain over today's cycle")
    .addOption(new Option("--joint", JOINT).conflicts("details"));
}

async function plan(job: Job<PlanOptions>): Promise<Report> {
  if (job.options.joint) return planJoint(job);
  const table = await openCatalogue(job, PLANNING);
  const { details } = job.options;
  const columns = details ? DETAILED_COLUMNS : PLAN_COLUMNS;
  const summary = new Summary();
  const tally = await writeLines(job, {
    columns,
    workbook: (batches) => planWorkbook({ file: job.file, table, columns, summary }, batches),
    outcomes: planCatalogue({ ...table, compares: details }),
    lineOf(outcome) {
      summary.add(outcome);
      return resultRow(outcome, columns);
    },
  });
  const { losing, compared, gain } = summary;
  const findings = [
    losing > 0 && `Losing money at any cycle: ${counted(losing)}.`,
    compared > 0 && `Gain over today's cycles: ${figure(gain)} a day, on ${counted(compared)}.`,
  ];
  return { table, tally, findings };
}
