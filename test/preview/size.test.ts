import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { listFiles } from "../../src/cli/build-files";
import { builtFile, DIST } from "../support/build";

const read = (name: string) => readFileSync(builtFile(name), "utf8");

/** Any chunks that they load on demand count too. */
const loaded = listFiles(DIST).filter((name) =>
  /^(taskpane|functions)\b.*\.(js|css|html)$/.test(name),
);

test("the pane and the functions together are at most 150 kB gzipped", () => {
  expect(loaded).toEqual(
    expect.arrayContaining(["functions.js", "taskpane.css", "taskpane.html", "taskpane.js"]),
  );
  const bytes = loaded.reduce((sum, name) => sum + gzipSync(read(name)).length, 0);
  expect(bytes).toBeLessThanOrEqual(150_000);
});

test("only the preview holds Univer", () => {
  const holdsUniver = (name: string) => /univer(?!s)/i.test(read(name));
  expect([...loaded, "preview.js"].filter(holdsUniver)).toEqual(["preview.js"]);
});
