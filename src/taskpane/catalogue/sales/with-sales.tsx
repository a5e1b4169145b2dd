import type { ComponentChildren, JSX } from "preact";
import type { Sales } from "../../../catalogue/sales/sales";
import { Refusal } from "../../../refusal";
import "../catalogue.css";
import { NoTables } from "../sources/no-tables";
import type { Source } from "../sources/source";
import { SourcePicker, useShopSources } from "../sources/source-picker";
import { HistoryColumns } from "./history-columns";
import { HistoryObstacle } from "./history-obstacle";
import { type SalesReading, useSales } from "./use-sales";

interface WithSalesProps {
  /** Stands under the choice of the history, also while that cannot be read. */
  readonly form?: ComponentChildren;
  readonly children: (sales: Sales, reading: SalesReading, list?: Source) => ComponentChildren;
}

/** Finds the sales history, lets the user correct its reading, and shows `children` once it is read. */
export function WithSales({ form, children }: WithSalesProps): JSX.Element {
  const shop = useShopSources();
  const reading = useSales(shop.sources.history);
  const onChange = (changes: Partial<Source>): void => shop.change("history", changes);
  const sales = reading?.sales instanceof Refusal ? undefined : reading?.sales;
  return (
    <>
      <SourcePicker shop={shop} kinds={["history"]} />
      {reading ? (
        <>
          {form}
          <HistoryObstacle reading={reading} onChange={onChange} />
          {sales && children(sales, reading, shop.sources.list)}
          <HistoryColumns
            reading={reading}
            onChange={onChange}
            isOpen={reading.layout?.shape === "product columns"}
          />
        </>
      ) : (
        <NoTables shop={shop}>
          Put your sales on a sheet of this workbook: till lines, daily rows, a column for each
          product or a column for each day.
        </NoTables>
      )}
    </>
  );
}
