import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { attempt, Refusal } from "../../refusal";
import { cellFormula } from "../../reports/cell-formula";
import { FIGURE_NAMES, FIGURES } from "../../reports/figures";
import { relative } from "../../reports/layout/address";
import { usePane, useSavedChoice } from "../context";
import { Button, Message, Select, useAction } from "../controls";
import type { ActiveCell } from "../workbook";
import { Intro } from "./intro";
import { withAnswer } from "./with-answer";

const OPTIONS = [
  ...FIGURE_NAMES.map((value) => ({ value, label: FIGURES[value].label })),
  { value: "plan", label: "All results, in nine rows and two columns" } as const,
];
const CHOICES = OPTIONS.map(({ value }) => value);
const LONGEST_SHOWN = 400;

export const FormulaScreen = withAnswer(({ product }) => {
  const [figure, setFigure] = useSavedChoice("formula.figure", CHOICES);
  const formula = attempt(() => cellFormula(product, figure));
  return (
    <>
      <Intro title="Formula" product={product}>
        Puts this product's formula in the selected cell. Swap its numbers for cell references, and
        drag it down a list of products.
      </Intro>
      <Select wide label="Result" value={figure} options={OPTIONS} onChange={setFigure} />
      {formula instanceof Refusal ? (
        <Message kind="error">{formula.message}</Message>
      ) : (
        <Insertion key={formula} formula={formula} />
      )}
    </>
  );
});

function Insertion({ formula }: { formula: string }): JSX.Element {
  const { workbook } = usePane();
  const action = useAction();
  const [step, setStep] = useState<{ cell: ActiveCell; isDone: boolean }>();
  const insertButton = useRef<HTMLButtonElement>(null);

  async function put(cell: ActiveCell): Promise<void> {
    await workbook.setFormula(cell, formula);
    setStep({ cell, isDone: true });
  }

  async function insert(): Promise<void> {
    setStep(undefined);
    const cell = await workbook.activeCell();
    if (cell.isEmpty) await put(cell);
    else setStep({ cell, isDone: false });
  }

  /** The answer is about the cell that the question named, wherever the selection is by now. */
  function settle(cell: ActiveCell, replaces: boolean): void {
    setStep(undefined);
    insertButton.current?.focus();
    if (replaces) action.run(() => put(cell));
  }

  return (
    <>
      <code class="message">
        {formula.length > LONGEST_SHOWN ? `${formula.slice(0, LONGEST_SHOWN)}…` : formula}
      </code>
      <Button kind="primary" elementRef={insertButton} onClick={(): void => action.run(insert)}>
        Insert in selected cell
      </Button>
      {step?.isDone === false && (
        <Question cell={step.cell} onAnswer={(replaces): void => settle(step.cell, replaces)} />
      )}
      <div role="status">
        <Message kind="success">{step?.isDone && `Inserted in ${nameOf(step.cell)}.`}</Message>
        <Message kind="error">{action.error}</Message>
      </div>
    </>
  );
}

/** Office allows no `window.confirm`. The focus starts on the harmless answer. */
function Question(props: { cell: ActiveCell; onAnswer: (replaces: boolean) => void }): JSX.Element {
  const { cell, onAnswer } = props;
  const keepButton = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => keepButton.current?.focus(), []);
  const question = `${nameOf(cell)} is not empty. Replace what it holds?`;
  return (
    <div
      class="message warning"
      role="alertdialog"
      aria-label={question}
      onKeyDown={({ key }): void => void (key === "Escape" && onAnswer(false))}
    >
      <p>{question}</p>
      <div class="row">
        <Button onClick={(): void => onAnswer(true)}>Replace</Button>
        <Button elementRef={keepButton} onClick={(): void => onAnswer(false)}>
          Keep it
        </Button>
      </div>
    </div>
  );
}

function nameOf({ sheetName, row, column }: ActiveCell): string {
  return `${relative(row, column)} on “${sheetName}”`;
}
