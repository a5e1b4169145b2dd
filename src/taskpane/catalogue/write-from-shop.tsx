import type { JSX } from "preact";
import type { Liveness } from "../../reports/liveness";
import type { Sheet } from "../../reports/sheet";
import { WriteFromCells } from "../controls/write-from-cells";
import type { Shop } from "./shop";

interface WriteFromShopProps<Result> {
  readonly label: string;
  readonly shop: Shop;
  /** The same object for as long as it holds. Without one there is nothing to write. */
  readonly result: Result | undefined;
  /** The same work on the shop as a formula would see it. */
  readonly resultOf: (shop: Shop, signal: AbortSignal) => Promise<Result | undefined>;
  readonly linesOf: (result: Result) => Iterable<unknown>;
  /** It is asked for a live sheet only if `shop.formula` is there. */
  readonly sheet: (result: Result, liveness: Liveness) => Sheet | Promise<Sheet>;
}

const NO_FORMULA: Liveness = {
  live: false,
  reason: "A formula would need a list of products beside the history.",
};

/** Writes a result as a formula over the shop's tables, or as values where that would differ. */
export function WriteFromShop<Result>(props: WriteFromShopProps<Result>): JSX.Element {
  const { shop, resultOf, sheet } = props;
  return (
    <WriteFromCells
      {...props}
      selections={shop.selections}
      resultFrom={async (selections, signal): Promise<Result | undefined> =>
        resultOf(await shop.from(selections, signal), signal)
      }
      sheet={(result, liveness): Sheet | Promise<Sheet> =>
        sheet(result, liveness.live && !shop.formula ? NO_FORMULA : liveness)
      }
    />
  );
}
