import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { DAILY_OPTION_NAMES, DAILY_OPTIONS, type DailyOptionName } from "../../model/inputs";
import { isFraction, isMoney } from "../../tables/fields";
import { useFaults } from "../analysis/outcome";
import { useKept, usePane } from "../context";
import { NumberField } from "../controls";
import type { Entry } from "../numbers";
import { InputField } from "../product/input-field";
import { DeliveryDaysField, PatternField, type WeekFieldProps } from "./week-fields";

export const WEEK_INPUTS = ["lead_time", ...DAILY_OPTION_NAMES];

/** The help on a formula's options speaks of shares, and these fields count in percent. */
const HINTS = {
  sales_sd: "The standard deviation around each weekday’s mean. Blank: by chance alone.",
  freshest_first: "The others take the oldest.",
  shortage_cost: DAILY_OPTIONS.shortage_cost.help,
  service_level: "At least so many must find stock. Blank: whatever earns the most.",
};

/** The day-to-day options. While it is folded, its heading says how many shape the answer. */
export function WeekForm({ outcome }: { outcome: unknown }): JSX.Element {
  const { draft, changeDraft } = usePane();
  const faultOf = useFaults(outcome);
  const [isOpen, setOpen] = useKept("daily.weekIsOpen", false);
  const hasFault = WEEK_INPUTS.some(faultOf);
  useLayoutEffect(() => {
    if (hasFault) setOpen(true);
  }, [hasFault]);

  function change(name: DailyOptionName, entry: Entry): void {
    const entries = Object.entries({ ...draft.daily, [name]: entry });
    const filled = entries.filter(([, value]) => value !== "");
    changeDraft({ daily: filled.length > 0 ? Object.fromEntries(filled) : undefined });
  }
  const fieldOf = (name: DailyOptionName): WeekFieldProps => ({
    value: draft.daily?.[name] ?? "",
    error: faultOf(name) && isFraction(name) ? "It must be from 0% to 100%." : faultOf(name),
    onChange: (entry: Entry): void => change(name, entry),
  });

  const inUse = [draft.lead_time, ...Object.values(draft.daily ?? {})].filter(Boolean).length;
  return (
    <details
      class="week-form"
      open={isOpen}
      onToggle={(event): void => setOpen(event.currentTarget.open)}
    >
      <summary>
        Deliveries and shoppers <small>{inUse > 0 ? `${inUse} in use` : "optional"}</small>
      </summary>
      <div class="stack roomy">
        <InputField
          name="lead_time"
          errors={faultOf}
          hint="From order to delivery. Blank: it arrives the same morning."
        />
        <DeliveryDaysField {...fieldOf("delivery_days")} />
        <PatternField {...fieldOf("weekday_pattern")} />
        {(Object.keys(HINTS) as (keyof typeof HINTS)[]).map((name) => (
          <NumberField
            key={name}
            {...fieldOf(name)}
            label={DAILY_OPTIONS[name].label}
            unit={DAILY_OPTIONS[name].unit.replace("share", "%")}
            hint={HINTS[name]}
            inPercent={isFraction(name)}
            isNotMoney={!isMoney(name)}
          />
        ))}
      </div>
    </details>
  );
}
