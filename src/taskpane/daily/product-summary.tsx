import type { ComponentChildren, JSX } from "preact";
import type { Product } from "../../reports/product";
import { usePane } from "../context";

/** Which product a screen is about, so that nobody takes the example's answer for their own. */
export function ProductSummary(props: {
  product: Product;
  children: ComponentChildren;
}): JSX.Element {
  const { name, timeUnit, numbers: inputs } = props.product;
  const { price = 0, cost = 0, shelf_life = 0 } = inputs;
  const { numbers } = usePane();
  return (
    <div class="product-summary">
      <p>
        <strong>{name || "Your product"}</strong>
        <small>
          Sells at {numbers.money(price)}, costs {numbers.money(cost)}, keeps{" "}
          {numbers.figure(shelf_life)} {shelf_life === 1 ? timeUnit : `${timeUnit}s`}.
        </small>
      </p>
      {props.children}
    </div>
  );
}
