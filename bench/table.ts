/** Prints a Markdown table, as docs/performance.md shows it. */
export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const lines = [header, header.map(() => "---"), ...rows].map(
    (cells) => `| ${cells.map(shown).join(" | ")} |`,
  );
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}

function shown(cell: string | number): string {
  if (typeof cell === "string") return cell;
  return cell.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

/** A ratio beside its target. A miss makes the run fail. */
export function judged(ratio: number, bound: "at most" | "at least", target: number): string {
  const isMet = bound === "at most" ? ratio <= target : ratio >= target;
  if (!isMet) process.exitCode = 1;
  return `${shown(ratio)} (${bound} ${target}${isMet ? "" : ": MISSED"})`;
}
