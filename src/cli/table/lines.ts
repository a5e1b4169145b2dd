import { RefusalTally } from "../../catalogue/refusals";
import type { WrittenCell } from "../../files/source";
import { Refusal } from "../../refusal";
import type { Passed, Refused } from "../../tables/rows/read-rows";
import type { Job } from "./command";
import { type Output, writePlan } from "./output";

/** What became of a table's rows. */
export class Tally extends RefusalTally {
  planned = 0;
  /** The numbers of the rows that were titles or totals, from 1. */
  readonly otherRows: number[] = [];
}

interface Named {
  readonly kind: string;
  readonly product: string | number;
}

interface Lines<Result extends Named> extends Output {
  /** One for every row of the table, from the top. */
  readonly outcomes:
    AsyncIterable<readonly (Result | Passed)[]> | Iterable<readonly (Result | Passed)[]>;
  lineOf(outcome: Result): WrittenCell[];
}

/** Writes a line for each product, refused or not, to `--out` or else to standard output. */
export async function writeLines<Result extends Named>(
  { file, options }: Job,
  lines: Lines<Result>,
): Promise<Tally> {
  const tally = new Tally();
  async function* batches(): AsyncGenerator<WrittenCell[][]> {
    let rowNumber = 0;
    for await (const batch of lines.outcomes) {
      const rows: WrittenCell[][] = [];
      for (const outcome of batch) {
        rowNumber++;
        if (outcome.kind === "other") tally.otherRows.push(rowNumber);
        if (!("product" in outcome)) continue;
        // Away from the table's side, a product without a name needs its row's number to be found.
        const product = String(outcome.product) || `row ${rowNumber}`;
        const named = product === outcome.product ? outcome : { ...outcome, product };
        if (isRefused(named)) tally.addRefused(named);
        else tally.planned++;
        rows.push(lines.lineOf(named));
      }
      if (rows.length > 0) yield rows;
    }
    if (tally.planned + tally.refused === 0) {
      throw new Refusal(`${file} has a header, but no products under it.`);
    }
  }
  await writePlan(lines, batches(), options.out);
  return tally;
}

function isRefused(outcome: Named): outcome is Refused {
  return outcome.kind === "refused";
}
