// The fixture holds the live reports as version 1.0 wrote them, with their chart data cut short.
// A formula stands beside the value that it had then, and so does the null of a cell it spills into.
import { Draft } from "../../src/reports/layout/draft";
import released from "../fixtures/released-sheets.json";
import { type Preview, usePreview } from "../support/preview";
import { differences } from "../reports/sheets";

const openPreview = usePreview();
let preview: Preview;
beforeAll(async () => {
  preview = await openPreview();
});

function sheetOf(rows, calculated) {
  const draft = new Draft();
  rows.forEach((cells, row) => {
    draft.put(row, 0, [cells.map((cell) => (Array.isArray(cell) ? calculated(...cell) : cell))]);
  });
  return draft.finish("Released", []);
}

/** As for a fit, whose minimum is flat. */
const ACCURACY = 1e-6;

test.each(Object.entries(released))("a released %s report still calculates", async (_, rows) => {
  await preview.addSheet(sheetOf(rows, (formula) => formula && { formula }));
  const then = sheetOf(rows, (_, value) => value);
  expect(differences(await preview.values(), then, ACCURACY)).toEqual([]);
});
