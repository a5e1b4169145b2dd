import { writeInChunks } from "../../src/hosts/chunks";

const block = (row, rowCount, cell = (index) => index) => ({
  row,
  column: 2,
  rowCount,
  columnCount: 1,
  rowAt: (index) => [cell(index)],
});

async function chunksOf(blocks, options?) {
  const chunks = [];
  await writeInChunks(blocks, (chunk) => void chunks.push(chunk), options);
  return chunks;
}

let now;
beforeEach(() => {
  now = 0;
  jest.spyOn(performance, "now").mockImplementation(() => now);
});
afterEach(() => jest.restoreAllMocks());

const slowCell = () => (now += 10);

test("small blocks travel together, and empty ones not at all", async () => {
  expect(await chunksOf([block(0, 2), block(3, 0), block(5, 1)])).toEqual([
    [
      { row: 0, column: 2, rowCount: 2, columnCount: 1, rows: [[0], [1]] },
      { row: 5, column: 2, rowCount: 1, columnCount: 1, rows: [[0]] },
    ],
  ]);
});

test("a large block is cut by bytes, with every row in its place", async () => {
  const text = (index) => `${index} ${"鮮".repeat(1000)}`;
  const chunks = await chunksOf([block(7, 2000, text)]);
  for (const chunk of chunks) expect(Buffer.byteLength(JSON.stringify(chunk))).toBeLessThan(1.1e6);
  const placed = chunks.flat().flatMap(({ row, rows }) => rows.map(([cell], i) => [row + i, cell]));
  expect(placed).toEqual(Array.from({ length: 2000 }, (_, index) => [7 + index, text(index)]));
});

test("rows that are slow to make are cut by time, and progress rises to 1", async () => {
  const shares = [];
  await chunksOf([block(0, 20, slowCell)], { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
});

test("cancelling makes no more rows and rejects with the reason", async () => {
  const controller = new AbortController();
  const cell = jest.fn(slowCell);
  const options = { signal: controller.signal, onProgress: () => controller.abort("cancelled") };
  await expect(chunksOf([block(0, 20, cell)], options)).rejects.toBe("cancelled");
  expect(cell).toHaveBeenCalledTimes(5);
});
