import { parse } from "acorn";
import { LACKING_GLOBALS, MEMBERS } from "./facts";

/** Safari 15 knows all the syntax of this edition, but for lookbehind. */
const EDITION = 2021;
/** Lookbehind, and flags on a group. The minifier turns patterns that use them into strings. */
const NEWER_PATTERN = /\(\?(<[=!]|-?[ims][-ims]*:)/;

const lacking = MEMBERS.filter(({ isLacking }) => isLacking);
const lackingMembers = new Set(lacking.map(({ owner, name }) => `${owner}.${name}`));
const lackingGlobals = new Set(LACKING_GLOBALS);
/** Names that give themselves away on any object, because nothing in this Safari has them. */
const tellingNames = new Set(lacking.map(({ name }) => name));
for (const { name, isLacking } of MEMBERS) if (!isLacking) tellingNames.delete(name);

function* nodesOf(root) {
  for (const waiting = [root]; waiting.length > 0;) {
    const node = waiting.pop();
    yield node;
    for (const [role, value] of Object.entries(node)) {
      const isName = (role === "property" || role === "key") && !node.computed;
      if (!isName) for (const child of [value].flat()) if (child?.type) waiting.push(child);
    }
  }
}

/** What scripts that run together need beyond the oldest Safari. Newer syntax throws. */
export function newerInScripts(scripts: string[]) {
  const found = new Set<string>();
  const [called, ownNames] = [new Set<string>(), new Set<string>()];
  for (const script of scripts) {
    for (const node of nodesOf(parse(script, { ecmaVersion: EDITION }))) {
      const text = node.regex?.pattern ?? node.value?.raw ?? node.value;
      if (typeof text === "string" && NEWER_PATTERN.test(text)) found.add(text.slice(0, 60));
      if (node.callee?.name === "RegExp" && /v/.test(node.arguments[1]?.value)) found.add("flag v");
      if (node.type === "Identifier" && lackingGlobals.has(node.name)) found.add(node.name);
      if (node.type === "MemberExpression") {
        const { name = node.object.property?.name } = node.object;
        const owner = ["window", "globalThis", "self"].includes(name) ? "Window" : name;
        const member = `${owner}.${node.property.name}`;
        if (lackingMembers.has(member)) found.add(member);
      }
      if (node.callee?.property) called.add(node.callee.property.name);
      if (node.type === "MethodDefinition" || /Function/.test(node.value?.type)) {
        ownNames.add(node.key?.name);
      }
    }
  }
  for (const name of called)
    if (tellingNames.has(name) && !ownNames.has(name)) found.add(`.${name}()`);
  return [...found].sort();
}
