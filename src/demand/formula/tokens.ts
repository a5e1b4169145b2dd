import type { Token } from "@borgar/fx";
import { Refusal } from "../../refusal";
import { quoted, suggestion } from "../../wording";
import { NAMES } from "./operations";

const MOST_LEVELS = 64;
export const COMPARISON = /^(?:[<>]=?|=|<>)$/;

/** What papers and textbooks write, and what to write here. */
const NOTATION: readonly (readonly [RegExp, string])[] = [
  [/^t_?[0₀o]$/i, "Write shelf_life for the age at expiry, and t for the age."],
  [/^e$/i, "For e^x write EXP(x), as in rate*EXP(-0.1*t)."],
  [/^(?:λ|lambda)_?[0₀]?$/i, "Write rate for the sales when fresh."],
  [/^(?:π|pi)$/i, "Write PI()."],
  [/^(?:x|age|time)$/i, "Write t for the age."],
  [/^(?:[abknαβγθ]|alpha|beta|gamma|theta)$/i, "Write its value, or shape."],
];

/** Signs that come with a formula copied from a paper, or from another language. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/[≤≥≠]|[!=]=|=[<>]/, "Write <=, >=, = or <>, and AND(0<=t, t<=5) for a range."],
  [/&&|\|\||\s(?:and|or)\s+(?!\()/i, "Write AND(t>1, t<5) or OR(t<1, t>5)."],
  [/\*\*|[²³]/, "Write ^ for a power, as in t^2."],
  [/[×·⋅∗]/, "Write * to multiply."],
  [/[−–]/, "Write the keyboard's - for a minus."],
  [/√/, "Write SQRT(x)."],
  [/[[\]{}]/, "Write round brackets."],
];

/** Finds what the syntax tree would hide, or what would keep it from being built. */
export function checkTokens(tokens: readonly Token[]): void {
  const text = tokens.map(({ value }) => value).join("");
  checkLeftSide(text);
  checkNames(tokens);
  checkSigns(text);
  checkBrackets(tokens);
}

/** Excel would take "rate = 20 - t" for a comparison, which is 0 or 1. */
function checkLeftSide(text: string): void {
  const [leftSide] = /^[\p{L}_][\p{L}\p{N}_]*\s*(?:\(\s*t\s*\))?\s*=/u.exec(text) ?? [];
  if (leftSide) refuse(`starts with ${quoted(leftSide)}. Write only what comes after the =.`);
}

function checkSigns(text: string): void {
  for (const [pattern, advice] of SIGNS) {
    const [sign] = pattern.exec(text) ?? [];
    if (sign) refuse(`cannot use ${quoted(sign.trim())}. ${advice}`);
  }
}

function checkNames(tokens: readonly Token[]): void {
  for (const { type, value } of tokens) {
    // A factor written without its *, as in 20e^x, makes one token with its neighbour.
    const name = type === "unknown" ? value.replace(/^[\d.]+/, "") : value;
    if (type !== "func" && adviceOn(name)) refuseName(name);
    if (type === "unknown" && /^\p{L}+$/u.test(value) && !NAMES.has(value)) refuseName(value);
  }
  // Alone, T is the age in capitals. Beside t it must be meant as something else.
  if (["t", "T"].every((name) => tokens.some(({ value }) => value === name))) {
    refuse(
      "has both t and T. Write t for the age, and shelf_life for the age at expiry. " +
        "Demand cannot depend on the cycle.",
    );
  }
}

function checkBrackets(tokens: readonly Token[]): void {
  /** For each open bracket, whether its present argument has had a comparison. */
  const hasCompared = [false];
  for (const { value } of tokens) {
    const level = hasCompared.length - 1;
    if (value === "(" && hasCompared.push(false) > MOST_LEVELS + 1) {
      refuse(`is nested too deeply. The limit is ${MOST_LEVELS} levels of brackets.`);
    }
    if (value === ")" && level === 0) refuse("has a closing bracket too many.");
    if (value === ")") hasCompared.pop();
    if (value === ",") hasCompared[level] = false;
    if (COMPARISON.test(value)) {
      if (hasCompared[level]) refuseChain();
      hasCompared[level] = true;
    }
  }
  if (hasCompared.length > 1) refuse("lacks a closing bracket.");
}

function adviceOn(name: string): string | undefined {
  return NOTATION.find(([pattern]) => pattern.test(name))?.[1];
}

export function refuseName(name: string): never {
  const advice = adviceOn(name) ?? suggestion(name, [...NAMES.keys()]);
  return refuse(`has the unknown name ${quoted(name)}. ${advice}`);
}

export function refuseChain(): never {
  return refuse("chains two comparisons. In place of 0<=t<=5, write AND(0<=t, t<=5).");
}

export function refuse(fault: string): never {
  throw new Refusal(`The demand formula ${fault}`, "demand");
}
