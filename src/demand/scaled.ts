import type { Demand, Sales, SalesCurve } from "./demand";

/** `demand` multiplied by `factor` at every age. */
export function scaledDemand(demand: Demand, factor: number): Demand {
  if (factor === 1) return demand;
  return {
    rateAt: (age) => factor * demand.rateAt(age),
    salesCurve: (ageAtReceipt, decay) =>
      scaledCurve(demand.salesCurve(ageAtReceipt, decay), factor),
  };
}

export function scaledCurve(curve: SalesCurve, factor: number): SalesCurve {
  return {
    over: (cycle) => scaledSales(curve.over(cycle), factor),
    snapToStep: (time) => curve.snapToStep(time),
  };
}

function scaledSales(sales: Sales, factor: number): Sales {
  return {
    rate: factor * sales.rate,
    slope: factor * sales.slope,
    sold: factor * sales.sold,
    freshnessGain: factor * sales.freshnessGain,
    held: factor * sales.held,
  };
}
