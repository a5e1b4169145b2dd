import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Field, FIELDS, isShare } from "../../tables/fields";
import { columnFor, type Layout } from "../../tables/layout";
import { missingFields } from "../../tables/layout-refusals";
import { FAMILIES } from "../../demand/families";
import { fillInUnit } from "../../reports/catalogue-plan";
import { usePane } from "../context";
import { NumberField, Select } from "../controls";
import { entryOf, familyOf, faultOf, fieldsOnOffer, settingKey } from "./fill-ins";

const FAMILY_OPTIONS = FAMILIES.map(({ name, label }) => ({ value: name, label }));

/** Asks for what the catalogue has no column for, and offers the rest folded away. */
export function FillInForm({ layout }: { layout: Layout }): JSX.Element {
  const pane = usePane();
  const offered = fieldsOnOffer(pane, layout);
  const hasCurves = columnFor(layout, "demand") !== undefined;
  const lacking = missingFields(layout, {});
  if (lacking.includes("holding"))
    lacking.splice(lacking.indexOf("holding") + 1, 0, "holding_rate");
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
          <legend>Not in the catalogue</legend>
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
    holding_rate: "Instead of a holding cost, or on top of it.",
  };
  return (
    <NumberField
      label={FIELDS[field].label}
      unit={isShare(field) ? `% ${unit.replace(/^share /, "")}` : unit}
      hint={hints[field]}
      error={faultOf(pane, field)}
      inPercent={isShare(field)}
      value={entryOf(pane, field)}
      onChange={(entry): void => pane.changeSetting(settingKey(field), entry)}
    />
  );
}
