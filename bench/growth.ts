import { builtFunctions } from "./add-in";
import { longestStallOf, sideBySide, type Work } from "./measure";
import { type Cost, costOfCommand, costOfProbe } from "./processes";
import { argumentsFor, catalogueRows, EXPONENTIAL, makeProducts } from "./products";
import { judged, printTable } from "./table";

/** "About ten times", with room for the garbage collector. */
const MOST_GROWTH = 12;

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

/** Each size has a process, and so a heap, of its own. */
export async function probeCall(id: string, rows: number): Promise<void> {
  const work = CALLS[id](rows);
  let stall = 0;
  const [milliseconds] = await sideBySide([
    async (): Promise<void> => {
      stall = Math.max(stall, await longestStallOf(work));
    },
  ]);
  console.log(JSON.stringify({ milliseconds, stall }));
}

export async function growth(): Promise<void> {
  const subjects: [string, number, (rows: number) => Cost | Promise<Cost>][] = [
    ["OPTIMAL_T spill", 250_000, (rows): Cost => costOfProbe("OPTIMAL_T", rows)],
    ["PLAN with terms", 24_000, (rows): Cost => costOfProbe("PLAN", rows)],
    [
      "shelflife plan with terms",
      1_000_000,
      (rows): Promise<Cost> => costOfCommand(["plan"], catalogueRows(rows)),
    ],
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
