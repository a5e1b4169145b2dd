import { useMemo } from "preact/hooks";
import { USUAL_DAYS } from "../../../catalogue/sales/figures";
import { readDays, readSales, type Sales, salesOf } from "../../../catalogue/sales/sales";
import { carriedColumns } from "../../../catalogue/sales/supplement";
import type { Pacer } from "../../../numerics/pacer";
import { attempt, orThrow, Refusal } from "../../../refusal";
import { textLiteral } from "../../../reports/call";
import { findHistoryLayout, type HistoryLayout } from "../../../tables/history/layout";
import type { Correction } from "../../../tables/layout";
import { JOINT_PLANNING, ORDERING, PLANNING } from "../../../tables/purpose";
import { useSavedEntry } from "../../context";
import type { Entry } from "../../numbers";
import type { Selection } from "../../workbook";
import { correctionsOf, correctionsTerm } from "../choices";
import type { Source } from "../sources/source";
import { useKeptStudy } from "../use-kept-study";

/** A history as the user has corrected it so far. */
export interface SalesReading {
  readonly source: Source;
  readonly layout: HistoryLayout | undefined;
  /** Undefined while it is being read. */
  readonly sales: Sales | Refusal | undefined;
  /** The same reading of other cells. */
  from(selection: Selection, pacer?: Pacer): Promise<Sales>;
  /** The pairs by which a formula reads it alike. `columnsPair` takes the corrections. */
  pairs(columnsPair: string): string[];
}

const REMEDIES = {
  correct: (header: string, name: string): string =>
    `under “How the history is read”, set ${header === "HEADER" ? "it" : `“${header}”`} to ${name === "ignore" ? "not used" : name}`,
  dates: (answer: string): string => `choose ${answer}`,
};

export function useSalesDays(): [Entry, (days: Entry) => void] {
  return useSavedEntry("sales.days", USUAL_DAYS);
}

/** Reads the history once for all screens. Changing the number of days does not read it again. */
export function useSales(source: Source | undefined): SalesReading | undefined {
  const [days] = useSalesDays();
  const found = useLayout(source);
  const read = async (
    selection: Selection,
    layout: HistoryLayout,
    pacer?: Pacer,
  ): Promise<Sales> => {
    const otherColumns = [ORDERING, JOINT_PLANNING, PLANNING].flatMap((purpose) =>
      carriedColumns(layout, purpose, []),
    );
    const table = {
      layout,
      otherColumns,
      rows: (): Selection["values"][] => [selection.values],
      dates: source?.dates,
    };
    return readSales(table, REMEDIES, pacer);
  };
  const withDays = async (sales: Sales, pacer?: Pacer): Promise<Sales> => {
    const count = readDays(days) ?? USUAL_DAYS;
    return count === sales.days ? sales : salesOf(sales.layout, sales.history, count, pacer);
  };
  const whole = useKeptStudy(
    "shop.history",
    async (pacer) => source && found && read(source.selection, orThrow(found).layout, pacer),
    [source],
  );
  const sales = useKeptStudy(
    "shop.sales",
    async (pacer) => whole && withDays(orThrow(whole), pacer),
    [whole, days],
  );

  return useMemo(() => {
    if (!source || !found) return undefined;
    const { layout, corrections = [] } = found instanceof Refusal ? {} : found;
    const dates = [source.dates?.order, source.dates?.year].filter(Boolean).join(" ");
    return {
      source,
      layout,
      sales,
      from: async (selection, pacer) =>
        withDays(
          await read(selection, findHistoryLayout(selection.values, corrections), pacer),
          pacer,
        ),
      pairs: (columnsPair) => [
        ...(days && days !== USUAL_DAYS ? ['"days"', String(days)] : []),
        ...(dates ? ['"dates"', textLiteral(dates)] : []),
        ...correctionsTerm(columnsPair, corrections),
      ],
    };
  }, [source, found, sales]);
}

function useLayout(
  source: Source | undefined,
): { layout: HistoryLayout; corrections: Correction[] } | Refusal | undefined {
  return useMemo(
    () =>
      source &&
      attempt(() => {
        const { selection, choices } = source;
        const layout = findHistoryLayout(selection.values);
        const corrections = correctionsOf(choices, layout);
        return {
          corrections,
          layout: choices.size > 0 ? findHistoryLayout(selection.values, corrections) : layout,
        };
      }),
    [source],
  );
}
