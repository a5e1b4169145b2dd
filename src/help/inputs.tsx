import type { JSX } from "preact";
import { EXAMPLES } from "../functions/examples";
import { ARGUMENT_NAMES, type InputName, INPUTS, OPTION_NAMES, unitOf } from "../model/inputs";
import { WorkedExample } from "./function-entry";

export function ArgumentsSection(): JSX.Element {
  return (
    <>
      <p>
        Most functions take these arguments, in this order. Leave out <code>rate</code> and{" "}
        <code>shape</code> where the kind of demand does not need them.
      </p>
      <InputTable heading="Argument" names={ARGUMENT_NAMES} />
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
      <InputTable heading="Option" names={OPTION_NAMES} />
    </>
  );
}

function InputTable({
  heading,
  names,
}: {
  heading: string;
  names: readonly InputName[];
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
        {names.map((name) => {
          const { label, help } = INPUTS[name];
          const unit = unitOf(name, "day");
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
