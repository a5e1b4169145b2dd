import { useMemo } from "preact/hooks";
import type { NumericName } from "../../model/inputs";
import type { Product } from "../../reports/product";
import {
  evenlySpaced,
  MOST_SCENARIOS,
  suggestedRange,
  variableInputs,
  type Variation,
} from "../../reports/scenarios";
import { quoted } from "../../wording";
import { usePane, useSavedChoice, useSavedEntry } from "../context";
import type { Entry } from "../numbers";
import { packList, unpackList } from "./value-list";

export interface FormField<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly error?: string;
}

/** The fields that say how one input varies, and the variation once they are all sound. */
export interface VariationForm {
  readonly inputs: readonly NumericName[];
  readonly input: FormField<NumericName>;
  readonly over: FormField<"range" | "list">;
  readonly from: FormField<Entry>;
  readonly to: FormField<Entry>;
  readonly count: FormField<Entry>;
  readonly list: FormField<readonly Entry[]>;
  readonly variation: Variation | undefined;
}

/** Each input has values of its own, which follow the product until the user types others. */
export function useVariation(key: string, product: Product, first: NumericName): VariationForm {
  const { numbers } = usePane();
  const inputs = useMemo(() => variableInputs(product), [product]);
  const [input, setInput] = useSavedChoice(`${key}.input`, [first, ...inputs]);
  const suggested = useMemo(() => suggestedRange(product, input), [product, input]);
  const [over, setOver] = useSavedChoice<"range" | "list">(`${key}.over`, ["range", "list"]);
  const [from, setFrom] = useSavedEntry(`${key}.${input}.from`, suggested.from);
  const [to, setTo] = useSavedEntry(`${key}.${input}.to`, suggested.to);
  const [count, setCount] = useSavedEntry(`${key}.count`, 11);
  const [packed, setPacked] = useSavedEntry(`${key}.${input}.list`, "");
  const list = useMemo(() => unpackList(String(packed)), [packed]);

  const isCount = Number.isInteger(count) && +count >= 2 && +count <= MOST_SCENARIOS;
  const errors = {
    from: faultOf(from),
    to: faultOf(to) ?? (to === from ? "Enter a value other than the first." : undefined),
    count: isCount
      ? undefined
      : `Enter a whole number from 2 to ${numbers.figure(MOST_SCENARIOS)}.`,
    list: list.map(faultOf).find(Boolean),
  };
  // The screen is drawn again at every step of a long write.
  const rangeValues = useMemo(
    () => (errors.from || errors.to || errors.count ? [] : evenlySpaced(+from, +to, +count)),
    [from, to, count],
  );
  const values = over === "range" ? rangeValues : errors.list ? [] : (list as number[]);
  return {
    inputs,
    input: { value: input, onChange: setInput },
    over: { value: over, onChange: setOver },
    from: { value: from, onChange: setFrom, error: errors.from },
    to: { value: to, onChange: setTo, error: errors.to },
    count: { value: count, onChange: setCount, error: errors.count },
    list: { value: list, onChange: (next) => setPacked(packList(next)), error: errors.list },
    variation: values.length > 0 ? { input, values } : undefined,
  };
}

function faultOf(entry: Entry): string | undefined {
  if (typeof entry === "number") return undefined;
  return entry === "" ? "Enter a number." : `${quoted(entry)} is not a number.`;
}
