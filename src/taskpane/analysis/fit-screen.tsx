import type { JSX } from "preact";
import { INPUTS } from "../../model/inputs";
import { checkBounds } from "../../model/item";
import type { Bounds } from "../../numerics/bounds";
import { clockLabel, type ClockName, CLOCKS, studyFit } from "../../reports/analysis/fit-study";
import { relative } from "../../reports/layout/address";
import { useKept, usePane } from "../context";
import { Button, Message, NumberField, Select, useAction } from "../controls";
import { HiddenRows } from "../controls/hidden-rows";
import { withoutHiddenRows } from "../selection";
import type { Draft } from "../state/draft";
import type { Selection } from "../workbook";
import { FitDetails, FitFinding, type FittedSales } from "./fit-result";
import { Outcome, useFaults } from "./outcome";
import {
  columnLabels,
  type Columns,
  doubtsAbout,
  guessClock,
  guessColumns,
  readRecords,
} from "./sales-records";
import { numberIn, useStudy } from "./use-study";

interface Source extends Columns {
  readonly selection: Selection;
  readonly leavesOutHidden?: boolean;
}

export function FitScreen(): JSX.Element {
  const { workbook } = usePane();
  const [source, setSource] = useKept<Source | undefined>("fit.source", undefined);
  const action = useAction();
  async function readSales(): Promise<void> {
    setSource(undefined);
    const selection = await workbook.readRegion();
    setSource({ selection, ...guessColumns(selection) });
  }
  return (
    <>
      <h2>Fit demand to your sales</h2>
      <p class="hint">
        Select two columns in the sheet: how old the stock was, and what it sold. Use only times
        when the shelf held one delivery and was not sold out.
      </p>
      <Button kind={source ? undefined : "primary"} onClick={(): void => action.run(readSales)}>
        Use selected cells
      </Button>
      <Message kind="error">{action.error}</Message>
      {source ? <Fitting source={source} onChange={setSource} /> : <Sample />}
    </>
  );
}

const SAMPLE = [
  [7, 41],
  [6, 37],
  [5, "sold out"],
  [4, 26],
  [3, 22],
];

function Sample(): JSX.Element {
  return (
    <table class="sample">
      <caption class="hint">For example:</caption>
      <thead>
        <tr>
          <th scope="col">Days left</th>
          <th scope="col">Units sold</th>
        </tr>
      </thead>
      <tbody>
        {SAMPLE.map((cells) => (
          <tr key={cells[0]}>
            {cells.map((cell) => (
              <td key={cell}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Fitting(props: { source: Source; onChange: (source: Source) => void }): JSX.Element {
  const { source, onChange } = props;
  const { selection, clock } = source;
  const { draft, changeDraft } = usePane();
  const { name, timeUnit, shelf_life, age_at_receipt } = draft;
  const outcome = useStudy(
    () => fitSales(source, draft),
    [source, name, timeUnit, shelf_life, age_at_receipt],
  );
  const faultOf = useFaults(outcome);
  const columns = columnLabels(selection).map((label, value) => ({ label, value }));
  const clocks = (Object.keys(CLOCKS) as ClockName[]).map((value) => ({
    value,
    label: clockLabel(value, timeUnit),
  }));
  const { row, column, rowCount, columnCount } = selection;
  return (
    <>
      <p class="hint">
        Read from {selection.sheetName}, {relative(row, column)}:
        {relative(row + rowCount - 1, column + columnCount - 1)}. Press again if those cells change.
      </p>
      <HiddenRows
        selection={selection}
        areLeftOut={source.leavesOutHidden ?? false}
        onChange={(leavesOutHidden): void => onChange({ ...source, leavesOutHidden })}
      />
      <Message kind="warning">{doubtsAbout(selection, source, timeUnit).join(" ")}</Message>
      <Select
        label="Sales column"
        value={source.sales}
        options={columns}
        onChange={(sales): void => onChange({ ...source, sales })}
        error={faultOf("sales")}
      />
      <Select
        label="Time column"
        value={source.time}
        options={columns}
        onChange={(time): void => onChange({ ...source, time, clock: guessClock(selection, time) })}
        error={faultOf("ages")}
      />
      <Select
        wide
        label="What it counts"
        value={clock}
        options={clocks}
        onChange={(clock): void => onChange({ ...source, clock })}
      />
      {(CLOCKS[clock].fromDelivery ? LIFE_INPUTS : LIFE_INPUTS.slice(0, 1)).map((input) => (
        <NumberField
          key={input}
          label={INPUTS[input].label}
          unit={`${timeUnit}s`}
          value={draft[input]}
          onChange={(entry): void => changeDraft({ [input]: entry })}
          error={faultOf(input)}
        />
      ))}
      <Outcome
        outcome={outcome}
        fields={["ages", "sales", ...LIFE_INPUTS]}
        finding={(study): JSX.Element => <FitFinding {...study} />}
      >
        {(study): JSX.Element => <FitDetails {...study} />}
      </Outcome>
    </>
  );
}

const LIFE_INPUTS = ["shelf_life", "age_at_receipt"] as const;

/** A fit needs no more of the product than its life, so the rest of the form may be empty. */
async function fitSales(source: Source, draft: Draft): Promise<FittedSales> {
  const { clock, selection } = source;
  const arrival = (CLOCKS[clock].fromDelivery && draft.age_at_receipt) || 0;
  const life = {
    shelf_life: numberIn(draft.shelf_life, INPUTS.shelf_life.label, "shelf_life"),
    age_at_receipt: numberIn(arrival, INPUTS.age_at_receipt.label, "age_at_receipt"),
  };
  for (const input of LIFE_INPUTS) checkBounds(input, life[input], INPUTS[input].bounds as Bounds);
  const { name, timeUnit } = draft;
  const shown = source.leavesOutHidden ? withoutHiddenRows(selection) : selection;
  const { records, leftOut } = readRecords(shown, source, life, timeUnit);
  return { ...(await studyFit({ ...life, name, timeUnit, clock, records })), leftOut };
}
