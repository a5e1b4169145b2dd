import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const PROJECT = join(__dirname, "../..");

export const PAGES = [
  "README.md",
  ...readdirSync(join(PROJECT, "docs")).map((name) => `docs/${name}`),
]
  .filter((path) => path.endsWith(".md"))
  .map((path) => ({ path, text: readFileSync(join(PROJECT, path), "utf8") }));

export const isLinkable = (page, target) => existsSync(join(PROJECT, dirname(page), target));

function rowsOf(table) {
  const rows = table
    .trim()
    .split("\n")
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  return rows.filter((_, index) => index !== 1);
}

/** A table headed by column letters, with row numbers down its side, is a sheet. */
function sheetOf([[, ...letters], ...rows]) {
  return (row, column) => {
    const cells = rows.find(([number]) => Number(number) === row + 1);
    const text = cells?.[letters.indexOf(String.fromCharCode(65 + column)) + 1] ?? "";
    if (!letters.includes(String.fromCharCode(65 + column)) || text === "") return null;
    return /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) ? Number(text) : text;
  };
}

/**
 * The formulas in a page's `excel` blocks, each with the nearest sheet above it. What a formula
 * should show follows its arrow, or for a spill is the table right after the block.
 */
export function examplesIn(text) {
  const examples = [];
  let cellAt;
  for (const [, block, spill, table] of text.matchAll(
    /```excel\n([^`]*)```\n(?:\n((?:\|.*\n)+))?|^((?:\|.*\n)+)/gm,
  )) {
    const rows = rowsOf(spill ?? table ?? "");
    for (const line of block?.trim().split("\n") ?? []) {
      const [formula, shown] = line.split("→").map((part) => part.trim());
      const spilled = rows.filter((row, index) => index > 0 || row.some(Boolean));
      examples.push({ formula, cellAt, expected: shown === undefined ? spilled : [[shown]] });
    }
    if (rows[0][0] === "" && /^[A-Z]$/.test(rows[0][1])) cellAt = sheetOf(rows);
  }
  return examples;
}
