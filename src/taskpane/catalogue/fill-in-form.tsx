import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Field, FIELDS, isFraction, isShare } from "../../tables/fields";
import { columnFor, type Layout } from "../../tables/layout";
import { missingFields } from "../../tables/layout-refusals";
import { FAMILIES } from "../../demand/families";
import { fillInUnit } from "../../reports/catalogue-plan";
import { usePane, useSavedChoice } from "../context";
import { Checkbox, NumberField, Select, TextField } from "../controls";
import type { Entry } from "../numbers";
import {
  entryOf,
  familyOf,
  faultOf,
  fieldsOnOffer,
  isText,
  settingKey,
  WHOLE_DAYS_KEY,
} from "./fill-ins";

const FAMILY_OPTIONS = FAMILIES.map(({ name, label }) => ({ value: name, label }));

/** Asks for what the catalogue has no column for, and offers the rest folded away. */
export function FillInForm(props: { layout: Layout; asks?: readonly Field[] }): JSX.Element {
  const { layout, asks = [] } = props;
  const pane = usePane();
  const offered = fieldsOnOffer(pane, layout);
  const hasCurves = columnFor(layout, "demand") !== undefined;
  const lacking = missingFields(layout, {});
  if (lacking.includes("holding"))
    lacking.splice(lacking.indexOf("holding") + 1, 0, "holding_rate");
  const isGiven = (field: Field): boolean =>
    layout.columns.some((column) => column.field === field || column.mayBe === field);
  lacking.push(...asks.filter((field) => !lacking.includes(field) && !isGiven(field)));
  const asksShape = !hasCurves && offered.includes("shape");
  const rest = offered.filter(
    (field) => !lacking.includes(field) && !(field === "shape" && asksShape),
  );
  // Values saved for another catalogue must not act on this one unseen.
  const inUse = rest.filter((field) => entryOf(pane, field) !== "").length;
  const [startsOpen] = useState(inUse > 0 || (hasCurves && entryOf(pane, "demand") !== ""));
  const fieldOf = (field: Field): JSX.Element => <FillIn key={field} field={field} />;

  return (
    <>
      {(lacking.length > 0 || !hasCurves) && (
        <fieldset>
          <legend>Not in your tables</legend>
          <p class="hint">These apply to every product.</p>
          {lacking.map(fieldOf)}
          {!hasCurves && <FamilyChoice />}
          {asksShape && fieldOf("shape")}
        </fieldset>
      )}
      <details open={startsOpen}>
        <summary>Supplier terms and blank cells{inUse > 0 && ` (${inUse} set)`}</summary>
        <div class="stack">
          <p class="hint">These apply wherever a product has no value of its own, or 0.</p>
          {hasCurves && <FamilyChoice />}
          {rest.map(fieldOf)}
        </div>
      </details>
    </>
  );
}

export function WholeDays(): JSX.Element | null {
  const [isOn, turn] = useSavedChoice(WHOLE_DAYS_KEY, [true, false]);
  // An interval that the user typed takes its place.
  if (entryOf(usePane(), "delivery_interval")) return null;
  return <Checkbox label="Order on whole days only" checked={isOn} onChange={turn} />;
}

function FamilyChoice(): JSX.Element {
  const pane = usePane();
  const family = familyOf(pane);
  return (
    <Select
      label="Demand curve"
      hint={family.description}
      options={FAMILY_OPTIONS}
      value={family.name}
      onChange={(name): void => pane.changeSetting(settingKey("demand"), name)}
    />
  );
}

function FillIn({ field }: { field: Field }): JSX.Element {
  const pane = usePane();
  const unit = fillInUnit(field);
  const hints: Partial<Record<Field, string>> = {
    shape: familyOf(pane).shape?.help,
    holding: "Storage and tied-up money. For food that keeps only days, 0 is near enough.",
    holding_rate: "Instead of a holding cost, or on top of it.",
    delivery_days: "Such as Mon Wed Fri, or Mon-Fri.",
  };
  const onChange = (entry: Entry): void => pane.changeSetting(settingKey(field), entry);
  const common = {
    label: FIELDS[field].label,
    hint: hints[field],
    error: faultOf(pane, field),
    onChange,
  };
  if (isText(field)) {
    return <TextField {...common} placeholder="Every day" value={String(entryOf(pane, field))} />;
  }
  const inPercent = isShare(field) || isFraction(field);
  return (
    <NumberField
      {...common}
      unit={inPercent ? `% ${unit.replace(/^share ?/, "")}` : unit}
      inPercent={inPercent}
      value={entryOf(pane, field)}
    />
  );
}
