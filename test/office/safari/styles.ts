import { childrenOf, isLacking, tables } from "./facts";

const { properties, selectors, types, "at-rules": atRules } = tables.css;
const NEWER_UNIT = /\d([dsl]v(h|w|min|max|[bi])|cq(w|h|min|max|[bi])|r?lh)\b/g;

/** Functions stand at any depth among the types, as color-mix does under color. */
const lackingFunctions = new Set<string>();
(function gather(feature) {
  for (const [name, child] of childrenOf(feature)) {
    if (isLacking(child) && child.__compat.description?.includes(`${name}()`))
      lackingFunctions.add(name);
    gather(child);
  }
})(types);

/** What a style sheet needs beyond the oldest Safari. */
export function newerInStyles(css: string) {
  const found = new Set<string>();
  const check = (feature, name) => isLacking(feature) && found.add(name);
  const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
  let depth = 0;
  const ruleDepths = [];
  for (const [, part, end] of css.replace(/\/\*[^]*?\*\//g, "").matchAll(/([^{};]*)([{};])/g)) {
    const text = part.trim();
    if (end === "{") {
      if (ruleDepths.length > 0) found.add("nesting");
      if (text.startsWith("@")) {
        const [rule] = matches(text, /@([\w-]+)/g);
        check(atRules[rule], `@${rule}`);
        for (const name of matches(text, /\(([\w-]+)/g)) check(atRules[rule]?.[name], `(${name})`);
        if (/[<>]/.test(text)) check(atRules.media.range_syntax, "a range in @media");
      } else {
        ruleDepths.push(depth);
        for (const name of matches(text, /:([\w-]+)/g)) check(selectors[name], `:${name}`);
      }
      depth++;
      continue;
    }
    const [, property, value = ""] = /^([\w-]+)\s*:([^]*)/.exec(text) ?? [];
    if (!css.includes(`-webkit-${property}:`)) check(properties[property], property);
    for (const word of isLacking(properties[property]) ? [] : matches(value, /([a-z][\w-]*)/g)) {
      check(properties[property]?.[word], `${property}: ${word}`);
    }
    for (const name of matches(value, /([\w-]+)\(/g))
      if (lackingFunctions.has(name)) found.add(`${name}()`);
    for (const unit of matches(value, NEWER_UNIT)) found.add(unit);
    if (end === "}" && ruleDepths.at(-1) === --depth) ruleDepths.pop();
  }
  return [...found].sort();
}
