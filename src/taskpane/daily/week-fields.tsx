import type { ComponentChildren, JSX } from "preact";
import { readDeliveryDays } from "../../cells/weekdays";
import { DAILY_OPTIONS } from "../../model/inputs";
import { shortWeekday, WEEKDAYS } from "../../model/weekdays";
import { attempt, Refusal } from "../../refusal";
import { NumberInput } from "../controls";
import type { Entry } from "../numbers";
import { FieldGroup } from "./field-group";

export interface WeekFieldProps {
  /** As the option takes it in a formula; "" while it is off. */
  readonly value: Entry;
  readonly onChange: (entry: Entry) => void;
  readonly error?: string;
}

/** Worth 1, and written unlike any number that was typed, so that a box that is emptied stays empty. */
const ORDINARY = "1.0";

/** A blank box is an ordinary day, so that a buyer types only the days that differ. */
export function PatternField({ value, onChange, error }: WeekFieldProps): JSX.Element {
  const typed = String(value).split(";");
  const entries = WEEKDAYS.map((_, day): Entry => {
    const text = typed[day]?.trim() ?? "";
    if (text === "" || text === ORDINARY) return "";
    return Number.isFinite(Number(text)) ? Number(text) : text;
  });
  function change(day: number, entry: Entry): void {
    const next = entries.map((other, at) => (at === day ? entry : other));
    const texts = next.map((one) => (one === "" ? ORDINARY : String(one).replace(/;/g, "")));
    onChange(next.every((one) => one === "") ? "" : texts.join("; "));
  }
  return (
    <Week
      legend={DAILY_OPTIONS.weekday_pattern.label}
      hint="How busy each day is: 2 is twice an ordinary day, and 0 is closed."
      error={error}
    >
      {(day, describedBy): JSX.Element => (
        <NumberInput
          aria-label={`${WEEKDAYS[day]}’s weight`}
          aria-describedby={describedBy}
          aria-invalid={Boolean(error)}
          placeholder="1"
          value={entries[day]}
          onChange={(entry): void => change(day, entry)}
        />
      )}
    </Week>
  );
}

export function DeliveryDaysField({ value, onChange, error }: WeekFieldProps): JSX.Element {
  const days = value === "" ? [] : attempt(() => readDeliveryDays(value));
  const isTicked = (day: number): boolean => !(days instanceof Refusal) && days[day] === true;
  function toggle(day: number): void {
    const ticked = [...WEEKDAYS.keys()].filter((other) => isTicked(other) !== (other === day));
    onChange(ticked.map(shortWeekday).join(" "));
  }
  return (
    <Week
      legend={DAILY_OPTIONS.delivery_days.label}
      hint="With none ticked, the supplier can come on any day."
      error={error}
    >
      {(day, describedBy): JSX.Element => (
        <input
          type="checkbox"
          aria-label={`Delivers on ${WEEKDAYS[day]}`}
          aria-describedby={describedBy}
          checked={isTicked(day)}
          onChange={(): void => toggle(day)}
        />
      )}
    </Week>
  );
}

interface WeekProps {
  readonly legend: string;
  readonly hint: string;
  readonly error?: string;
  readonly children: (day: number, describedBy: string) => ComponentChildren;
}

function Week({ children, ...group }: WeekProps): JSX.Element {
  return (
    <FieldGroup {...group}>
      {(describedBy): JSX.Element => (
        <div class="weekdays">
          {WEEKDAYS.map((name, day) => (
            <label key={name}>
              <small>{shortWeekday(day)}</small>
              {children(day, describedBy)}
            </label>
          ))}
        </div>
      )}
    </FieldGroup>
  );
}
