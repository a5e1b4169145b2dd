import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Goal } from "../../model/analysis/seek";
import { INPUTS } from "../../model/inputs";
import { RESULT_NAMES, type ResultName, RESULTS } from "../../model/results";
import type { Pacer } from "../../numerics/pacer";
import { attempt, NoAnswer, Refusal } from "../../refusal";
import { goalSheet, type GoalStudy, isBreakEven, studyGoal } from "../../reports/analysis/goal";
import { FIGURES, figureTitle, figureUnit } from "../../reports/figures";
import { isYearly, itemOf, type Product, titleFor, unitFor } from "../../reports/product";
import { variableInputs } from "../../reports/scenarios";
import type { Sheet } from "../../reports/sheet";
import { usePane, useSavedChoice, useSavedEntry } from "../context";
import { Button, NumberField, Select, withProduct, WriteControl } from "../controls";
import type { Entry, Numbers } from "../numbers";
import { Plot } from "../plot/plot";
import { type Points, pointsAt, stepsOver } from "./curve";
import { Outcome, useFaults } from "./outcome";
import { numberIn, useStudy } from "./use-study";

const BREAK_EVEN = "break-even";
const AIMS = [BREAK_EVEN, ...RESULT_NAMES] as const;
const AIM_LABELS: Readonly<Record<(typeof AIMS)[number], string>> = {
  [BREAK_EVEN]: "Break even",
  cycle: "Order at a given cycle",
  quantity: "Order a given quantity",
  profit: "Earn a given profit",
  omega: "Reach a given criterion Ω",
};

interface ChartedGoal extends GoalStudy {
  readonly curve: Points;
}

export const TargetScreen = withProduct(({ product }) => {
  const inputs = variableInputs(product);
  const [aim, setAim] = useSavedChoice("target.aim", AIMS);
  const [input, setInput] = useSavedChoice("target.input", inputs);
  // Each result keeps its own target: 7 days would be a strange profit to aim for.
  const firstTarget = useMemo(
    () => (aim === BREAK_EVEN ? 0 : nearToday(product, aim)),
    [product, aim],
  );
  const [entry, setEntry] = useSavedEntry(`target.${aim}`, firstTarget);
  const result = aim === BREAK_EVEN ? "profit" : aim;
  const outcome = useStudy(
    (pacer) => seek(product, { result, input, target: numberIn(entry, "Target", "target") }, pacer),
    [product, result, input, entry],
  );
  const faultOf = useFaults(outcome);
  return (
    <>
      <h2>Break even, or hit a target</h2>
      <p class="hint">Find the value of one input that gives the result you want.</p>
      <Select
        wide
        label="Aim"
        value={aim}
        options={AIMS.map((value) => ({ value, label: AIM_LABELS[value] }))}
        onChange={setAim}
      />
      {aim !== BREAK_EVEN && (
        <NumberField
          label="Target"
          unit={figureUnit(result, product.timeUnit)}
          value={entry}
          onChange={setEntry}
          error={faultOf("target")}
        />
      )}
      <Select
        wide
        label="By changing"
        hint={input === "price" ? "Sales stay as they are, whatever the price." : undefined}
        value={input}
        options={inputs.map((value) => ({ value, label: INPUTS[value].label }))}
        onChange={setInput}
      />
      <Outcome
        outcome={outcome}
        fields={["target"]}
        finding={(study): JSX.Element => <Finding {...study} />}
      >
        {(study): JSX.Element => <Details {...study} />}
      </Outcome>
    </>
  );
});

/** A round figure near today's result, so that the screen opens on an answer. */
function nearToday(product: Product, result: ResultName): Entry {
  const today = attempt(() => RESULTS[result](itemOf(product)));
  return today instanceof Refusal ? "" : Number(today.toPrecision(1));
}

/** The model's "No rate makes cycle 40" gets the input's label, as the list above it shows it. */
async function seek(product: Product, goal: Goal, pacer: Pacer): Promise<ChartedGoal> {
  try {
    const study = await studyGoal(product, goal, pacer);
    const values = stepsOver(study.span, [study.today, study.needed]);
    return { ...study, curve: await pointsAt(values, (value) => study.resultAt(value), pacer) };
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    const label = INPUTS[goal.input].label.toLowerCase();
    const mention = new RegExp(`\\b(No|at|Changing) ${goal.input}\\b`, "g");
    throw new NoAnswer(error.message.replace(mention, `$1 ${label}`), error.input);
  }
}

function shown({ product, input }: GoalStudy, value: number, numbers: Numbers): string {
  return isYearly(product, input) ? `${numbers.figure(100 * value, 4)}%` : numbers.figure(value, 4);
}

function Finding(study: GoalStudy): JSX.Element {
  const { product, input, result, target, today, needed } = study;
  const { numbers } = usePane();
  const aim = isBreakEven(study)
    ? "You break even"
    : `${FIGURES[result].label} is ${numbers.editable(target)} ${figureUnit(result, product.timeUnit)}`;
  const [value, todayValue] = [needed, today].map((one) => shown(study, one, numbers));
  return (
    <>
      {aim} with {INPUTS[input].label.toLowerCase()} at <strong>{value}</strong>
      {` ${unitFor(product, input).replace("share of", "of")}`.trimEnd()}
      {value === todayValue ? ", as it is today." : `. Today it is ${todayValue}.`}
    </>
  );
}

function Details(study: ChartedGoal): JSX.Element {
  const { product, input, result, target, today, needed } = study;
  const { numbers, changeDraft } = usePane();
  const { label } = FIGURES[result];
  const todayResult = attempt(() => study.resultAt(today));
  const isThere = shown(study, needed, numbers) === shown(study, today, numbers);
  const todayMarker = {
    label: "Today",
    x: today,
    y: todayResult instanceof Refusal ? undefined : todayResult,
  };
  return (
    <>
      <Plot
        title={`${label} by ${INPUTS[input].label.toLowerCase()}`}
        xTitle={titleFor(product, input)}
        yTitle={figureTitle(result, product.timeUnit)}
        series={[{ name: label, ...study.curve }]}
        markers={[
          ...(isThere ? [] : [todayMarker]),
          { label: isBreakEven(study) ? "Break-even" : "Target", x: needed, y: target },
        ]}
        description={`It reaches ${numbers.figure(target)} at ${shown(study, needed, numbers)}.`}
        locale={numbers.locale}
      />
      <Button disabled={isThere} onClick={(): void => changeDraft({ [input]: needed })}>
        Use this value in the product
      </Button>
      <WriteControl
        label={isBreakEven(study) ? "Write break-even report" : "Write target report"}
        sheet={(options): Sheet => goalSheet(study, options)}
      />
    </>
  );
}
