import type { JSX } from "preact";
import { familyNamed } from "../../demand/families";
import type { Shape } from "../../demand/families/family";
import { usePane } from "../context";
import { TextField } from "../controls";
import { isUsed } from "../state/read-draft";
import { DemandPicker, shelfLifeOf } from "./demand-picker";
import { DemandTable } from "./demand-table";
import { type Errors, InputField } from "./input-field";

const FORMULA_HINT =
  "Sales at age t, written as in English Excel. It may use t, rate, shape and shelf_life, " +
  "with EXP, LN, LOG10, SQRT, POWER, ABS, MIN, MAX and IF.";

export function DemandSection({ errors }: { errors: Errors }): JSX.Element {
  const { draft, changeDraft, form, numbers } = usePane();
  const family = familyNamed(draft.demand);
  return (
    <section class="ruled">
      <DemandPicker />
      {family && <p class="hint">{family.description}</p>}
      {draft.demand === "table" && <DemandTable error={errors("demand")} />}
      {draft.demand === "formula" && (
        <TextField
          wide
          label="Demand formula"
          symbol="λ(t)"
          placeholder="rate/(1+shape*t)"
          hint={FORMULA_HINT}
          value={draft.formula}
          error={errors("demand")}
          onChange={(formula): void => changeDraft({ formula })}
        />
      )}
      {isUsed("shape", draft, form) && (
        <InputField
          name="shape"
          errors={errors}
          unit={family?.shape?.timePower ? `per ${draft.timeUnit}` : ""}
          hint={family?.shape && numbers.inText(family.shape.help)}
        />
      )}
      {family?.shape && <ShapeSlider shape={family.shape} />}
    </section>
  );
}

/** It stands with the main inputs, where no one overlooks it, and says when it counts for less. */
export function RateField({ errors }: { errors: Errors }): JSX.Element {
  const { draft, form, numbers } = usePane();
  const field = { name: "rate", errors } as const;
  if (draft.demand === "table") {
    const placeholder = numbers.editable(form?.defaultRate ?? "");
    return <InputField {...field} unit="optional: scales your table" placeholder={placeholder} />;
  }
  const isIgnored = form !== undefined && !isUsed("rate", draft, form);
  return <InputField {...field} unit={isIgnored ? "not in your formula" : undefined} />;
}

/** It covers the usual shapes in round steps. The field above takes any other. */
function ShapeSlider({ shape }: { shape: Shape }): JSX.Element {
  const { draft, changeDraft } = usePane();
  const steepest = shape.steepest(shelfLifeOf(draft));
  const step = 10 ** Math.floor(Math.log10(steepest / 40));
  return (
    <input
      type="range"
      aria-label="Shape slider"
      min={shape.bounds.low + (shape.bounds.aboveLow ? step : 0)}
      max={steepest}
      step={step.toPrecision(1)}
      value={typeof draft.shape === "number" ? draft.shape : 0}
      onInput={(event): void => changeDraft({ shape: event.currentTarget.valueAsNumber })}
    />
  );
}
