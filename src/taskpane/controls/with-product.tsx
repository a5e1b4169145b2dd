import type { ComponentType, JSX } from "preact";
import { Refusal } from "../../refusal";
import type { Product } from "../../reports/product";
import { usePane } from "../context";
import { explain } from "../messages";
import { Button } from "./button";
import { Message } from "./message";

/** A screen that needs a sound product. Until there is one, it says what to mend. */
export function withProduct(Screen: ComponentType<{ product: Product }>): ComponentType {
  return function ProductScreen(): JSX.Element {
    const { product } = usePane();
    return product instanceof Refusal ? (
      <MendProduct fault={product} />
    ) : (
      <Screen product={product} />
    );
  };
}

export function MendProduct({ fault }: { fault: Refusal }): JSX.Element {
  const { show, numbers } = usePane();
  return (
    <Message kind="warning">
      <p>This needs a complete product. {explain(fault, numbers)}</p>
      <Button onClick={(): void => show("Product")}>Go to the product</Button>
    </Message>
  );
}
