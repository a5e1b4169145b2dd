import { DEFAULT_NAMES, readDefaults } from "../../tables/defaults";
import { type Field, FIELDS } from "../../tables/fields";
import { columnFor, type Layout } from "../../tables/layout";
import { familyNamed } from "../../demand/families";
import { constant } from "../../demand/families/constant";
import { describeBounds, isWithin } from "../../numerics/bounds";
import { attempt, Refusal } from "../../refusal";
import type { FillIns } from "../../reports/catalogue-plan";
import type { Pane } from "../context";
import type { Entry } from "../numbers";

const NUMERIC_FIELDS = DEFAULT_NAMES.filter((field) => FIELDS[field].bounds);

export function settingKey(field: Field): string {
  return `catalogue.${field}`;
}

export function entryOf({ settings }: Pane, field: Field): Entry {
  const value = settings[settingKey(field)] ?? "";
  return typeof value === "boolean" ? "" : value;
}

export function familyOf(pane: Pane): typeof constant {
  return familyNamed(String(entryOf(pane, "demand"))) ?? constant;
}

/** The numbers that can be filled in for this catalogue. A shape needs a demand that has one. */
export function fieldsOnOffer(pane: Pane, layout: Layout): Field[] {
  const usesShape = familyOf(pane).usesShape || columnFor(layout, "demand") !== undefined;
  return NUMERIC_FIELDS.filter((field) => field !== "shape" || usesShape);
}

/** Why the entry will not do, if it is a number. A field says by itself that text is none. */
export function faultOf(pane: Pane, field: Field): string | undefined {
  const entry = entryOf(pane, field);
  if (typeof entry !== "number") return undefined;
  const bounds = (field === "shape" && familyOf(pane).shape?.bounds) || FIELDS[field].bounds;
  if (bounds && !isWithin(entry, bounds)) return `It must be ${describeBounds(bounds)}.`;
  const outcome = attempt(() => readDefaults([[field, entry]]));
  return outcome instanceof Refusal ? outcome.message : undefined;
}

/** What the user has filled in; undefined while any of it is wrong. */
export function fillInsOf(pane: Pane, layout: Layout): FillIns | undefined {
  const fields = fieldsOnOffer(pane, layout).filter((field) => entryOf(pane, field) !== "");
  const isWrong = (field: Field): boolean =>
    typeof entryOf(pane, field) === "string" || faultOf(pane, field) !== undefined;
  if (fields.some(isWrong)) return undefined;
  const numbers = fields.map((field) => [field, entryOf(pane, field)] as const);
  const family = familyOf(pane);
  return family === constant ? numbers : [...numbers, ["demand", family.name]];
}
