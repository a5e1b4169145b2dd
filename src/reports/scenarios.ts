import { bestOrder } from "../model/best-order";
import { INPUTS, NUMERIC_NAMES, type NumericName } from "../model/inputs";
import { usesInput, valueOf } from "../model/item";
import { attempt, Refusal } from "../refusal";
import { counted } from "../wording";
import { type FigureName, FIGURES } from "./figures";
import { formatFor } from "./layout/number-format";
import { divisorOf, isYearly, itemOf, type Product, withNumbers } from "./product";

export const MOST_SCENARIOS = 50_000;

/** One input, and the values that it takes in turn. */
export interface Variation {
  readonly input: NumericName;
  readonly values: readonly number[];
}

/** The inputs that can change the product's cycle, quantity or profit. */
export function variableInputs(product: Product): NumericName[] {
  const item = itemOf(product);
  return NUMERIC_NAMES.filter((name) => name !== "lead_time" && usesInput(item, name));
}

export function checkVariations(product: Product, variations: readonly Variation[]): void {
  const variable = variableInputs(product);
  variations.forEach(({ input, values }, index) => {
    const refuse = (fault: string): never => {
      throw new Refusal(`${INPUTS[input].label} ${fault}`, input);
    };
    if (!variable.includes(input)) refuse("changes none of these results. Vary another input.");
    if (variations[index - 1]?.input === input)
      refuse("is chosen twice. Vary two different inputs.");
    if (values.length === 0 || !values.every(Number.isFinite))
      refuse("needs numbers to vary over.");
  });
  checkCount(variations.reduce((count, { values }) => count * values.length, 1));
}

function checkCount(count: number): void {
  if (count <= MOST_SCENARIOS) return;
  throw new Refusal(
    `That makes ${counted(count)} scenarios. The limit is ${counted(MOST_SCENARIOS)} a sheet.`,
  );
}

/** `count` values with both ends among them, as a person would write them: 0.3, not 0.30000004. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  checkCount(count);
  const noise = 1e-13 * Math.abs(to - from);
  return Array.from({ length: count }, (_, index) => {
    if (index === 0 || index === count - 1) return index === 0 ? from : to;
    const value = from + (to - from) * (index / (count - 1));
    return Math.abs(value) < noise ? 0 : Number(value.toPrecision(12));
  });
}

/** A range around the input's present value, narrowed until the product has a plan at both ends. */
export function suggestedRange(product: Product, input: NumericName): { from: number; to: number } {
  const present = valueOf(itemOf(product), input) * divisorOf(product, input);
  const hasPlan = (value: number): boolean => {
    const changed = withNumbers(product, { [input]: value });
    return !(attempt(() => bestOrder(itemOf(changed))) instanceof Refusal);
  };
  const furthest = (reach: number): number =>
    [1, 0.5, 0.2, 0.1, 0.02]
      .map((share) => Number((present + share * reach).toPrecision(3)))
      .find(hasPlan) ?? present;

  if (present === 0) return { from: 0, to: furthest(naturalSize(product, input)) };
  return { from: furthest(-Math.abs(present) / 2), to: furthest(Math.abs(present) / 2) };
}

/** A round value at which an input that is 0 today would be felt. */
function naturalSize(product: Product, input: NumericName): number {
  const { price, shelf_life, rate } = itemOf(product);
  const { unit, timePower } = INPUTS[input];
  if (isYearly(product, input)) return 0.5;
  const order = attempt(() => bestOrder(itemOf(product)));
  const { cycle, quantity } =
    order instanceof Refusal ? { cycle: shelf_life, quantity: rate * shelf_life } : order;
  const time = input === "delivery_interval" ? Math.min(shelf_life, 4 * cycle) : shelf_life;
  const amount = unit === "units" ? 4 * quantity : unit.startsWith("per ") ? price : 1;
  return Number(((amount * time ** timePower) / 2).toPrecision(1));
}

/** Shows the values as they were given, however many digits that takes. */
export function variationFormat(product: Product, { input, values }: Variation): string {
  if (isYearly(product, input)) return "0.0#%";
  const fits = (decimals: number): boolean =>
    values.every((value) => Math.abs(value) < 1e9 && Number(value.toFixed(decimals)) === value);
  const decimals = [0, 1, 2, 3, 4].find(fits);
  if (decimals === undefined) return "General";
  return decimals > 0 ? `#,##0.${"0".repeat(decimals)}` : "#,##0";
}

/** A few values from end to end, enough to choose a number format by. */
export function sampleOf(values: readonly number[]): number[] {
  const places = evenlySpaced(0, values.length - 1, Math.min(5, values.length));
  return places.map((place) => values[Math.round(place)]);
}

/** A number format that suits the figure for each of these products. */
export function figureFormat(name: FigureName, products: readonly Product[]): string {
  const figures = products.map((product) => attempt(() => FIGURES[name].of(itemOf(product))));
  return formatFor(figures, name === "profit" ? 2 : 0);
}
