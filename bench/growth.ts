import { spawnSync } from "node:child_process";
import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { builtFunctions, PROJECT } from "./add-in";
import { longestStallOf, sideBySide, type Work } from "./measure";
import { argumentsFor, catalogueRows, EXPONENTIAL, makeProducts } from "./products";
import { judged, printTable } from "./table";

/** "About ten times", with room for the garbage collector. */
const MOST_GROWTH = 12;

interface Cost {
  readonly milliseconds: number;
  readonly megabytes: number;
  readonly stall?: number;
}

/** Makes a child process report its peak memory as it ends. */
const REPORT_PEAK =
  "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";

const CALLS: Readonly<Record<string, (rows: number) => Work>> = {
  OPTIMAL_T(rows) {
    const values = argumentsFor([...makeProducts(rows)], EXPONENTIAL);
    return () => builtFunctions.OPTIMAL_T(...values, []);
  },
  PLAN(rows) {
    const table = [...catalogueRows(rows)];
    return () => builtFunctions.PLAN(table, []);
  },
};

/** The body of a child process, which gives each size a heap of its own. */
export async function measureCall(id: string, rows: number): Promise<void> {
  const work = CALLS[id](rows);
  let stall = 0;
  const [milliseconds] = await sideBySide([
    async (): Promise<void> => {
      stall = Math.max(stall, await longestStallOf(work));
    },
  ]);
  console.log(JSON.stringify({ milliseconds, stall }));
}

function runNode(commandLine: readonly string[]): { printed: string; megabytes: number } {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_PEAK, ...commandLine],
    { encoding: "utf8" },
  );
  if (status !== 0) throw new Error(stderr);
  const lines = stdout.trim().split("\n");
  return { printed: lines[0], megabytes: Number(lines[lines.length - 1]) / 1024 };
}

function costOfCall(id: string, rows: number): Cost {
  const { printed, megabytes } = runNode([__filename, id, String(rows)]);
  return { ...(JSON.parse(printed) as Cost), megabytes };
}

async function costOfCommand(rows: number): Promise<Cost> {
  const folder = mkdtempSync(join(tmpdir(), "shelflife-bench-"));
  const [input, output] = ["catalogue.csv", "plan.csv"].map((name) => join(folder, name));
  try {
    await pipeline(function* () {
      for (const row of catalogueRows(rows)) yield `${row.join(",")}\n`;
    }, createWriteStream(input));
    const start = performance.now();
    const { megabytes } = runNode([join(PROJECT, "dist/cli.js"), "plan", input, "--out", output]);
    return { milliseconds: performance.now() - start, megabytes };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function growth(): Promise<void> {
  const subjects: [string, number, (rows: number) => Cost | Promise<Cost>][] = [
    ["OPTIMAL_T spill", 250_000, (rows): Cost => costOfCall("OPTIMAL_T", rows)],
    ["PLAN with terms", 24_000, (rows): Cost => costOfCall("PLAN", rows)],
    ["shelflife plan with terms", 1_000_000, costOfCommand],
  ];
  const rows = [];
  for (const [name, count, costOf] of subjects) {
    const small = await costOf(count / 10);
    const large = await costOf(count);
    rows.push([
      name,
      count,
      large.milliseconds,
      judged(large.milliseconds / small.milliseconds, "at most", MOST_GROWTH),
      large.megabytes,
      judged(large.megabytes / small.megabytes, "at most", MOST_GROWTH),
      large.stall === undefined ? "" : judged(large.stall, "at most", 100),
    ]);
  }
  printTable(
    "Ten times the rows",
    ["Work", "Rows", "ms", "Times a tenth's", "Peak MB", "Times a tenth's", "Longest stall, ms"],
    rows,
  );
}
