import { readDemandForm } from "../../cells/demand";
import { type ItemCells, readItem } from "../../cells/item";
import type { DemandForm } from "../../demand/demand";
import { formulaForm } from "../../demand/formula";
import { describeBounds, isWithin } from "../../numerics/bounds";
import {
  ARGUMENT_NAMES,
  INPUTS,
  type InputName,
  isOption,
  NUMERIC_NAMES,
  type NumericName,
} from "../../model/inputs";
import { salesCurveOf } from "../../model/economics";
import type { Item } from "../../model/item";
import { attempt, Refusal } from "../../refusal";
import { quoted } from "../../wording";
import type { Entry } from "../numbers";
import { type Draft, entryScale } from "./draft";

/** A sound product. Its price may be at or below its cost, and its terms may clash. */
export interface Product {
  readonly name: string;
  readonly timeUnit: string;
  readonly item: Item;
  /** As a formula's `demand` argument would hold it. */
  readonly demand: string | Draft["table"];
}

export interface Reading {
  /** The first of `faults`, if there are any. */
  readonly product: Product | Refusal;
  readonly faults: readonly Refusal[];
  /** Unless the demand itself is at fault. */
  readonly form: DemandForm | undefined;
}

/** Judges each field alone, so that all faults show at once, and then the product as a whole. */
export function readDraft(draft: Draft): Reading {
  const outcome = attempt(() => demandFormOf(draft));
  const form = outcome instanceof Refusal ? undefined : outcome;
  const used = NUMERIC_NAMES.filter((name) => isUsed(name, form));
  const faults = [
    ...used.map((name) => faultOfNumber(draft, name, form)),
    outcome instanceof Refusal ? outcome : undefined,
    faultOfBreaks(draft),
  ].filter((fault) => fault !== undefined);
  if (faults.length > 0) return { product: faults[0], faults, form };

  const product = attempt((): Product => {
    const item = readItem(cellsOf(draft, used), { demand: form });
    salesCurveOf(item);
    return { name: draft.name.trim(), timeUnit: draft.timeUnit, item, demand: demandOf(draft) };
  });
  return { product, faults: product instanceof Refusal ? [product] : [], form };
}

function demandOf({ demand, table, formula }: Draft): Product["demand"] {
  return demand === "table" ? table : demand === "formula" ? formula.trim() : demand;
}

function demandFormOf(draft: Draft): DemandForm {
  const demand = demandOf(draft);
  if (demand.length > 0) {
    return draft.demand === "formula" ? formulaForm(draft.formula) : readDemandForm(demand);
  }
  const advice =
    draft.demand === "table"
      ? "Select two columns in the sheet, ages and sales, and press “Use selected cells”."
      : "Enter a formula for the sales at age t.";
  throw new Refusal(advice, "demand");
}

function isUsed(name: NumericName, form: DemandForm | undefined): boolean {
  if (name === "rate") return form?.usesRate ?? false;
  return name !== "shape" || (form?.usesShape ?? false);
}

function mayBeBlank(draft: Draft, name: NumericName, form: DemandForm | undefined): boolean {
  if (name === "holding") return Boolean(draft.holding_rate);
  return isOption(name) || (name === "rate" && form?.defaultRate !== undefined);
}

function faultOfNumber(draft: Draft, name: NumericName, form?: DemandForm): Refusal | undefined {
  const entry = draft[name];
  const { label, bounds } = INPUTS[name];
  const fault = (text: string): Refusal => new Refusal(`${label} ${text}`, name);
  if (entry === "") return mayBeBlank(draft, name, form) ? undefined : fault("needs a number.");
  if (typeof entry === "string") return fault(`must be a number, not ${quoted(entry)}.`);
  if (bounds && !isWithin(entry, bounds)) return fault(`must be ${describeBounds(bounds)}.`);
  return undefined;
}

function filledBreaks(draft: Draft): Draft["price_breaks"] {
  return draft.price_breaks.filter((pair) => pair.some((entry) => entry !== ""));
}

function faultOfBreaks(draft: Draft): Refusal | undefined {
  const isSound = filledBreaks(draft).every((pair) => pair.every(Number.isFinite));
  if (isSound) return undefined;
  return new Refusal("Each price break needs two numbers: a quantity and a cost.", "price_breaks");
}

function cellsOf(draft: Draft, used: readonly NumericName[]): ItemCells {
  const valueOf = (name: NumericName): Entry =>
    Number(draft[name]) / entryScale(name, draft.timeUnit);
  const cellsFor = (names: readonly InputName[]): Record<string, Entry> =>
    Object.fromEntries(
      used.filter((name) => names.includes(name)).map((name) => [name, valueOf(name)]),
    );
  return {
    ...cellsFor(ARGUMENT_NAMES),
    options: {
      ...cellsFor(used.filter(isOption)),
      price_breaks: filledBreaks(draft),
      price_response: draft.price_response,
    },
  };
}
