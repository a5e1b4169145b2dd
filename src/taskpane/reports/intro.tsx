import type { ComponentChildren, JSX } from "preact";
import type { Product } from "../../reports/product";

interface IntroProps {
  readonly title: string;
  /** Named in the heading, since its form is out of sight. */
  readonly product?: Product;
  readonly children: ComponentChildren;
}

export function Intro({ title, product, children }: IntroProps): JSX.Element {
  return (
    <>
      <h2>
        {title}
        {product?.name && `: ${product.name}`}
      </h2>
      <p class="hint">{children}</p>
    </>
  );
}
