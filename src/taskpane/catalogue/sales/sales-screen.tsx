import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { lastDayOf } from "../../../catalogue/sales/left-out";
import { type Sales, salesTable } from "../../../catalogue/sales/sales";
import { Pacer } from "../../../numerics/pacer";
import { type SalesReport, salesSheet } from "../../../reports/sales-table";
import { usePane } from "../../context";
import { Button, NumberField } from "../../controls";
import { WriteFromCells } from "../../controls/write-from-cells";
import { Assumptions, assumptionsOfSales } from "../assumptions";
import { placeOf, referenceTo, type Source } from "../sources/source";
import { dayText } from "./day-text";
import { ProductTable } from "./product-table";
import { type SalesReading, useSalesDays } from "./use-sales";
import { WithSales } from "./with-sales";

export function SalesScreen(): JSX.Element {
  const [days, setDays] = useSalesDays();
  return (
    <>
      <h2>What sells, and when</h2>
      <p class="hint">Each product’s daily sales, their spread and their week.</p>
      <WithSales
        form={<NumberField label="Count the latest" unit="days" value={days} onChange={setDays} />}
      >
        {(sales, reading, list): JSX.Element => (
          <SalesFindings sales={sales} reading={reading} list={list} />
        )}
      </WithSales>
    </>
  );
}

function SalesFindings(props: { sales: Sales; reading: SalesReading; list?: Source }): JSX.Element {
  const { sales, reading, list } = props;
  const { numbers, show } = usePane();
  const { selection } = reading.source;
  const report = useMemo(
    (): SalesReport => ({
      sales,
      origin: placeOf(selection),
      terms: [referenceTo(selection), ...reading.pairs("columns")],
    }),
    [sales],
  );
  const { shop } = sales.history;
  const lastDay = lastDayOf(shop);
  const [from, to] = [Math.max(shop.firstDay, lastDay - sales.days + 1), lastDay].map((day) =>
    dayText(day, numbers.locale, true),
  );
  const count = sales.products.length;
  return (
    <>
      <p class="answer" role="status">
        <strong>
          {count.toLocaleString(numbers.locale)} {count === 1 ? "product" : "products"}
        </strong>
        , by the sales from {from} to {to}.
      </p>
      <Assumptions sentences={assumptionsOfSales(sales)} />
      <Button kind="primary" onClick={(): void => show("Plan")}>
        Plan them all
      </Button>
      <ProductTable sales={sales} list={list} />
      <details>
        <summary>Write these figures to a sheet</summary>
        <WriteFromCells
          label="Write sales table"
          result={report}
          selections={[selection]}
          resultFrom={async ([bare], signal): Promise<SalesReport> => ({
            ...report,
            sales: await reading.from(bare, new Pacer(signal)),
          })}
          linesOf={(result): unknown[] => salesTable(result.sales).map((row) => row.slice(0, -1))}
          sheet={salesSheet}
        />
      </details>
    </>
  );
}
