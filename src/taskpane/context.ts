import { createContext } from "preact";
import { useContext, useState } from "preact/hooks";
import type { Product } from "../reports/product";
import type { Entry, Numbers } from "./numbers";
import type { Draft } from "./state/draft";
import type { Reading } from "./state/read-draft";
import type { Saved, Setting } from "./state/saved";
import type { Writer } from "./state/use-writer";
import type { Workbook } from "./workbook";

/** All that a screen can reach. */
export interface Pane extends Reading {
  readonly workbook: Workbook;
  readonly numbers: Numbers;
  readonly writer: Writer;
  readonly draft: Draft;
  readonly changeDraft: (changes: Partial<Draft>) => void;
  /** Fills the whole form with this product. */
  readonly changeProduct: (product: Product) => void;
  readonly settings: Saved["settings"];
  readonly changeSetting: (key: string, value: Setting) => void;
  /** What screens hold on to while they are out of sight. */
  readonly kept: Map<string, unknown>;
  /** Goes to the screen with this title. */
  readonly show: (title: string) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A screen was drawn outside the pane.");
  return pane;
}

type State<Value> = [value: Value, set: (value: Value) => void];

/** A field's number or text, saved in the workbook. Keys read like "price.elasticity". */
export function useSavedEntry(key: string, initial: Entry): State<Entry> {
  const { settings, changeSetting } = usePane();
  const value = settings[key] ?? initial;
  return [typeof value === "boolean" ? initial : value, (next): void => changeSetting(key, next)];
}

/** One of `choices`, saved in the workbook. The first stands in for one no longer on offer. */
export function useSavedChoice<Choice extends Setting>(
  key: string,
  choices: readonly Choice[],
): State<Choice> {
  const { settings, changeSetting } = usePane();
  const value = choices.find((choice) => choice === settings[key]) ?? choices[0];
  return [value, (next): void => changeSetting(key, next)];
}

/** Like `useState`, but it outlasts a visit to another screen. It is not saved in the workbook. */
export function useKept<Value>(key: string, initial: Value): State<Value> {
  const { kept } = usePane();
  const [, redraw] = useState({});
  const keep = (next: Value): void => {
    kept.set(key, next);
    redraw({});
  };
  return [kept.has(key) ? (kept.get(key) as Value) : initial, keep];
}
