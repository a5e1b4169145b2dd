import { LACKING_GLOBALS, MEMBERS } from "./facts";

/** Runs in the page. It finds what no reading of a bundle can, such as a pattern made in parts. */
function forget(globals, members) {
  const owners = { TypedArray: Object.getPrototypeOf(Int8Array), Window: globalThis };
  for (const [name, member] of members) {
    const owner = owners[name] ?? globalThis[name];
    for (const holder of [owner, owner?.prototype])
      if (holder) Reflect.deleteProperty(holder, member);
  }
  const iterator = globalThis.Iterator.prototype;
  for (const name of Object.getOwnPropertyNames(iterator)) Reflect.deleteProperty(iterator, name);
  for (const name of globals) Reflect.deleteProperty(globalThis, name);

  const checked = ([pattern, ...rest]) => {
    if (/\(\?<[=!]/.test(pattern))
      throw new SyntaxError("Invalid regular expression: invalid group");
    return [pattern, ...rest];
  };
  globalThis.RegExp = new Proxy(RegExp, {
    construct: (target, values) => new target(...checked(values)),
    apply: (target, _, values) => target(...checked(values)),
  });
}

const members = MEMBERS.filter(({ isLacking }) => isLacking).map(({ owner, name }) => [
  owner,
  name,
]);

/** A script that leaves a page only the built-ins of the oldest Safari. */
export const AS_OLDEST_SAFARI = `(${forget})(...${JSON.stringify([LACKING_GLOBALS, members])})`;
