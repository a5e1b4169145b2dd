import { periodText, readDays, readSales, type Sales } from "../../catalogue/sales/sales";
import {
  asList,
  carriedColumns,
  purposeWith,
  supplementOf,
} from "../../catalogue/sales/supplement";
import { openSources } from "../../files/open";
import { headOf, type Source } from "../../files/source";
import { attempt, Refusal } from "../../refusal";
import { readCorrection } from "../../tables/corrections";
import { readDateWish } from "../../tables/dates/read-dates";
import { accountOfHistory } from "../../tables/history/account";
import { layoutIfHistory } from "../../tables/history/is-history";
import { findHistoryLayout, type HistoryLayout } from "../../tables/history/layout";
import { columnFor, type Correction, findLayout } from "../../tables/layout";
import type { Purpose } from "../../tables/purpose";
import { quoted } from "../../wording";
import { decimalMarkOf, type Job } from "./command";
import { candidates, namesOf, type OpenTable, openTable } from "./open";
import { checkOutput } from "./output";

interface Found {
  readonly source: Source;
  readonly layout: HistoryLayout;
}

/** The job's list of products, with the demand of `--sales`; or the products of a history. */
export async function openCatalogue(job: Job, purpose: Purpose): Promise<OpenTable> {
  const { options } = job;
  const corrections = (options.column ?? []).map(readCorrection);
  const sources = await openSources(job.file, options.encoding);
  const sheets = candidates(sources, options.sheet);
  const histories = await historiesAmong(sheets, corrections);
  const others = sheets.filter((sheet) => !histories.some(({ source }) => source === sheet));
  if (histories.length > 0 && !(await holdsList(others))) {
    if (options.sales === undefined) return openHistory(job, purpose, only(histories, "--sheet"));
    throw new Refusal(
      `${job.file} is a sales history itself. Name the list of products first, and the history after --sales.`,
      undefined,
      "sales history",
    );
  }

  const lists = histories.length > 0 ? others : sources;
  if (options.sales !== undefined) {
    const found = await findHistory(job, options.sales);
    const sales = await read(job, found, "--sales-column");
    const table = await openTable(job, purposeWith(purpose, sales), lists);
    return { ...table, supplement: supplementOf(sales), preface: accountOf(sales, found.source) };
  }
  const idle = (["days", "dates", "salesColumn", "salesSheet"] as const).find(
    (flag) => options[flag],
  );
  if (idle) {
    const flag = idle.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
    throw new Refusal(`--${flag} is about a sales history. Name one with --sales FILE.`);
  }
  return openTable(job, purpose, lists).catch((error: unknown) => {
    if (!(error instanceof Refusal) || histories.length === 0) throw error;
    const hint = `To take demand from the history in the same workbook, add --sales ${job.file}.`;
    throw new Refusal(`${error.message}\n${hint}`, error.input, error.kind);
  });
}

async function openHistory(job: Job, purpose: Purpose, found: Found): Promise<OpenTable> {
  const corrections = (job.options.column ?? []).map(readCorrection);
  const carried = carriedColumns(found.layout, purpose, corrections);
  const sales = await read(job, found, "--column", carried);
  const { rows, supplement, corrections: left } = asList(sales, carried, corrections);
  const column = left.map((correction) => correction.join("="));
  const source: Source = {
    delimiter: found.source.delimiter,
    // eslint-disable-next-line @typescript-eslint/require-await -- a source's rows come in batches
    async *rows() {
      yield rows;
    },
  };
  const preface = [
    ...accountOf(sales, found.source, carried),
    "From that, a list of its products:",
  ];
  const options = { ...job.options, column, sheet: undefined };
  const table = await openTable({ ...job, options }, purpose, [source]).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal([...preface, error.message].join("\n"), error.input, error.kind);
  });
  return { ...table, supplement, preface };
}

async function findHistory({ options }: Job, file: string): Promise<Found> {
  if (options.out !== undefined) checkOutput(options.out, file);
  const corrections = (options.salesColumn ?? []).map(readCorrection);
  const sheets = candidates(await openSources(file, options.encoding), options.salesSheet);
  const histories = sheets.length > 1 ? await historiesAmong(sheets, corrections) : [];
  if (histories.length > 0) return only(histories, "--sales-sheet");
  if (sheets.length > 1) {
    throw new Refusal(
      `No sheet of ${file} is plainly a sales history. Choose one of ${namesOf(sheets)} with --sales-sheet NAME.`,
    );
  }
  return { source: sheets[0], layout: findHistoryLayout(await headOf(sheets[0]), corrections) };
}

async function historiesAmong(
  sheets: readonly Source[],
  corrections: readonly Correction[],
): Promise<Found[]> {
  const histories: Found[] = [];
  for (const source of sheets) {
    const layout = await layoutIfHistory(await headOf(source), () => source.rows(), corrections);
    if (layout) histories.push({ source, layout });
  }
  return histories;
}

async function holdsList(sheets: readonly Source[]): Promise<boolean> {
  for (const sheet of sheets) {
    const head = await headOf(sheet);
    const layout = attempt(() => findLayout(head));
    if (layout instanceof Refusal) continue;
    if ((["price", "cost", "shelf_life"] as const).some((field) => columnFor(layout, field)))
      return true;
  }
  return false;
}

function only(histories: readonly Found[], flag: string): Found {
  if (histories.length === 1) return histories[0];
  const names = namesOf(histories.map(({ source }) => source));
  throw new Refusal(`The sheets ${names} each hold a sales history. Choose one with ${flag} NAME.`);
}

function read(
  { options, bar }: Job,
  { source, layout }: Found,
  columnFlag: string,
  otherColumns?: readonly number[],
): Promise<Sales> {
  return readSales(
    {
      layout,
      otherColumns,
      rows: () => source.rows((share) => bar.show(share)),
      days: readDays(options.days),
      dates: readDateWish(options.dates),
      decimalMark: decimalMarkOf(options),
      delimiter: source.delimiter,
    },
    {
      correct: (header, name) => `use ${columnFlag} "${header}=${name}"`,
      dates: (answer) => `use --dates "${answer}"`,
    },
  );
}

function accountOf(
  sales: Sales,
  { sheet, warning }: Source,
  carried?: readonly number[],
): string[] {
  const { layout, history } = sales;
  const lines = [
    warning ?? [],
    accountOfHistory(layout, carried),
    history.passedOver,
    history.remarks,
  ].flat();
  return [
    `Sales history${sheet ? ` in the sheet ${quoted(sheet.name)}` : ""}: ${periodText(sales)}`,
    ...lines.map((line) => `  ${line}`),
  ];
}
