/**
 * What was written against version 1.0 keeps working. The fixture was recorded from that version's
 * build, and is never recorded again. In its cells, null stands for a note, whose words may change.
 */
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import released from "../fixtures/released-contract.json";
import { builtFile } from "../support/build";
import { shelflife, temporaryFolder } from "../support/command";
import { cellsOf, metadata } from "../support/functions";

/** Six significant digits, since a best price and a fit lie on flat peaks. */
function matcherFor(cell) {
  if (cell === null) return expect.any(String);
  if (cell.error) return expect.objectContaining({ code: cell.error });
  if (typeof cell !== "number") return cell;
  return expect.closeTo(cell, 6 - Math.log10(Math.abs(cell) || 1));
}

const asReleased = (rows) => rows.map((cells) => cells.map(matcherFor));

test("the add-in keeps its id and its namespace", () => {
  const manifest = readFileSync(builtFile("manifest.xml"), "utf8");
  expect(manifest).toContain(`<Id>${released.addIn.id}</Id>`);
  expect(manifest).toContain(`"Functions.Namespace" DefaultValue="${released.addIn.namespace}"`);
});

test.each(released.functions)("$id takes $arguments", (then) => {
  const { parameters, ...now } = metadata.functions.find(({ id }) => id === then.id);
  const names = parameters.map(({ name, optional, repeating }) =>
    optional ? `[${name}${repeating ? "…" : ""}]` : name,
  );
  expect({ ...now, arguments: names.join(", ") }).toMatchObject(then);
});

test.each(released.calls)("$call gives the same cells", async ({ call, cells }) => {
  expect(await cellsOf(...call)).toEqual(asReleased(cells));
});

test.each(released.headers)("PLAN knows $name by the same headers", async (column) => {
  const others = released.headers.filter((other) => other.isNeeded && other !== column);
  async function figuresUnder(header) {
    const columns = [...others, { ...column, name: header }];
    const table = [columns.map(({ name }) => name), columns.map(({ value }) => value)];
    const [, row] = await cellsOf("PLAN", table, "details", true);
    return row?.slice(0, -1);
  }
  const figures = await figuresUnder(column.name);
  expect(figures).toContainEqual(expect.any(Number));
  for (const header of column.headers) {
    expect([header, await figuresUnder(header)]).toEqual([header, figures]);
  }
});

test.each(released.commands)("$usage has its flags", ({ words, usage, flags }) => {
  const { stdout } = shelflife([...words, "--help"]);
  expect(stdout).toContain(`Usage: ${usage}\n`);
  for (const flag of flags) expect(stdout).toContain(`\n  ${flag}  `);
});

test.each(released.runs)("plan $flags prints the same, and exits with $status", (run) => {
  const file = path.join(temporaryFolder(), "list.csv");
  writeFileSync(file, run.text, run.encoding);
  const { stdout, status } = shelflife(["plan", file, ...run.flags]);
  const { data } = Papa.parse(stdout, { dynamicTyping: true, skipEmptyLines: true });
  expect(data.map((cells) => cells.map((cell) => cell ?? ""))).toEqual(asReleased(run.cells));
  expect(status).toBe(run.status);
});
