import { Fragment, type JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ProductSales, Sales } from "../../../catalogue/sales/sales";
import { matchKey } from "../../../tables/history/products";
import { usePane } from "../../context";
import { Button, TextField } from "../../controls";
import type { Source } from "../sources/source";
import { ProductDetail, WEEKDAYS } from "./product-detail";

const FIRST_ROWS = 20;
const MORE_ROWS = 100;

/** The products, best sellers first. One at a time opens to show its sales. */
export function ProductTable({ sales, list }: { sales: Sales; list?: Source }): JSX.Element {
  const { numbers } = usePane();
  const products = useMemo(
    () => [...sales.products].sort((a, b) => (b.figures.rate ?? 0) - (a.figures.rate ?? 0)),
    [sales],
  );
  const [opened, setOpened] = useState<string | undefined>(products[0].name);
  const [search, setSearch] = useState("");
  const [rowCount, setRowCount] = useState(FIRST_ROWS);
  const wanted = matchKey(search);
  const found = useMemo(
    () =>
      products.filter(
        ({ name, codes }) =>
          !wanted || [name, ...codes].some((text) => matchKey(text).includes(wanted)),
      ),
    [products, wanted],
  );
  const figure = (value: number | undefined): string =>
    value === undefined ? "–" : numbers.figure(value);

  const rowsOf = (product: ProductSales): JSX.Element => {
    const { name, figures } = product;
    const isOpen = name === opened;
    return (
      <Fragment key={name}>
        <tr>
          <th scope="row">
            <button
              type="button"
              aria-expanded={isOpen}
              onClick={(): void => setOpened(isOpen ? undefined : name)}
            >
              {name}
            </button>
          </th>
          <td>{figure(figures.rate)}</td>
          <td>{figure(figures.salesSd)}</td>
          <td>{figures.weekdayPattern ? <WeekBars pattern={figures.weekdayPattern} /> : "–"}</td>
        </tr>
        {isOpen && (
          <tr>
            <td colSpan={4}>
              <ProductDetail product={product} sales={sales} list={list} />
            </td>
          </tr>
        )}
      </Fragment>
    );
  };
  return (
    <>
      {products.length > FIRST_ROWS && (
        <TextField label="Find a product" value={search} onChange={setSearch} />
      )}
      <table class="sales-table">
        <thead>
          <tr>
            <th scope="col">Product</th>
            <th scope="col">Units a day</th>
            <th scope="col">Spread</th>
            <th scope="col">Mon–Sun</th>
          </tr>
        </thead>
        <tbody>{found.slice(0, rowCount).map(rowsOf)}</tbody>
      </table>
      {found.length === 0 && (
        <p class="hint" role="status">
          No product has that in its name or code.
        </p>
      )}
      {found.length > rowCount && (
        <Button kind="subtle" onClick={(): void => setRowCount(rowCount + MORE_ROWS)}>
          Show more of the {found.length.toLocaleString(numbers.locale)}
        </Button>
      )}
    </>
  );
}

function WeekBars({ pattern }: { pattern: readonly number[] }): JSX.Element {
  const { numbers } = usePane();
  const top = Math.max(1.5, ...pattern);
  const label = pattern
    .map((weight, weekday) => `${WEEKDAYS[weekday]} ${numbers.figure(weight)}`)
    .join("; ");
  return (
    <svg class="week-bars" width={48} height={18} role="img" aria-label={label}>
      <path
        d={pattern
          .map((weight, weekday) => `M${7 * weekday} 18v${-1 - (17 * weight) / top}h6V18z`)
          .join("")}
      />
    </svg>
  );
}
