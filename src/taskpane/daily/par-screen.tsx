import type { JSX } from "preact";
import { DAYS_A_WEEK, shortWeekday, WEEKDAYS } from "../../model/weekdays";
import {
  HOW_TO_COUNT,
  parSheet,
  type ParStudy,
  parWords,
  POOR_FIT,
  roundingWords,
  studyPar,
} from "../../reports/daily/par-sheet";
import type { Sheet } from "../../reports/sheet";
import { usePane } from "../context";
import { Message, WriteControl } from "../controls";
import { DailyStudy, useDailyStudy } from "./daily-study";
import { share } from "./words";

export function ParScreen(): JSX.Element {
  return (
    <>
      <h2>A par sheet for the week</h2>
      <p class="hint">Levels that anyone can order by, without a computer.</p>
      <DailyStudy
        outcome={useDailyStudy(studyPar)}
        finding={(study): JSX.Element => <Finding {...study} />}
      >
        {(study): JSX.Element => <Details {...study} />}
      </DailyStudy>
    </>
  );
}

function Finding({ figures }: ParStudy): JSX.Element {
  const { numbers } = usePane();
  const { profit, fill_rate, waste_share, deliveries, isExact } = figures;
  if (deliveries === 0) return <strong>No order pays on these terms.</strong>;
  return (
    <>
      This sheet {profit < 0 ? "loses" : "earns"} {!isExact && "about "}
      <strong>{numbers.money(Math.abs(profit))} a day</strong>. It serves{" "}
      {share(numbers, fill_rate)} of shoppers, and wastes {share(numbers, waste_share)} of the
      units.
    </>
  );
}

function Details(study: ParStudy): JSX.Element {
  const { product, levels, leadTime, forgone } = study;
  const { numbers } = usePane();
  const { locale } = numbers;
  return (
    <>
      <Message kind="warning">
        {forgone &&
          `${POOR_FIT} Ordering by the Today screen earns ${numbers.money(forgone)} a day more.`}
      </Message>
      <p>{[HOW_TO_COUNT, ...roundingWords(product)].join(" ")}</p>
      <table class="par-table">
        <thead>
          <tr>
            <th scope="col">Day</th>
            <th scope="col">What to do</th>
            {leadTime > 0 && <th scope="col">Arrives</th>}
          </tr>
        </thead>
        <tbody>
          {levels.map((level, day) => (
            <tr key={day} class={level?.par ? undefined : "idle"}>
              <th scope="row" abbr={WEEKDAYS[day]}>
                {shortWeekday(day)}
              </th>
              <td>{parWords(level, (units) => units.toLocaleString(locale))}</td>
              {leadTime > 0 && (
                <td>{level?.par ? shortWeekday((day + leadTime) % DAYS_A_WEEK) : ""}</td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <WriteControl label="Write par sheet" sheet={(options): Sheet => parSheet(study, options)} />
    </>
  );
}
