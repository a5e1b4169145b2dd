import { findLayout } from "../../src/tables/layout";
import { PLANNING } from "../../src/tables/purpose";
import { shopOf } from "../../src/taskpane/catalogue/shop";

/** The pane's shop for a list alone, as it is read with no corrections. */
export function shopOfList(list, fillIns = []) {
  return shopOf({ purpose: PLANNING, list, corrections: [] }, findLayout(list.values), fillIns);
}
