import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { MOST_RESULTS } from "../../cells/broadcast";
import { FIELDS } from "../../tables/fields";
import { findLayout, type Layout } from "../../tables/layout";
import { columnsInDoubt, missingFields, mixedCurrencies } from "../../tables/layout-refusals";
import { defaultsOf, type FillIns } from "../../reports/catalogue-plan";
import { absolute } from "../../reports/layout/address";
import { counted, listed } from "../../wording";
import { useKept, usePane } from "../context";
import { Button, Message, useAction } from "../controls";
import type { Selection } from "../workbook";
import "./catalogue.css";
import { type Choice, type Choices, correctionsOf, withChoice } from "./choices";
import { ColumnList } from "./column-list";
import { FillInForm } from "./fill-in-form";
import { fillInsOf } from "./fill-ins";
import { PlanSection } from "./plan-section";

interface Table {
  /** Tells one reading of the sheet from the next. */
  readonly serial: number;
  readonly selection: Selection;
  /** As found with no help from the user. */
  readonly found: Layout;
  readonly choices: Choices;
}

export function CatalogueScreen(): JSX.Element {
  const { workbook } = usePane();
  const [table, setTable] = useKept<Table | undefined>("catalogue.table", undefined);
  const reading = useAction();

  async function read(): Promise<void> {
    const selection = await workbook.readRegion();
    const found = findLayout(checked(selection).values);
    // Someone who mends a cell and reads again should not have to correct the columns again.
    const isSame = table && headersOf(table.found) === headersOf(found);
    const choices = isSame ? table.choices : new Map<number, Choice>();
    setTable({ serial: (table?.serial ?? 0) + 1, selection, found, choices });
  }

  return (
    <>
      <h2>Plan a catalogue</h2>
      <p class="hint">
        {table
          ? `Read from ${placeOf(table.selection)}. After you change it, read it again.`
          : "Select your list of products with its header row, or any one cell in it. It needs a price, a cost and sales for each product; you can fill in the rest here."}
      </p>
      <Button kind={table ? undefined : "primary"} onClick={(): void => reading.run(read)}>
        Read selected cells
      </Button>
      <Message kind="error">{reading.error}</Message>
      {table && (
        <TableForm
          key={table.serial}
          table={table}
          onChoose={(index, choice): void =>
            setTable({ ...table, choices: withChoice(table.choices, index, choice) })
          }
        />
      )}
    </>
  );
}

function TableForm(props: {
  table: Table;
  onChoose: (index: number, choice: Choice) => void;
}): JSX.Element {
  const { selection, found, choices } = props.table;
  const corrections = useMemo(() => correctionsOf(choices, found), [choices, found]);
  const layout = useMemo(
    () => findLayout(selection.values, corrections, { headerRow: found.headerRow }),
    [selection, corrections, found],
  );
  const fillIns = fillInsOf(usePane(), layout);
  const obstacle = obstacleIn(layout, fillIns);
  return (
    <>
      <FillInForm layout={layout} />
      <section class="catalogue-plan" aria-label="Plan">
        <div role="status">
          <Message>{obstacle}</Message>
        </div>
        {fillIns && !obstacle && (
          <PlanSection request={{ selection, layout, corrections, fillIns }} />
        )}
      </section>
      <ColumnList
        found={found}
        layout={layout}
        firstColumn={selection.column}
        choiceFor={(index): Choice | undefined => choices.get(index)}
        onChoose={props.onChoose}
      />
    </>
  );
}

function obstacleIn(layout: Layout, fillIns: FillIns | undefined): string | undefined {
  if (columnsInDoubt(layout).length > 0) return "To plan, mend the columns that are marked below.";
  const currencies = mixedCurrencies(layout);
  if (currencies) return currencies;
  if (!fillIns) return "To plan, mend the values that are marked above.";
  const missing = missingFields(layout, defaultsOf(fillIns));
  if (missing.length === 0) return undefined;
  const labels = missing.map((field) => FIELDS[field].label.toLowerCase());
  return `To plan, fill these in above, or choose their columns below: ${listed(labels)}.`;
}

function checked(selection: Selection): Selection {
  if (selection.rowCount < 2) {
    throw new Error(
      "Select a list with a header row and products, or one cell inside such a list.",
    );
  }
  if (selection.rowCount - 1 <= MOST_RESULTS) return selection;
  throw new Error(
    `The selection has ${counted(selection.rowCount)} rows. The pane plans up to ` +
      `${counted(MOST_RESULTS)} products: select fewer, or use the command shelflife plan.`,
  );
}

function headersOf({ columns }: Layout): string {
  return JSON.stringify(columns.map(({ header }) => header));
}

function placeOf(selection: Selection): string {
  return `${selection.sheetName}, ${absolute(selection).replace(/\$/g, "")}`;
}
