import { PAPER_EXAMPLES } from "../../reports/paper-examples";
import type { Product } from "../../reports/product";

interface StartingPoint {
  readonly label: string;
  readonly product: Product;
}

/** Made-up figures, chosen so that each shows another family and another of the options. */
const ILLUSTRATIVE: readonly Product[] = [
  {
    name: "Fresh milk",
    timeUnit: "day",
    demand: "polynomial",
    numbers: {
      price: 1.45,
      cost: 0.95,
      holding: 0.01,
      order_cost: 18,
      shelf_life: 12,
      rate: 80,
      shape: 0.8,
      case_pack: 12,
      age_at_receipt: 2,
    },
  },
  {
    name: "Bagged salad",
    timeUnit: "day",
    demand: "exponential",
    numbers: {
      price: 2.2,
      cost: 1.1,
      holding: 0.02,
      order_cost: 15,
      shelf_life: 6,
      rate: 35,
      shape: 0.2,
      decay: 0.03,
    },
  },
  {
    name: "Yoghurt",
    timeUnit: "day",
    demand: "linear",
    numbers: {
      price: 0.9,
      cost: 0.5,
      holding: 0.004,
      order_cost: 20,
      shelf_life: 24,
      rate: 60,
      shape: 0.5,
      delivery_interval: 7,
      lead_time: 2,
    },
  },
  {
    name: "Soft cheese",
    timeUnit: "day",
    demand: "concave",
    numbers: {
      price: 4.5,
      cost: 2.9,
      holding: 0.01,
      order_cost: 30,
      shelf_life: 35,
      rate: 12,
      shape: 3,
      holding_rate: 0.25,
    },
    yearlyHoldingRate: true,
    priceBreaks: [[200, 2.75]],
  },
];

export const STARTING_POINTS: Readonly<Record<string, readonly StartingPoint[]>> = {
  "Illustrative products": ILLUSTRATIVE.map((product) => ({ label: product.name, product })),
  "The paper's examples": PAPER_EXAMPLES.map(({ product, lesson }) => ({
    label: `${product.name}: ${lesson.toLowerCase()}`,
    product,
  })),
};
