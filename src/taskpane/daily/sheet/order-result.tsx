import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Orders, SupplierOrder } from "../../../catalogue/order/suppliers";
import { sumOf } from "../../../catalogue/sales/averages";
import { orderSheet, supplierSheet } from "../../../reports/daily/order-sheet";
import type { Sheet } from "../../../reports/sheet";
import { usePane } from "../../context";
import { Button, Message } from "../../controls";
import { explain } from "../../messages";
import { amount } from "../words";

/** The sheet has them all. */
const MOST_LISTED = 100;
const MOST_REFUSALS = 5;

export function OrderResult({ orders }: { orders: Orders }): JSX.Element {
  const { numbers } = usePane();
  const { suppliers, unordered, refused, assumptions } = orders;
  if (suppliers.length + unordered.length + refused.length === 0) {
    return <Message kind="warning">There are no products under the header.</Message>;
  }
  return (
    <>
      <div role="status" class="stack">
        {suppliers.length + unordered.length > 0 && <Finding {...orders} />}
        {refused.length > 0 && (
          <Message kind="warning">
            <p>
              <strong>{amount(numbers, refused.length, "product")}</strong> could not be worked out:
            </p>
            {refused.slice(0, MOST_REFUSALS).map(({ product, refusal }, index) => (
              <p key={index}>
                {product}: {explain(refusal, numbers)}
              </p>
            ))}
            {refused.length > MOST_REFUSALS && <p>The order sheet lists the rest.</p>}
          </Message>
        )}
      </div>
      <WriteButton
        kind="primary"
        label="Write order sheet"
        sheet={(): Sheet => orderSheet(orders)}
      />
      {suppliers.slice(0, MOST_LISTED).map((supplier) => (
        <SupplierLines key={supplier.name} supplier={supplier} orders={orders} />
      ))}
      {assumptions.length > 0 && (
        <details>
          <summary>What was assumed</summary>
          <ul class="hint assumptions">
            {assumptions.map((sentence) => (
              <li key={sentence}>{sentence}</li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

function Finding({ suppliers, value, unordered }: Orders): JSX.Element {
  const { numbers } = usePane();
  if (suppliers.length === 0) return <p class="answer">There is nothing to order on this day.</p>;
  const products = sumOf(suppliers.map(({ lines }) => lines.length));
  return (
    <p class="answer">
      Order <strong>{amount(numbers, products, "product")}</strong>
      {suppliers.length > 1 && ` from ${amount(numbers, suppliers.length, "supplier")}`}, worth{" "}
      <strong>{numbers.money(value)}</strong>.
      {unordered.length > 0 && ` No order for ${numbers.figure(unordered.length)} more.`}
    </p>
  );
}

function SupplierLines(props: { supplier: SupplierOrder; orders: Orders }): JSX.Element {
  const { supplier, orders } = props;
  const { name, lines, value } = supplier;
  const { numbers } = usePane();
  // A table for each of many suppliers would be slow to draw, so each waits until it is opened.
  const [isOpen, setOpen] = useState(false);
  const hasCases = lines.some(({ cases }) => cases !== undefined);
  return (
    <details onToggle={(event): void => setOpen(event.currentTarget.open)}>
      <summary>
        {name || "To order"}{" "}
        <small>
          {amount(numbers, lines.length, "product")}, {numbers.money(value)}
        </small>
      </summary>
      {isOpen && (
        <div class="stack">
          <table class="figures">
            <thead>
              <tr>
                <th scope="col">Product</th>
                {hasCases && <th scope="col">Cases</th>}
                <th scope="col">Units</th>
              </tr>
            </thead>
            <tbody>
              {lines.slice(0, MOST_LISTED).map(({ product, cases, order }, index) => (
                <tr key={index}>
                  <th scope="row">{product}</th>
                  {hasCases && <td>{cases !== undefined && numbers.figure(cases)}</td>}
                  <td>{numbers.figure(order)}</td>
                </tr>
              ))}
            </tbody>
          </table>
          {lines.length > MOST_LISTED && <p class="hint">The sheet has the rest.</p>}
          <WriteButton
            label="Write this order alone, to send"
            sheet={(): Sheet => supplierSheet(supplier, orders.today)}
          />
        </div>
      )}
    </details>
  );
}

function WriteButton(props: { label: string; sheet: () => Sheet; kind?: "primary" }): JSX.Element {
  const { writer } = usePane();
  return (
    <Button
      kind={props.kind}
      disabled={writer.status.kind === "writing"}
      onClick={(): Promise<void> => writer.write(props.sheet)}
    >
      {props.label}
    </Button>
  );
}
