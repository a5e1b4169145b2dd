import type { Command } from "commander";
import {
  DETAILED_ORDER_COLUMNS,
  ORDER_COLUMNS,
  orderRow,
} from "../../catalogue/order/result-columns";
import { orderCatalogue } from "../../catalogue/order/run";
import { bySupplier, type Orders } from "../../catalogue/order/suppliers";
import { localDay, longName, readToday, shortName, todayOn } from "../../catalogue/order/today";
import { Pacer } from "../../numerics/pacer";
import { ORDERING } from "../../tables/purpose";
import { append, type Job, type Report, tableCommand } from "../table/command";
import { writeLines } from "../table/lines";
import { openCatalogue } from "../table/sales";
import { openStockCount, type StockOptions } from "./stock";
import { orderWorkbook } from "./workbook";

interface OrderOptions extends StockOptions {
  readonly today?: string;
  readonly details?: boolean;
}

const EXAMPLES = `  shelflife order products.csv --sales till.csv --set holding=0.01 --set lead_time=1
  shelflife order products.csv --sales till.csv --stock count.csv --today 2026-03-02 \\
    --set holding=0.01 --set "delivery_days=Mon Wed Fri" --out order.xlsx`;

export function orderCommand(): Command {
  return tableCommand("order", { examples: EXAMPLES, purpose: ORDERING, work: order })
    .description("write this morning's order sheet for a catalogue")
    .option("--today <date>", 'the morning of the order, or a weekday such as "Mon"; else today')
    .option("--stock <file>", "a stock count, with a row for each lot: product, expiry, units")
    .option("--stock-column <header=name>", "as --column, for the file of --stock", append)
    .option("--stock-sheet <name>", "as --sheet, for the file of --stock")
    .option("--stock-dates <order>", "as --dates, for the file of --stock")
    .option("--details", "add each product's code, case size, cost and stock");
}

async function order(job: Job<OrderOptions>): Promise<Report> {
  const { options, bar } = job;
  const today = options.today === undefined ? todayOn(localDay()) : readToday(options.today);
  const count = await openStockCount(options, today);
  const table = await openCatalogue(job, ORDERING);
  const orders = bySupplier(
    await orderCatalogue({ catalogue: table, today, count }, new Pacer(), (done, total) =>
      bar.show(done / total),
    ),
  );
  const columns = options.details ? DETAILED_ORDER_COLUMNS : ORDER_COLUMNS;
  const tally = await writeLines(job, {
    columns,
    workbook: (batches) => orderWorkbook(orders, columns, batches),
    outcomes: [orders.outcomes],
    lineOf: (outcome) => orderRow(outcome, columns, shortName),
  });
  return { table, tally, findings: tally.planned > 0 ? findingsOf(orders) : [] };
}

function findingsOf({ today, suppliers, value, assumptions }: Orders): string[] {
  const total = suppliers.length > 0 ? `worth ${value.toFixed(2)}` : "nothing to order";
  const named = suppliers.filter(({ name }) => name);
  return [
    ...assumptions,
    `Order of ${longName(today)}: ${total}.`,
    ...named.map((supplier) => `  ${supplier.name}: ${supplier.value.toFixed(2)}`),
  ];
}
