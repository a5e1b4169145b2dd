import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  truncateSync,
  watch,
} from "node:fs";
import { text } from "node:stream/consumers";
import { ProgressBar } from "../../src/cli/table/progress";
import { CLI, recordsIn, useCommand } from "../support/plan-command";
import { HEADER, MILK } from "../support/plan-formula";

const { plan, run, save, inFolder } = useCommand();

const csvOf = (...rows) => [HEADER, ...rows].map((row) => `${row.join()}\n`).join("");
const GOOD = csvOf(MILK);
const MIXED = csvOf(MILK, ["Bad", 1, 2, 0, 5, 7, 9]);
const long = (count) => GOOD + `${MILK.join()}\n`.repeat(count);

test("--set fills what is missing, and --column names a column and its unit", async () => {
  const { rows, stderr } = await plan(
    "Item,Retail,Buy,Moved,Aisle\nMilk,2,1,140,4\n",
    ...["--set", "order_cost=50", "--set", "Holding=0.05", "--set", "shelf_life=4 weeks"],
    ...["--column", "Buy=cost", "--column", "moved=rate per week"],
  );
  expect(rows).toEqual((await plan(GOOD)).rows);
  expect(stderr).toMatch(/"Moved" as rate \(converted\).\nIgnored "Aisle"/);
});

test("refused rows are counted, and fail the run only with --strict or when all are", async () => {
  const stderr = expect.stringContaining("1 planned, 1 refused");
  expect(await plan(MIXED)).toMatchObject({ code: 0, stderr, rows: [{}, { product: "Bad" }] });
  expect(await plan(MIXED, "--strict")).toMatchObject({ code: 2, rows: [{}, {}] });
  expect((await plan(GOOD, "--strict")).code).toBe(0);
  expect((await plan(MIXED.replace("Milk,2", "Milk,1"))).code).toBe(1);
});

test("no name becomes a formula, and a product without one is given its row", async () => {
  const names = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "007", ""];
  const { rows } = await plan(csvOf(...names.map((name) => [name, ...MILK.slice(1)])));
  const products = rows.map(({ product }) => product);
  expect(products).toEqual(["'=1+1", "'+A1", "'-2+3", "'@SUM(A1)", "007", "row 7"]);
});

test("--details adds the gain over today's cycle", async () => {
  const { rows, stderr } = await plan(GOOD, "--details", "--set", "current_cycle=5");
  expect(Number(rows[0].gain)).toBeCloseTo(2.5);
  expect(stderr).toContain("Gain over today's cycles: 2.5");
});

test("--help shows an example and the limits", async () => {
  expect((await run("--help")).stdout).toMatch(/shelflife plan products.csv --set[^]*Limits/);
});

function oversized() {
  const file = save(GOOD);
  truncateSync(file, 1_000_000_001);
  return file;
}

test.each([
  ["no such file", () => ["nothing.csv"], "Cannot use nothing.csv: no such file"],
  ["a folder", () => ["."], "is a folder"],
  ["an empty file", () => [save("")], "is empty"],
  ["a header alone", () => [save(csvOf())], "no products"],
  [
    "missing columns",
    () => [save("ID,Unitprice\n1,2\n")],
    /cost, holding.*--set cost=.*--column.*"Unitprice"/,
  ],
  [
    "an old workbook",
    () => [save(Buffer.from("d0cf11e0a1b11ae1", "hex"))],
    /old .xls|damaged or cut short/,
  ],
  [
    "a picture",
    () => [save(Buffer.from("89504e470d0a1a0a0000000d01020304", "hex"))],
    "neither text",
  ],
  ["an endless line", () => [save(GOOD + "x".repeat(2e6))], "Row 3 is too long"],
  ["a file over the limit", () => [oversized()], "limit is 1,000 MB"],
  ["a --set without a value", () => [save(GOOD), "--set", "cost"], "must be a name"],
  ["a misspelt --set", () => [save(GOOD), "--set", "ordercost=5"], 'Did you mean "order_cost"'],
  ["a --sheet for text", () => [save(GOOD), "--sheet", "A"], "is for workbooks"],
  ["an unknown encoding", () => [save(GOOD), "--encoding", "x"], "Unknown encoding"],
  ["an --out in no folder", () => [save(GOOD), "--out", "no/plan.csv"], "does not exist"],
  ["an --out of another kind", () => [save(GOOD), "--out", "plan.xls"], ".csv or .xlsx"],
])("%s gets a message with no stack trace", async (_, makeArguments, message) => {
  const { code, stdout, stderr } = await run(...makeArguments());
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe("--out", () => {
  test("replaces an earlier plan, with a mark by which Excel knows UTF-8", async () => {
    const out = save("yesterday", "plan.csv");
    expect(await plan(GOOD, "--out", out)).toMatchObject({ code: 0, stdout: "" });
    const written = readFileSync(out, "utf8");
    expect([written[0], recordsIn(written)[0].product]).toEqual(["\uFEFF", "Milk"]);
  });

  test("never replaces the input, by any name", async () => {
    const input = save(GOOD, "input.csv");
    linkSync(input, inFolder("hard.csv"));
    mkdirSync(inFolder("inner"));
    symlinkSync(inFolder("."), inFolder("inner/up"), "junction");
    for (const out of ["./input.csv", "hard.csv", "inner/up/input.csv"]) {
      expect((await run(input, "--out", out)).stderr).toContain("would replace the catalogue");
    }
    expect(readFileSync(input, "utf8")).toBe(GOOD);
  });

  test.each(["csv", "xlsx"])("leaves an earlier %s as it was when the run fails", async (kind) => {
    mkdirSync(inFolder(kind));
    const out = save("yesterday", `${kind}/plan.${kind}`);
    expect((await plan(long(2000) + "x".repeat(2e6), "--out", out)).code).toBe(1);
    expect(readdirSync(inFolder(kind))).toEqual([`plan.${kind}`]);
    expect(readFileSync(out, "utf8")).toBe("yesterday");
  });

  test("leaves no plan when interrupted", async () => {
    const folder = inFolder("interrupted");
    mkdirSync(folder);
    const watcher = watch(folder);
    const values = [CLI, "plan", save(long(300_000)), "--out", `${folder}/plan.csv`];
    const child = spawn(process.execPath, values);
    await once(watcher, "change");
    watcher.close();
    child.kill("SIGINT");
    await once(child, "close");
    // Windows ends a process without letting it remove its draft.
    const left = readdirSync(folder).filter(
      (name) => process.platform !== "win32" || name[0] !== ".",
    );
    expect(left).toEqual([]);
  });
});

test("a closed pipe ends the run quietly", async () => {
  const child = spawn(process.execPath, [CLI, "plan", save(long(20_000))]);
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([stderr, code]).toEqual(["", 0]);
});

test.each([
  [true, ["\r\x1B[KPlanning [###############---------------] 50%", "\r\x1B[K"]],
  [false, []],
])("the progress bar draws only on a terminal (%s)", (isTTY, expected) => {
  const written = [];
  const bar = new ProgressBar({ isTTY, write: (line) => written.push(line) });
  bar.show(0.5);
  bar.show(0.501);
  bar.clear();
  expect(written).toEqual(expected);
});
