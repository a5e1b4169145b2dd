import type { JSX } from "preact";
import { type Outcome, RULE_NAMES } from "../../daily";
import {
  type ByRule,
  type MeasureName,
  MEASURES,
  RULE_MEANINGS,
  RULES,
} from "../../reports/daily/measures";
import { usePane } from "../context";
import type { Numbers } from "../numbers";
import { share } from "./words";

/** The three rules side by side. A replay has no error to show. */
export function RuleTable(props: { figures: ByRule<Outcome & { error?: number }> }): JSX.Element {
  const { figures } = props;
  const { numbers } = usePane();
  return (
    <>
      <table class="figures">
        <thead>
          <tr>
            <th scope="col">Rule</th>
            {RULE_NAMES.map((rule) => (
              <th key={rule} scope="col">
                {RULES[rule].label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {MEASURES.filter(({ name }) => name in figures.best).map(({ name, label }) => (
            <tr key={name}>
              <th scope="row">{label}</th>
              {RULE_NAMES.map((rule) => (
                <td key={rule}>{textOf(name, figures[rule][name] ?? 0, numbers)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">{RULE_MEANINGS.join(" ")}</p>
    </>
  );
}

function textOf(name: MeasureName, value: number, numbers: Numbers): string {
  if (name === "profit") return numbers.money(value);
  if (name === "error") return value === 0 ? "exact" : numbers.figure(value, 2);
  return name === "deliveries" ? numbers.figure(value, 2) : share(numbers, value);
}
