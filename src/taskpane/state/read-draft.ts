import { readDemandForm } from "../../cells/demand";
import { isNumberText } from "../../cells/number-text";
import type { DemandForm } from "../../demand/demand";
import { salesCurveOf } from "../../model/economics";
import { INPUTS, isOption, NUMERIC_NAMES, type NumericName } from "../../model/inputs";
import { describeBounds, isWithin } from "../../numerics/bounds";
import { Refusal } from "../../refusal";
import { itemOf, type Pairs, type Product } from "../../reports/product";
import { quoted } from "../../wording";
import { attemptSafely } from "../messages";
import type { Draft } from "./draft";

export interface Reading {
  /** The first of `faults`, or a product that `itemOf` accepts: its price may be below its cost. */
  readonly product: Product | Refusal;
  readonly faults: readonly Refusal[];
  /** Unless the demand itself is at fault. */
  readonly form: DemandForm | undefined;
}

/** Judges each field alone, so that all faults show at once, and then the product as a whole. */
export function readDraft(draft: Draft): Reading {
  const outcome = attemptSafely(() => demandFormOf(draft));
  const form = outcome instanceof Refusal ? undefined : outcome;
  const used = NUMERIC_NAMES.filter((name) => isUsed(name, draft, form));
  const faults = [
    ...used.map((name) => faultOfNumber(name, draft)),
    outcome instanceof Refusal ? outcome : undefined,
    faultOfBreaks(draft),
  ].filter((fault) => fault !== undefined);
  if (faults.length > 0) return { product: faults[0], faults, form };

  const product = productOf(draft, used);
  const curve = attemptSafely(() => salesCurveOf(itemOf(product)));
  return curve instanceof Refusal
    ? { product: curve, faults: [curve], form }
    : { product, faults: [], form };
}

/** Whether the input has a field. What a hidden field holds never reaches the answer. */
export function isUsed(name: NumericName, draft: Draft, form: DemandForm | undefined): boolean {
  if (name === "shape") return form?.usesShape ?? false;
  if (name !== "rate") return true;
  // A formula that is a plain number is the rate itself.
  return Boolean(form?.usesRate) && !(draft.demand === "formula" && isNumberText(draft.formula));
}

function demandOf({ demand, table, formula }: Draft): Product["demand"] {
  return demand === "table" ? table : demand === "formula" ? formula.trim() : demand;
}

function demandFormOf(draft: Draft): DemandForm {
  const demand = demandOf(draft);
  if (demand.length > 0) return readDemandForm(demand);
  const need = draft.demand === "table" ? "a table of ages and sales" : "a formula";
  throw new Refusal(`Demand needs ${need}.`, "demand");
}

function mayBeBlank(name: NumericName, draft: Draft): boolean {
  if (name === "holding") return Boolean(draft.holding_rate);
  return isOption(name) || (name === "rate" && draft.demand === "table");
}

function faultOfNumber(name: NumericName, draft: Draft): Refusal | undefined {
  const entry = draft[name];
  const { label, bounds } = INPUTS[name];
  const fault = (text: string): Refusal => new Refusal(`${label} ${text}`, name);
  if (entry === "") return mayBeBlank(name, draft) ? undefined : fault("needs a number.");
  if (typeof entry === "string") return fault(`must be a number, not ${quoted(entry)}.`);
  if (bounds && !isWithin(entry, bounds)) return fault(`must be ${describeBounds(bounds)}.`);
  return undefined;
}

function filledBreaks(draft: Draft): Draft["price_breaks"] {
  return draft.price_breaks.filter((pair) => pair.some((entry) => entry !== ""));
}

function faultOfBreaks(draft: Draft): Refusal | undefined {
  if (filledBreaks(draft).every((pair) => pair.every(Number.isFinite))) return undefined;
  return new Refusal("Each price break needs two numbers: a quantity and a cost.", "price_breaks");
}

function productOf(draft: Draft, used: readonly NumericName[]): Product {
  const filled = used.filter((name) => draft[name] !== "");
  const breaks = filledBreaks(draft) as Pairs;
  return {
    name: draft.name.trim(),
    timeUnit: draft.timeUnit,
    numbers: { holding: 0, ...Object.fromEntries(filled.map((name) => [name, draft[name]])) },
    demand: demandOf(draft),
    priceBreaks: breaks.length > 0 ? breaks : undefined,
    priceResponse: draft.price_response,
    yearlyHoldingRate: true,
    daily: draft.daily,
  };
}
