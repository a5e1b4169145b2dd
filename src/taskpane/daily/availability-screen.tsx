import type { JSX } from "preact";
import {
  availabilitySheet,
  type AvailabilityStudy,
  NO_TARGET,
  studyAvailability,
} from "../../reports/daily/availability";
import type { Sheet } from "../../reports/sheet";
import { usePane } from "../context";
import { WriteControl } from "../controls";
import { Plot } from "../plot/plot";
import { DailyStudy, useDailyStudy } from "./daily-study";
import { share } from "./words";

export function AvailabilityScreen(): JSX.Element {
  return (
    <>
      <h2>What a fuller shelf costs</h2>
      <p class="hint">The more shoppers find stock, the more of it is left over.</p>
      <DailyStudy
        outcome={useDailyStudy(studyAvailability)}
        finding={(study): JSX.Element => <Finding {...study} />}
      >
        {(study): JSX.Element => (
          <>
            {study.points.length > 1 && <WastePlot {...study} />}
            <PointTable {...study} />
            <WriteControl
              label="Write availability report"
              sheet={(options): Sheet => availabilitySheet(study, options)}
            />
          </>
        )}
      </DailyStudy>
    </>
  );
}

function Finding({ asked, points }: AvailabilityStudy): JSX.Element {
  const { numbers } = usePane();
  const free = points[0].figures;
  const [wanted, served] = [asked, free.fill_rate].map((level) => share(numbers, level));
  const point = points.find(({ level }) => level === asked)?.figures;
  if (free.fill_rate >= asked) {
    return (
      <>
        Serving {wanted} of shoppers <strong>costs nothing</strong>: the orders that earn the most
        serve {served}.
      </>
    );
  }
  if (!point) {
    return (
      <>
        Serving {wanted} of shoppers is <strong>out of reach</strong> on these terms. The orders
        that earn the most serve {served}.
      </>
    );
  }
  return (
    <>
      Serving {wanted} of shoppers instead of {served} costs{" "}
      <strong>{numbers.money(Math.max(0, free.profit - point.profit))} a day</strong>. Waste goes
      from {share(numbers, free.waste_share)} to {share(numbers, point.waste_share)}.
    </>
  );
}

function WastePlot({ asked, points }: AvailabilityStudy): JSX.Element {
  const { numbers } = usePane();
  const percent = (value: number): string => share(numbers, value);
  const marked = points.filter(({ level }) => level === 0 || level === asked);
  return (
    <Plot
      title="Waste against availability"
      xTitle="Shoppers served"
      yTitle="Units wasted"
      series={[
        {
          name: "Best rule",
          x: points.map(({ figures }) => figures.fill_rate),
          y: points.map(({ figures }) => figures.waste_share),
        },
      ]}
      markers={marked.map(({ level, figures }) => ({
        label: level ? percent(level) : "Most profit",
        x: figures.fill_rate,
        y: figures.waste_share,
      }))}
      fromZero
      formatX={percent}
      formatY={percent}
      description="The table below has the same figures."
    />
  );
}

function PointTable({ points }: AvailabilityStudy): JSX.Element {
  const { numbers } = usePane();
  return (
    <table class="figures">
      <thead>
        <tr>
          {["Service level", "Shoppers served", "Units wasted", "Profit per day"].map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {points.map(({ level, figures }) => (
          <tr key={level}>
            <th scope="row">{level ? share(numbers, level) : NO_TARGET}</th>
            <td>{share(numbers, figures.fill_rate)}</td>
            <td>{share(numbers, figures.waste_share)}</td>
            <td>{numbers.money(figures.profit)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
