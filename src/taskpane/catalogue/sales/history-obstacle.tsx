import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Refusal } from "../../../refusal";
import { DateQuestion, type DateWish } from "../../../tables/dates/read-dates";
import { Button, Message, TextField } from "../../controls";
import type { HistoryFormProps } from "./history-columns";

/** What stands between the history and its figures, with the answers if it is a question. */
export function HistoryObstacle({ reading, onChange }: HistoryFormProps): JSX.Element | null {
  const { sales, source } = reading;
  if (!sales) {
    return (
      <p class="hint" role="status">
        Reading the sales…
      </p>
    );
  }
  if (!(sales instanceof Refusal)) return null;
  if (!(sales instanceof DateQuestion)) return <Message kind="error">{sales.message}</Message>;
  const answer = (wish: DateWish): void => onChange({ dates: { ...source.dates, ...wish } });
  return (
    <Message kind="warning">
      <p role="alert">{sales.question}</p>
      {sales.about === "order" ? (
        <div class="row">
          <Button onClick={(): void => answer({ order: "day first" })}>Day first</Button>
          <Button onClick={(): void => answer({ order: "month first" })}>Month first</Button>
        </div>
      ) : (
        <YearForm onAnswer={answer} />
      )}
    </Message>
  );
}

function YearForm({ onAnswer }: { onAnswer: (wish: DateWish) => void }): JSX.Element {
  const [year, setYear] = useState(String(new Date().getFullYear()));
  return (
    <>
      <TextField label="Year of the latest date" value={year} onChange={setYear} />
      <Button
        disabled={!/^(19|20)\d\d$/.test(year)}
        onClick={(): void => onAnswer({ year: Number(year) })}
      >
        Use this year
      </Button>
    </>
  );
}
