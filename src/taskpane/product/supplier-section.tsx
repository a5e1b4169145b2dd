import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { INPUTS, isOption, NUMERIC_NAMES, OPTION_NAMES } from "../../model/inputs";
import { useKept, usePane } from "../context";
import { optionsInUse } from "../state/draft";
import { type Errors, InputField, isYearlyPercent } from "./input-field";
import { PriceBreaks } from "./price-breaks";

const NUMBERS = NUMERIC_NAMES.filter(isOption);
const YEARLY_HINT =
  "Holding cost as a yearly percentage, such as 25. It adds to the holding cost above, which may then be blank.";

/** The options. While it is folded, its heading still says that some of them shape the answer. */
export function SupplierSection({ errors }: { errors: Errors }): JSX.Element {
  const { draft, numbers } = usePane();
  const [isOpen, setOpen] = useKept("product.supplierIsOpen", false);
  const hasError = OPTION_NAMES.some(errors);
  useLayoutEffect(() => {
    if (hasError) setOpen(true);
  }, [hasError]);

  const inUse = optionsInUse(draft).length;
  return (
    <details open={isOpen} onToggle={(event): void => setOpen(event.currentTarget.open)}>
      <summary>
        Supplier and stock <small>{inUse > 0 ? `${inUse} in use` : "optional"}</small>
      </summary>
      <div class="stack roomy">
        {NUMBERS.map((name) => (
          <InputField
            key={name}
            name={name}
            errors={errors}
            hint={isYearlyPercent(name) ? YEARLY_HINT : numbers.inText(INPUTS[name].help)}
          />
        ))}
        <PriceBreaks error={errors("price_breaks")} />
      </div>
    </details>
  );
}
