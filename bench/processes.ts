/** Work in a process of its own, which gives it a cold start and a heap to measure. */
import { spawnSync } from "node:child_process";
import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { PROJECT } from "./add-in";

export interface Cost {
  readonly milliseconds: number;
  readonly megabytes: number;
  readonly stall?: number;
}

/** Makes a child process report its peak memory as it ends. */
const REPORT_PEAK =
  "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";

/** The first line that it printed, its time from start to end, and its peak memory. */
export function runNode(commandLine: readonly string[]): Cost & { printed: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_PEAK, ...commandLine],
    { encoding: "utf8" },
  );
  const milliseconds = performance.now() - start;
  if (status !== 0) throw new Error(stderr);
  const lines = stdout.trim().split("\n");
  return { printed: lines[0], milliseconds, megabytes: Number(lines[lines.length - 1]) / 1024 };
}

/** Has the benchmark run one of its probes, which prints its time and its longest stall. */
export function costOfProbe(name: string, size: number): Cost {
  const { printed, megabytes } = runNode([__filename, "--probe", name, String(size)]);
  return { ...(JSON.parse(printed) as Cost), megabytes };
}

/** `use` gets these rows as a CSV file, and the name of a file to write. */
export async function withCsvFile<Result>(
  rows: Iterable<readonly unknown[]>,
  use: (input: string, output: string) => Result,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "shelflife-bench-"));
  const [input, output] = ["input.csv", "output.csv"].map((name) => join(folder, name));
  try {
    await pipeline(function* () {
      for (const row of rows) yield `${row.join(",")}\n`;
    }, createWriteStream(input));
    return await use(input, output);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A command such as `plan`, from CSV to CSV. */
export function costOfCommand(
  words: readonly string[],
  rows: Iterable<readonly unknown[]>,
): Promise<Cost> {
  return withCsvFile(rows, (input, output) =>
    runNode([join(PROJECT, "dist/cli.js"), ...words, input, "--out", output]),
  );
}
