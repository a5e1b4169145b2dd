import { Command, Option } from "commander";
import { getSystemErrorMap } from "node:util";
import type { DecimalMark } from "../../cells/number-text";
import { LARGEST_FILE, LARGEST_UNPACKED, LONGEST_LINE, megabytes } from "../../files/limits";
import { defaultNamesFor } from "../../tables/defaults";
import type { Purpose } from "../../tables/purpose";
import { counted } from "../../wording";
import { accountOf, type Report } from "./account";
import { checkOutput } from "./output";
import { ProgressBar } from "./progress";

export type { Report };

/** The flags of every command that reads a table and writes a line for each product. */
export interface TableOptions {
  readonly set?: readonly string[];
  readonly column?: readonly string[];
  readonly sheet?: string;
  readonly out?: string;
  readonly strict?: boolean;
  readonly encoding?: string;
  readonly decimal?: "point" | "comma";
  readonly sales?: string;
  readonly days?: string;
  readonly dates?: string;
  readonly salesColumn?: readonly string[];
  readonly salesSheet?: string;
}

export interface Job<Options extends TableOptions = TableOptions> {
  readonly file: string;
  readonly options: Options;
  readonly bar: ProgressBar;
}

interface Task<Options extends TableOptions> {
  /** For the help, like `purpose`. */
  readonly examples: string;
  readonly purpose: Purpose;
  readonly work: (job: Job<Options>) => Promise<Report>;
}

export function decimalMarkOf({ decimal }: TableOptions): DecimalMark | undefined {
  return decimal && (decimal === "comma" ? "," : ".");
}

/** Collects the values of a flag that may be repeated. */
export const append = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** A command with the common flags, progress, account and exit codes. The caller adds the rest. */
export function tableCommand<Options extends TableOptions>(
  name: string,
  task: Task<Options>,
): Command {
  const decimal = new Option("--decimal <mark>", "for columns that do not show theirs");
  return new Command(name)
    .argument("<file>", "the catalogue, with a header row; or a sales history")
    .option("--set <name=value>", "a value for every row that lacks its own; repeatable", append)
    .option("--column <header=name>", "say what a column holds; repeatable", append)
    .option("--sheet <name>", "the sheet to plan, where a workbook has several")
    .option("--sales <file>", "take each product's demand from this sales history")
    .option("--days <count>", "how many of a history's latest days count; else 91")
    .option("--dates <order>", '"day first" or "month first", where a history does not show it')
    .option("--sales-column <header=name>", "as --column, for the file of --sales", append)
    .option("--sales-sheet <name>", "as --sheet, for the file of --sales")
    .option("--out <file>", "write a .csv or .xlsx file instead of printing CSV")
    .option("--strict", "fail if any row is refused")
    .option("--encoding <name>", "of a text file, such as windows-1250; else detected")
    .addOption(decimal.choices(["point", "comma"]))
    .addHelpText("after", helpOn(task.examples, task.purpose))
    .action((file: string, options: Options) => run(file, options, task.work));
}

function helpOn(examples: string, purpose: Purpose): string {
  const names = defaultNamesFor(purpose).join(", ");
  return `
Examples:
${examples}

Names for --set and --column (which also takes product and ignore):
${names.replace(/(.{1,76})(?: |$)/g, "  $1\n")}
Figures are in days unless a header or a cell names another unit.
Limits: ${megabytes(LARGEST_FILE)} a file, ${counted(LONGEST_LINE)} characters a line, ${megabytes(LARGEST_UNPACKED)} of unpacked xlsx.
Exit code: 1 if nothing could be planned; 2 with --strict if a row was refused.`;
}

async function run<Options extends TableOptions>(
  file: string,
  options: Options,
  work: Task<Options>["work"],
): Promise<void> {
  // A bar would be torn by the plan scrolling past it.
  const isPlanOnScreen = options.out === undefined && process.stdout.isTTY;
  const bar = new ProgressBar(isPlanOnScreen ? { write: (): void => {} } : process.stderr);
  try {
    if (options.out !== undefined) checkOutput(options.out, file);
    const report = await work({ file, options, bar });
    bar.clear();
    console.error(printable(await accountOf(report)));
    if (options.out !== undefined) console.error(`Wrote ${options.out}.`);
    if (report.tally.planned === 0) process.exitCode = 1;
    else if (options.strict && report.tally.refused > 0) process.exitCode = 2;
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
