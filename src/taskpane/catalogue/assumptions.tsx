import type { JSX } from "preact";
import type { Sales } from "../../catalogue/sales/sales";
import { unitsRemark } from "../../tables/history/account";
import { inPlainWords } from "../messages";

/** What was made of the user's tables beyond their own word. It is never folded away. */
export function Assumptions({ sentences }: { sentences: readonly string[] }): JSX.Element | null {
  if (sentences.length === 0) return null;
  return (
    <ul class="hint assumptions" aria-label="Assumptions">
      {sentences.map((sentence) => (
        <li key={sentence}>{inPlainWords(sentence)}</li>
      ))}
    </ul>
  );
}

export function assumptionsOfSales({ layout, history }: Sales): string[] {
  return [unitsRemark(layout) ?? [], history.remarks, history.passedOver].flat();
}
