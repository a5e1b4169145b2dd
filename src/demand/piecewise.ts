import { firstThat } from "../numerics/sorted";
import type { Demand, Piece, SalesCurve } from "./demand";
import { IntegratedSales } from "./integrated-sales";

/** Demand made of pieces that follow one another from age 0. */
export function piecewiseDemand(pieces: readonly Piece[]): Demand {
  // Rows of a spill mostly share their age and decay, and can then share the quadrature too.
  let last: { ageAtReceipt: number; decay: number; curve: SalesCurve } | undefined;
  return {
    rateAt: (age) => firstThat(pieces, (piece) => piece.to >= age).rateAt(age),
    salesCurve(ageAtReceipt, decay): SalesCurve {
      if (last?.ageAtReceipt !== ageAtReceipt || last.decay !== decay) {
        last = { ageAtReceipt, decay, curve: new IntegratedSales(pieces, ageAtReceipt, decay) };
      }
      return last.curve;
    },
  };
}
