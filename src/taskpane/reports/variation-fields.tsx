import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { INPUTS, type NumericName } from "../../model/inputs";
import { usePane } from "../context";
import { Button, Message, NumberField, Select, TextField, useAction } from "../controls";
import { inFormUnits } from "../form-units";
import type { Entry } from "../numbers";
import { fieldUnit, isYearlyPercent } from "../product/input-field";
import { rowsInSight } from "../selection";
import type { FormField, VariationForm } from "./use-variation";
import { editableList, packList, readList } from "./value-list";

const OVER = [
  { value: "range", label: "a range" },
  { value: "list", label: "a list" },
] as const;
const VALUES_ECHOED = 4;

export function VariationFields({ form }: { form: VariationForm }): JSX.Element {
  const { draft, numbers } = usePane();
  const name = form.input.value;
  const unit = fieldUnit(name, draft.timeUnit);
  const inPercent = isYearlyPercent(name);
  const options = form.inputs.map((value) => ({ value, label: INPUTS[value].label }));

  /** Shows how the fields were understood. */
  function echo(values: readonly number[]): string {
    const text = (some: readonly number[]): string =>
      some.map((value) => numbers.figure(inPercent ? 100 * value : value, 6)).join("; ");
    if (values.length <= VALUES_ECHOED + 1) return text(values);
    return `${text(values.slice(0, VALUES_ECHOED - 1))} … ${text(values.slice(-1))}`;
  }

  const hint = form.variation && `Values: ${echo(form.variation.values)}`;
  return (
    <>
      <div class="two-up">
        <Select wide label="Vary" options={options} {...form.input} />
        <Select wide label="Over" options={OVER} {...form.over} />
      </div>
      {form.over.value === "range" ? (
        <>
          <NumberField label="From" unit={unit} inPercent={inPercent} {...form.from} />
          <NumberField label="To" unit={unit} inPercent={inPercent} {...form.to} />
          <NumberField label="Number of values" hint={hint} {...form.count} />
        </>
      ) : (
        <ListField
          key={name}
          name={name}
          unit={unit}
          inPercent={inPercent}
          hint={hint}
          {...form.list}
        />
      )}
    </>
  );
}

interface ListFieldProps extends FormField<readonly Entry[]> {
  readonly name: NumericName;
  readonly unit: string;
  readonly inPercent: boolean;
  readonly hint: string | undefined;
}

function ListField(props: ListFieldProps): JSX.Element {
  const { name, value, onChange, inPercent, hint, ...field } = props;
  const { draft, numbers, workbook } = usePane();
  const action = useAction();
  const [typed, setTyped] = useState("");
  const isAsTyped = packList(readList(typed, numbers, inPercent)) === packList(value);

  async function takeSelection(): Promise<void> {
    const cells = rowsInSight(await workbook.readSelection())
      .flat()
      .map((cell) => inFormUnits(name, cell, draft.timeUnit))
      .filter((cell) => cell !== "");
    const list = cells.map((cell) =>
      typeof cell === "number" ? cell : numbers.read(String(cell)),
    );
    if (!list.some(Number.isFinite)) throw new Error("Select some cells with numbers in them.");
    const hasHeader = typeof list[0] === "string" && !list[0].startsWith("#");
    onChange(hasHeader ? list.slice(1) : list);
  }

  return (
    <>
      <TextField
        {...field}
        wide
        label="List of values"
        hint={hint ?? "Separate them with semicolons."}
        value={isAsTyped ? typed : editableList(value, numbers, inPercent)}
        onChange={(text): void => {
          setTyped(text);
          onChange(readList(text, numbers, inPercent));
        }}
      />
      <Button onClick={(): void => action.run(takeSelection)}>Use selected cells</Button>
      <Message kind="error">{action.error}</Message>
    </>
  );
}
