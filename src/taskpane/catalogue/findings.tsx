import type { JSX } from "preact";
import type { Summary } from "../../catalogue/plan/summary";
import { usePane } from "../context";
import { Message } from "../controls";
import { explain } from "../messages";

/** The plan's totals, before any sheet is written. */
export function Findings({ summary }: { summary: Summary }): JSX.Element {
  const { numbers } = usePane();
  const { planned, refused, losing, compared, profit, waste, gain, causes } = summary;
  const products = (count: number): string =>
    `${count.toLocaleString(numbers.locale)} ${count === 1 ? "product" : "products"}`;
  if (planned + refused === 0) {
    return <Message kind="warning">There are no products under the header.</Message>;
  }
  return (
    <>
      {planned > 0 && (
        <p class="answer">
          <strong>{products(planned)}</strong> planned, for a {profit < 0 ? "loss" : "profit"} of{" "}
          <strong>{numbers.money(Math.abs(profit))}</strong> a day, with{" "}
          {waste > 0 ? `${numbers.figure(waste)} units a day wasted` : "no waste"}.
          {compared > 0 && (
            <>
              {" "}
              That is <strong>{numbers.money(Math.abs(gain))}</strong> a day{" "}
              {gain < 0 ? "less" : "more"} than with today’s cycles
              {compared < planned && `, on the ${products(compared)} that could be compared`}.
            </>
          )}
        </p>
      )}
      {losing + refused > 0 && (
        <Message kind="warning">
          {losing > 0 && (
            <p>
              <strong>{products(losing)}</strong> {losing === 1 ? "loses" : "lose"} money at any
              cycle.
            </p>
          )}
          {refused > 0 && (
            <p>
              <strong>{products(refused)}</strong> could not be planned:
            </p>
          )}
          {causes.map(({ input, product, count, refusal }) => (
            <p key={input}>
              {product}
              {count > 1 && ` and ${(count - 1).toLocaleString(numbers.locale)} more`}:{" "}
              {explain(refusal, numbers)}
            </p>
          ))}
        </Message>
      )}
    </>
  );
}
