import { type Bounds, describeBounds, isWithin } from "../../numerics/bounds";
import { Refusal } from "../../refusal";
import { given } from "../../wording";
import {
  blankTally,
  type Demand,
  type DemandForm,
  type DemandParameters,
  type Sales,
  type SalesCurve,
  type Tally,
} from "../demand";
import { IntegratedSales } from "../integrated-sales";
import type { SheetFormulas } from "./sheet-formulas";

export interface Shape {
  readonly help: string;
  readonly bounds: Bounds;
  /** The power of time in its unit: −1 for a rate, 0 for a pure number. */
  readonly timePower: -1 | 0;
  /** A value to start from, and the top of a slider, for a product with this shelf life. */
  typical(shelfLife: number): number;
  steepest(shelfLife: number): number;
}

/** What a family's file declares. */
export interface FamilyDefinition {
  readonly name: string;
  readonly label: string;
  /** What kind of product behaves so. */
  readonly description: string;
  /** The same demand, as a user would write it. */
  readonly formula: string;
  readonly shape?: Shape;
  readonly rateAt: (age: number, parameters: DemandParameters) => number;
  /** Fills in a cycle's sales in closed form, for stock that arrives fresh and does not decay. */
  readonly tally: (cycle: number, parameters: DemandParameters, sales: Tally) => void;
  readonly sheet: SheetFormulas;
}

export type Family = FamilyDefinition & DemandForm;

export function defineFamily(definition: FamilyDefinition): Family {
  const { name, label, description, formula, shape, rateAt, tally, sheet } = definition;
  // Spelt out, so that every family has the same layout and the hot loop stays monomorphic.
  const family: Family = {
    name,
    label,
    description,
    formula,
    shape,
    rateAt,
    tally,
    sheet,
    usesRate: true,
    usesShape: shape !== undefined,
    curve(parameters): Demand {
      if (shape && !isWithin(parameters.shape, shape.bounds)) {
        const accepted = `${describeBounds(shape.bounds)} for ${name} demand`;
        throw new Refusal(`shape (${given(parameters.shape)}) must be ${accepted}.`, "shape");
      }
      return new FamilyDemand(family, parameters);
    },
  };
  return family;
}

class FamilyDemand implements Demand, SalesCurve {
  constructor(
    private readonly family: Family,
    private readonly parameters: DemandParameters,
  ) {}

  rateAt(age: number): number {
    return this.family.rateAt(age, this.parameters);
  }

  salesCurve(ageAtReceipt: number, decay: number): SalesCurve {
    if (ageAtReceipt === 0 && decay === 0) return this;
    const life = { from: 0, to: this.parameters.shelf_life, rateAt: this.rateAt.bind(this) };
    return new IntegratedSales([life], ageAtReceipt, decay);
  }

  over(cycle: number, spare: Tally = blankTally()): Sales {
    this.family.tally(cycle, this.parameters, spare);
    return spare;
  }

  snapToStep(time: number): number {
    return time;
  }
}
