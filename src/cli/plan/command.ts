import { Command, Option } from "commander";
import { getSystemErrorMap } from "node:util";
import { DEFAULT_NAMES } from "../../tables/defaults";
import { counted } from "../../wording";
import { accountOf } from "./account";
import { LARGEST_FILE, LARGEST_UNPACKED, LONGEST_LINE, megabytes } from "../../files/limits";
import { ProgressBar } from "./progress";
import { planFile, type PlanOptions } from "./run";

const HELP = `
Examples:
  shelflife plan products.csv --set order_cost=5 --set holding=0.02
  shelflife plan export.xlsx --sheet Dairy --column "Buy=cost" \\
    --column "Sold=rate per week" --set "holding_rate=25% per year" \\
    --set order_cost=5 --out plan.xlsx

Names for --set and --column (which also takes product and ignore):
${DEFAULT_NAMES.join(", ").replace(/(.{1,76})(?: |$)/g, "  $1\n")}
Figures are in days unless a header or a cell names another unit.
Limits: ${megabytes(LARGEST_FILE)} a file, ${counted(LONGEST_LINE)} characters a line, ${megabytes(LARGEST_UNPACKED)} of unpacked xlsx.
Exit code: 1 if nothing could be planned; 2 with --strict if a row was refused.`;

const append = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function planCommand(): Command {
  const decimal = new Option("--decimal <mark>", "for columns that do not show theirs");
  return new Command("plan")
    .description("plan every product in a CSV, TSV or xlsx catalogue")
    .argument("<file>", "the catalogue, with a header row")
    .option("--set <name=value>", "a value for every row that lacks its own; repeatable", append)
    .option("--column <header=name>", "say what a column holds; repeatable", append)
    .option("--sheet <name>", "the sheet to plan, where a workbook has several")
    .option("--out <file>", "write a .csv or .xlsx file instead of printing CSV")
    .option("--strict", "fail if any row is refused")
    .option("--details", "add waste per day and the gain over today's cycle")
    .option("--encoding <name>", "of a text file, such as windows-1250; else detected")
    .addOption(decimal.choices(["point", "comma"]))
    .addHelpText("after", HELP)
    .action(run);
}

async function run(file: string, options: PlanOptions): Promise<void> {
  // A bar would be torn by the plan scrolling past it.
  const isPlanOnScreen = options.out === undefined && process.stdout.isTTY;
  const bar = new ProgressBar(isPlanOnScreen ? { write: (): void => {} } : process.stderr);
  try {
    const { choice, summary, otherRows } = await planFile(file, options, bar);
    bar.clear();
    console.error(printable(accountOf(choice, summary, otherRows)));
    if (options.out !== undefined) console.error(`Wrote ${options.out}.`);
    if (summary.planned === 0) process.exitCode = 1;
    else if (options.strict && summary.refused > 0) process.exitCode = 2;
  } catch (error) {
    bar.clear();
    const { code, errno = 0, path, message } = error as NodeJS.ErrnoException;
    // The reader, such as `head`, has seen enough.
    if (code === "EPIPE") return;
    const [, cause] = getSystemErrorMap().get(errno) ?? [];
    const text = cause ? `Cannot use ${path ?? "the file"}: ${cause}.` : message;
    throw new Error(printable(text), { cause: error });
  }
}

/** A file's text must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, " ");
}
