/** What the oldest Safari in the manual lacks, by MDN's tables. Excel for Mac draws the pane with it. */
import { readFileSync } from "node:fs";
import path from "node:path";

const manual = readFileSync(path.join(__dirname, "../../../docs/deployment.md"), "utf8");
export const OLDEST_SAFARI = /Safari ([\d.]+) or later/.exec(manual)[1];

// Through Jest's own loader, these 18 MB would take many times as long.
export const tables = JSON.parse(readFileSync(require.resolve("@mdn/browser-compat-data"), "utf8"));

const rank = (version) => {
  const [major, minor = 0] = String(version).replace("≤", "").split(".").map(Number);
  return major * 100 + minor;
};

/** A feature that the tables do not list is not lacking. */
export function isLacking(feature) {
  const statements = [feature?.__compat?.support.safari ?? []].flat();
  const isThere = ({ version_added: added, version_removed: removed, ...rest }) =>
    rank(added) <= rank(OLDEST_SAFARI) &&
    !(rank(removed) <= rank(OLDEST_SAFARI)) &&
    !(rest.prefix || rest.alternative_name || rest.flags);
  return statements.length > 0 && !statements.some(isThere);
}

export const childrenOf = (feature = {}) =>
  Object.entries(feature).filter(([name]) => name !== "__compat");

const owners = [...childrenOf(tables.javascript.builtins), ...childrenOf(tables.api)];
const isMember = (name) => /^[a-z][a-zA-Z\d]*(_static)?$/.test(name);

/** Each as `{ owner, name, isLacking }`, for the classes and objects that this Safari has. */
export const MEMBERS = owners
  .filter(([, feature]) => !isLacking(feature))
  .flatMap(([owner, feature]) =>
    childrenOf(feature)
      .filter(([name]) => isMember(name))
      .map(([name, member]) => ({
        owner,
        name: name.replace("_static", ""),
        isLacking: isLacking(member),
      })),
  );

export const LACKING_GLOBALS = [
  ...owners.filter(([, feature]) => isLacking(feature)).map(([name]) => name),
  ...MEMBERS.filter(({ owner, isLacking }) => owner === "Window" && isLacking).map(
    ({ name }) => name,
  ),
];
