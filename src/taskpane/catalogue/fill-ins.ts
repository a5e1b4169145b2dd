import { familyNamed } from "../../demand/families";
import { constant } from "../../demand/families/constant";
import { describeBounds, isWithin } from "../../numerics/bounds";
import { attempt, Refusal } from "../../refusal";
import type { FillIns } from "../../reports/catalogue-plan";
import { defaultNamesFor, readDefaults } from "../../tables/defaults";
import { type Field, FIELDS } from "../../tables/fields";
import { columnFor, type Layout } from "../../tables/layout";
import type { Pane } from "../context";
import type { Entry } from "../numbers";

export const WHOLE_DAYS_KEY = "catalogue.wholeDays";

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

export function isText(field: Field): boolean {
  return field === "delivery_days";
}

/** What can be filled in for this list and purpose. A shape needs a demand that has one. */
export function fieldsOnOffer(pane: Pane, layout: Layout): Field[] {
  const { purpose } = layout;
  const usesShape = familyOf(pane).usesShape || columnFor(layout, "demand") !== undefined;
  const unused: (Field | false)[] = [
    !usesShape && "shape",
    // The day-to-day model has delivery days in its place.
    purpose.fields.includes("delivery_days") && "delivery_interval",
  ];
  return defaultNamesFor(purpose).filter(
    (field) =>
      purpose.fields.includes(field) &&
      (FIELDS[field].bounds ?? isText(field)) &&
      !unused.includes(field),
  );
}

/** Why the entry will not do. A field for a number says by itself that text is none. */
export function faultOf(pane: Pane, field: Field): string | undefined {
  const entry = entryOf(pane, field);
  if (typeof entry !== "number" && !isText(field)) return undefined;
  const bounds = (field === "shape" && familyOf(pane).shape?.bounds) || FIELDS[field].bounds;
  if (bounds && !isWithin(Number(entry), bounds)) return `It must be ${describeBounds(bounds)}.`;
  const outcome = attempt(() => readDefaults([[field, entry]]));
  return outcome instanceof Refusal ? outcome.message : undefined;
}

/** What the user has filled in, right or wrong. */
export function enteredFor(pane: Pane, layout: Layout): FillIns {
  const fields = fieldsOnOffer(pane, layout).filter((field) => entryOf(pane, field) !== "");
  return fields.map((field) => [field, entryOf(pane, field)] as const);
}

/** The same with the demand curve, and whole days if they are offered; undefined while any is wrong. */
export function fillInsOf(
  pane: Pane,
  layout: Layout,
  offersWholeDays = false,
): FillIns | undefined {
  const entered = enteredFor(pane, layout);
  const isWrong = ([field, entry]: FillIns[number]): boolean =>
    (typeof entry === "string" && !isText(field)) || faultOf(pane, field) !== undefined;
  if (entered.some(isWrong)) return undefined;
  const family = familyOf(pane);
  const usesWholeDays =
    offersWholeDays &&
    pane.settings[WHOLE_DAYS_KEY] !== false &&
    !entryOf(pane, "delivery_interval");
  return [
    ...entered.filter(([field]) => !(usesWholeDays && field === "delivery_interval")),
    ...(usesWholeDays ? [["delivery_interval", 1] as const] : []),
    ...(family === constant ? [] : [["demand", family.name] as const]),
  ];
}
