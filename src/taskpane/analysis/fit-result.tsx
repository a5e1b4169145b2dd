import type { JSX } from "preact";
import { fitSheet } from "../../reports/analysis/fit";
import type { FamilyFit, FitStudy } from "../../reports/analysis/fit-study";
import type { Sheet } from "../../reports/sheet";
import { usePane } from "../context";
import { Button, Message, WriteControl } from "../controls";
import { Plot, type PlotSeries } from "../plot/plot";
import type { Draft } from "../state/draft";
import { stepsOver } from "./curve";

export interface FittedSales extends FitStudy {
  /** Rows that were marked with text. */
  readonly leftOut: number;
}

/** The usual reading of a gap in AICc: below 2 it tells nothing, and above 10 it is decisive. */
const CLOSE = 2;
const FAR = 10;

export function FitFinding({ fits: [best, second], timeUnit, shelf_life }: FitStudy): JSX.Element {
  const { numbers } = usePane();
  return (
    <>
      <strong>{best.family.label}</strong> demand fits best: {numbers.figure(best.rate)} per{" "}
      {timeUnit}
      {best.family.shape
        ? ` when fresh, and ${numbers.figure(best.rateAt(shelf_life / 2))} halfway through the shelf life.`
        : ". These sales show no clear fall with age."}
      {best.family.shape &&
        !second.isFarFetched &&
        second.aicc - best.aicc < CLOSE &&
        ` ${second.family.label} fits about as well.`}
    </>
  );
}

export function FitDetails(study: FittedSales): JSX.Element {
  const { fits, records, table, leftOut, timeUnit } = study;
  const { numbers, draft, show } = usePane();
  const points: PlotSeries = {
    name: "Sales",
    x: records.map(({ age }) => age),
    y: records.map(({ sales }) => sales),
    mark: "points",
  };
  const ages = stepsOver({ from: 0, to: study.shelf_life });
  const curves = fits
    .filter((fit) => !fit.isFarFetched)
    .map((fit) => ({ name: fit.family.label, x: ages, y: ages.map((age) => fit.rateAt(age)) }));
  const tableChanges = {
    demand: "table",
    table: table.map(({ age, rate }) => [tidy(age, 12), tidy(rate)] as const),
    rate: "",
  };
  const isAdopted = [...fits.map(changesFor), tableChanges].some((changes) =>
    holds(draft, changes),
  );
  return (
    <>
      <Message kind="warning">
        {risesWithAge(study) &&
          "These sales rise with age, which no demand here can follow. Check what the time column counts, and whether older stock was marked down."}
      </Message>
      <Message kind="warning">{numbers.inText(fits[0].note)}</Message>
      <Plot
        title="Sales by age, and the fitted curves"
        xTitle={`Age (${timeUnit}s)`}
        yTitle={`Sales (per ${timeUnit})`}
        series={[...curves, points]}
        description={`${records.length} records, and a curve for each family.`}
        locale={numbers.locale}
        height={250}
        fromZero
      />
      <table class="fits">
        <thead>
          <tr>
            <th scope="col">Demand</th>
            <th scope="col">Typical error</th>
            <th scope="col">Fit</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {fits.map((fit) => (
            <tr key={fit.demand}>
              <th scope="row">
                {fit.family.label}
                <small>
                  {numbers.figure(fit.rate)} fresh
                  {fit.shape !== undefined && `, shape ${numbers.figure(fit.shape)}`}
                  {fit.note && ", a long extrapolation"}
                </small>
              </th>
              <td>{numbers.figure(fit.rmse < 1e-9 * fits[0].rate ? 0 : fit.rmse, 2)}</td>
              <td>{verdictOn(fit, fits[0])}</td>
              <Adopt name={fit.demand} changes={changesFor(fit)} />
            </tr>
          ))}
          {table.length > 0 && (
            <tr>
              <th scope="row" colSpan={3}>
                Closest table
                <small>Follows the records, but never rises</small>
              </th>
              <Adopt name="table" changes={tableChanges} />
            </tr>
          )}
        </tbody>
      </table>
      <p class="hint">
        From {numbers.figure(records.length, 1)} records at ages {numbers.figure(records[0].age)} to{" "}
        {numbers.figure(records[records.length - 1].age)}. At other ages the curves are guesses.
        {leftOut > 0 && ` Rows marked with text and left out: ${numbers.figure(leftOut, 1)}.`}
      </p>
      <div role="status">
        {isAdopted && (
          <Message kind="success">
            <p>The product now has this demand.</p>
            <Button onClick={(): void => show("Product")}>See its order</Button>
          </Message>
        )}
      </div>
      <WriteControl label="Write fit report" sheet={(options): Sheet => fitSheet(study, options)} />
    </>
  );
}

function Adopt({ name, changes }: { name: string; changes: Partial<Draft> }): JSX.Element {
  const { draft, changeDraft } = usePane();
  const isInUse = holds(draft, changes);
  return (
    <td>
      <Button kind="subtle" disabled={isInUse} onClick={(): void => changeDraft(changes)}>
        {isInUse ? "In use" : "Use"}
        <span class="unseen"> {name}</span>
      </Button>
    </td>
  );
}

function changesFor({ demand, rate, shape }: FamilyFit): Partial<Draft> {
  return { demand, rate: tidy(rate), ...(shape !== undefined && { shape: tidy(shape) }) };
}

/** More digits than any sales record supports, and few enough to read in a field. */
function tidy(value: number, digits = 6): number {
  return Number(value.toPrecision(digits));
}

function holds(draft: Draft, changes: Partial<Draft>): boolean {
  return Object.entries(changes).every(
    ([field, value]) => JSON.stringify(draft[field as keyof Draft]) === JSON.stringify(value),
  );
}

function verdictOn(fit: FamilyFit, best: FamilyFit): string {
  if (fit === best) return "best";
  if (fit.isFarFetched) return "far-fetched";
  const gap = fit.aicc - best.aicc;
  if (gap < CLOSE) return "as good";
  return gap < FAR ? "worse" : "poor";
}

/** Whether a straight line through the records climbs by over twice its standard error. */
function risesWithAge({ records }: FitStudy): boolean {
  const sum = (term: (age: number, sales: number) => number): number =>
    records.reduce((total, { age, sales }) => total + term(age, sales), 0);
  const count = records.length;
  const [meanAge, meanSales] = [sum((age) => age) / count, sum((_, sales) => sales) / count];
  const correlation =
    sum((age, sales) => (age - meanAge) * (sales - meanSales)) /
    Math.sqrt(sum((age) => (age - meanAge) ** 2) * sum((_, sales) => (sales - meanSales) ** 2));
  return correlation > 2 / Math.sqrt(count + 2);
}
