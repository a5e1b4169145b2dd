import type { ComponentType } from "preact";
import { useMemo } from "preact/hooks";
import { Refusal } from "../../refusal";
import type { Product } from "../../reports/product";
import { answerFor } from "../answer/answer";
import { MendProduct, withProduct } from "../controls";

/** A screen that needs more than a sound product: one that has a best order. */
export function withAnswer(Screen: ComponentType<{ product: Product }>): ComponentType {
  return withProduct(({ product }) => {
    const answer = useMemo(() => answerFor(product), [product]);
    return answer instanceof Refusal ? (
      <MendProduct fault={answer} />
    ) : (
      <Screen product={product} />
    );
  });
}
