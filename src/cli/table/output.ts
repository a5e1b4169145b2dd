import { randomBytes } from "node:crypto";
import { existsSync, realpathSync, rmSync, statSync } from "node:fs";
import { open, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import type { WrittenCell } from "../../files/source";
import { Refusal } from "../../refusal";
import { csvOf } from "../../files/text/writer";
import type { Book, RowStream } from "../../files/workbook/book";
import { xlsxChunks } from "../../files/workbook/write/xlsx";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Without it, Excel opens a CSV file in the local code page and garbles its accents. */
const BYTE_ORDER_MARK = "\uFEFF";

/** Refuses a bad `--out` before any work is done. */
export function checkOutput(out: string, input: string): void {
  if (/\.(xls[mb]?|ods|tsv|json|pdf)$/i.test(out) || out === "") {
    throw new Refusal(`The plan cannot be written as "${out}". End the name in .csv or .xlsx.`);
  }
  const folder = path.dirname(out);
  if (!existsSync(folder)) throw new Refusal(`The folder ${folder} does not exist. Make it first.`);
  if (!existsSync(out)) return;
  const [target, source] = [out, input].map((file) => statSync(file, { bigint: true }));
  if (!target.isFile()) throw new Refusal(`${out} is not a file. Give --out a file's name.`);
  // Links, and names that differ only in case, lead to one file by different paths.
  if (target.dev === source.dev && target.ino === source.ino) {
    throw new Refusal(`--out ${out} would replace the catalogue itself. Choose another name.`);
  }
}

export type Batches = AsyncIterable<readonly WrittenCell[][]>;

/** How a command's lines are laid out. */
export interface Output {
  /** The header of a CSV file. */
  readonly columns: readonly string[];
  /** For an xlsx file. It must take every batch, at once or as the workbook is written. */
  workbook(batches: Batches): Book<RowStream> | Promise<Book<RowStream>>;
}

/** Writes the plan to `out`, or else to standard output. */
export async function writePlan(
  output: Output,
  batches: Batches,
  out: string | undefined,
): Promise<void> {
  const { columns } = output;
  if (out === undefined) return pipeline(csvOf(columns, batches), process.stdout, { end: false });
  const book = /\.xlsx$/i.test(out) && (await output.workbook(batches));
  await replaceFile(out, () =>
    book ? xlsxChunks(book) : csvOf(columns, batches, BYTE_ORDER_MARK),
  );
}

/** The file appears whole or not at all: it is written under another name, then renamed. */
async function replaceFile(
  out: string,
  content: () => AsyncIterable<string | Uint8Array>,
): Promise<void> {
  const earlier = statSync(out, { throwIfNoEntry: false });
  const target = earlier ? realpathSync(out) : out;
  const draft = path.join(path.dirname(target), `.shelflife-${randomBytes(6).toString("hex")}`);
  const discard = (): void => rmSync(draft, { force: true });
  const stop = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };

  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    const handle = await open(draft, "wx", earlier?.mode);
    try {
      await writeFile(handle, content());
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, target);
  } catch (error) {
    discard();
    // The user knows nothing of the draft.
    const failure = error as NodeJS.ErrnoException;
    if (failure.code && (failure.path ?? draft) === draft) failure.path = out;
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
