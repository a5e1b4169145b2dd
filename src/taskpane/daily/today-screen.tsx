import type { JSX } from "preact";
import type { HoldingName } from "../../catalogue/order/lots";
import { localDay } from "../../catalogue/order/today";
import { WEEKDAYS } from "../../model/weekdays";
import { studyToday, todaySheet, type TodayStudy } from "../../reports/daily/today";
import type { Sheet } from "../../reports/sheet";
import { weekdayOf } from "../../tables/dates/day";
import { useFaults } from "../analysis/outcome";
import { useKept, usePane } from "../context";
import { Message, Select, WriteControl } from "../controls";
import { DailyStudy, useDailyStudy } from "./daily-study";
import { HoldingFields, holdingOf, type TypedLot } from "./holding-fields";
import { amount, share } from "./words";

const DAYS = WEEKDAYS.map((label, value) => ({ value, label }));
const NAMES = ["stock", "on_order"] as const;
const NO_LOTS: Readonly<Record<HoldingName, readonly TypedLot[]>> = { stock: [], on_order: [] };

export function TodayScreen(): JSX.Element {
  const { draft } = usePane();
  // Not saved in the workbook, since tomorrow they would be wrong.
  const [weekday, setWeekday] = useKept("daily.weekday", weekdayOf(localDay()));
  const [lots, setLots] = useKept(`daily.lots of ${draft.name}`, NO_LOTS);
  const outcome = useDailyStudy(
    (product, pacer) => {
      const [stock, onOrder] = NAMES.map((name) => holdingOf(name, lots[name]));
      return studyToday(product, { today: { weekday }, stock, onOrder }, pacer);
    },
    [weekday, lots],
  );
  const faultOf = useFaults(outcome);
  // An order that arrives at once is never under way.
  const names = draft.lead_time || lots.on_order.length > 0 ? NAMES : NAMES.slice(0, 1);
  const form = (
    <>
      <Select label="Today is" options={DAYS} value={weekday} onChange={setWeekday} />
      {names.map((name) => (
        <HoldingFields
          key={name}
          name={name}
          rows={lots[name]}
          error={faultOf(name)?.replace("On_order", "The order under way")}
          onChange={(rows): void => setLots({ ...lots, [name]: rows })}
        />
      ))}
    </>
  );
  return (
    <>
      <h2>Order this morning</h2>
      <p class="hint">From the stock that is there, when sales vary from day to day.</p>
      <DailyStudy
        outcome={outcome}
        form={form}
        fields={NAMES}
        finding={(study): JSX.Element => <Finding {...study} />}
      >
        {(study): JSX.Element => <Details {...study} />}
      </DailyStudy>
    </>
  );
}

function Finding({ product, advice }: TodayStudy): JSX.Element {
  const { numbers } = usePane();
  const { order, cases, value, arrives } = advice;
  if (order === 0 || !arrives) return <strong>Order nothing today.</strong>;
  const when = product.numbers.lead_time ? `on ${WEEKDAYS[arrives.weekday]}` : "this morning";
  return (
    <>
      Order <strong>{amount(numbers, order, "unit")}</strong>
      {cases !== undefined && ` (${amount(numbers, cases, "case")})`}, worth {numbers.money(value)},
      to arrive {when}.
    </>
  );
}

function Details(study: TodayStudy): JSX.Element {
  const { numbers } = usePane();
  const { fill_rate, waste_share, note } = study.advice;
  return (
    <>
      <Message>{numbers.inText(note)}</Message>
      <p class="hint">
        Ordering this way every day serves {share(numbers, fill_rate)} of shoppers, and wastes{" "}
        {share(numbers, waste_share)} of the units.
      </p>
      <WriteControl
        label="Write today’s order"
        sheet={(options): Sheet => todaySheet(study, options)}
      />
    </>
  );
}
