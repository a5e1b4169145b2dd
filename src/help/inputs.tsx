import type { JSX } from "preact";
import { EXAMPLES } from "../functions/examples";
import { ARGUMENTS, DAILY_OPTIONS, type Input, OPTIONS, unitInWords } from "../model/inputs";
import { WorkedExample } from "./function-entry";

export function ArgumentsSection(): JSX.Element {
  return (
    <>
      <p>
        Most functions take these arguments, in this order. Leave out <code>rate</code> and{" "}
        <code>shape</code> where the kind of demand does not need them.
      </p>
      <InputTable heading="Argument" inputs={ARGUMENTS} />
    </>
  );
}

export function OptionsSection(): JSX.Element {
  return (
    <>
      <p>
        After <code>shape</code>, add any options as pairs: the name in quotes, then its value. A
        two-column range of names and values does the same. A value of 0 or a blank cell switches an
        option off.
      </p>
      <WorkedExample example={EXAMPLES.OPTIMAL_Q} />
      <InputTable heading="Option" inputs={OPTIONS} />
      <p>
        These are for the day-to-day functions, such as <code>ORDER_TODAY</code> and{" "}
        <code>SIMULATE</code>. The others accept them and give the same answer as without.
      </p>
      <InputTable heading="Day-to-day option" inputs={DAILY_OPTIONS} />
    </>
  );
}

function InputTable({
  heading,
  inputs,
}: {
  heading: string;
  inputs: Readonly<Record<string, Input>>;
}): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          <th scope="col">What it is</th>
        </tr>
      </thead>
      <tbody>
        {Object.entries(inputs).map(([name, input]) => {
          const { label, help } = input;
          const unit = unitInWords(input, "day");
          return (
            <tr>
              <th scope="row">
                <code>{name}</code>
              </th>
              <td>
                <strong>{label}</strong> {unit && <span class="quiet">({unit})</span>}
                <br />
                {help}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
