import { Pacer } from "../numerics/pacer";
import { attempt } from "../refusal";
import { salesCurveOf } from "./economics";
import type { Item } from "./item";

/**
 * Checks a large demand and adds up its sales, with rests between. Both are remembered, so the
 * search that follows, which cannot rest, is short. It is also left to refuse what is wrong.
 */
export async function prepareDemand(item: Item, sharedPacer?: Pacer): Promise<void> {
  const pacer = sharedPacer ?? new Pacer();
  // Without a pacer to say otherwise, reading the demand may already have taken a while.
  if (!sharedPacer) await pacer.rest();
  attempt(() => salesCurveOf(item));
  if (pacer.isDue()) await pacer.rest();
  attempt(() => salesCurveOf(item).over(item.shelf_life - item.options.age_at_receipt));
  if (pacer.isDue()) await pacer.rest();
}
