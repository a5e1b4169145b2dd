import path from "node:path";

export const DIST = path.join(__dirname, "../../dist");

export const builtFile = (name) => path.join(DIST, name);
