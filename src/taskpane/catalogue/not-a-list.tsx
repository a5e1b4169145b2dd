import type { JSX } from "preact";
import { Refusal } from "../../refusal";
import { layoutIfHistory } from "../../tables/history/is-history";
import { columnsFor, type HistoryLayout } from "../../tables/history/layout";
import type { Correction } from "../../tables/layout";
import { useStudy } from "../analysis/use-study";
import { Button, Message } from "../controls";
import type { Selection } from "../workbook";

interface NotAListProps {
  readonly layout: HistoryLayout;
  readonly onAgree: () => void;
  /** With the place of the column whose dates made it look like a history. */
  readonly onIgnore: (index: number) => void;
}

/** The list's layout as a history, once it has turned out to be one. */
export function useHistoryLayout(
  list: Selection | undefined,
  corrections: readonly Correction[],
): HistoryLayout | undefined {
  const layout = useStudy(
    async () => list && layoutIfHistory(list.values, () => [list.values], corrections),
    [list, corrections],
  );
  return layout instanceof Refusal ? undefined : layout;
}

/** Planned as a list, a history would make a product of every sale. */
export function NotAList({ layout, onAgree, onIgnore }: NotAListProps): JSX.Element {
  const [date] = columnsFor(layout, "date");
  return (
    <Message kind="warning">
      <p role="alert">The product list looks like a sales history, since it goes by dates.</p>
      <div class="row">
        <Button onClick={onAgree}>Use it as the history</Button>
        {date && <Button onClick={(): void => onIgnore(date.index)}>It is a list</Button>}
      </div>
    </Message>
  );
}
