import { readObservations } from "../../cells/observations";
import { familyNamed } from "../../demand/families";
import type { Family } from "../../demand/families/family";
import type { TablePoint } from "../../demand/table";
import { type Fit, fitFamilies, fitTable } from "../../model/analysis/fit";
import { evidenceOf } from "../../model/analysis/observations";
import { attempt, Refusal } from "../../refusal";
import type { Product } from "../product";

/** The product's life, which turns any of the user's counts into an age. */
export interface Life<Value = number> {
  readonly shelf_life: Value;
  readonly age_at_receipt: Value;
}

export type ClockName = "age" | "left" | "since" | "numbered";

interface Clock {
  /** "{time}" stands for the unit of time, and "{Time}" for the same with a capital. */
  readonly label: string;
  readonly fromDelivery?: boolean;
  age(time: number, life: Life): number;
  ageFormula(time: string, life: Life<string>): string;
}

/** The ways in which sales records tell how old the stock was. */
export const CLOCKS: Readonly<Record<ClockName, Clock>> = {
  age: { label: "Age in {time}s", age: (time) => time, ageFormula: (time) => time },
  left: {
    label: "{Time}s left to expiry",
    age: (time, life) => life.shelf_life - time,
    ageFormula: (time, life) => `${life.shelf_life}-${time}`,
  },
  since: {
    label: "{Time}s since delivery, from 0",
    fromDelivery: true,
    age: (time, life) => life.age_at_receipt + time,
    ageFormula: (time, life) => `${life.age_at_receipt}+${time}`,
  },
  numbered: {
    label: "{Time} since delivery, from 1",
    fromDelivery: true,
    age: (time, life) => life.age_at_receipt + (time - 1),
    ageFormula: (time, life) => `${life.age_at_receipt}+(${time}-1)`,
  },
};

export function clockLabel(clock: ClockName, timeUnit: string): string {
  const capitalised = timeUnit[0].toUpperCase() + timeUnit.slice(1);
  return CLOCKS[clock].label.replace("{time}", timeUnit).replace("{Time}", capitalised);
}

/** What one period sold, at a time on the user's clock. */
export interface SalesRecord {
  readonly time: number;
  readonly sales: number;
}

interface FitQuestion extends Life, Pick<Product, "name" | "timeUnit"> {
  readonly clock: ClockName;
  readonly records: readonly SalesRecord[];
}

export interface FamilyFit extends Fit {
  readonly family: Family;
  rateAt(age: number): number;
}

export interface FitStudy extends FitQuestion {
  /** Youngest first. */
  readonly records: readonly (SalesRecord & { readonly age: number })[];
  /** Best first. */
  readonly fits: readonly FamilyFit[];
  /** The closest that never rises; empty if there are more ages than a table may have. */
  readonly table: readonly TablePoint[];
}

export async function studyFit(question: FitQuestion): Promise<FitStudy> {
  const { shelf_life } = question;
  // Sorted, a day that sold nothing at age 0 cannot come last, where FIT takes it for a spare row.
  const records = question.records
    .map((record) => ({ ...record, age: CLOCKS[question.clock].age(record.time, question) }))
    .sort((a, b) => a.age - b.age);
  const observations = await readObservations(
    [records.map(({ age }) => age)],
    [records.map(({ sales }) => sales)],
  );
  const evidence = await evidenceOf(observations, shelf_life);
  const fits = (await fitFamilies(evidence)).map((fit): FamilyFit => {
    const family = familyNamed(fit.demand) as Family;
    const parameters = { rate: fit.rate, shape: fit.shape ?? 0, shelf_life };
    return {
      ...fit,
      family,
      rateAt: (age) => family.rateAt(Math.min(age, shelf_life), parameters),
    };
  });
  const table = attempt(() => fitTable(evidence));
  return { ...question, records, fits, table: table instanceof Refusal ? [] : table };
}
