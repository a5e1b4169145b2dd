import type { Refusal } from "../../refusal";
import type { Product } from "../../reports/product";
import type { Draft } from "../state/draft";
import { readDraft } from "../state/read-draft";

/** The form's product. Day to day, as on an order sheet, a blank order cost is none. */
export function readTerms(draft: Draft): Product | Refusal {
  return readDraft({ ...draft, order_cost: draft.order_cost || 0 }).product;
}
