import { readFileSync } from "node:fs";
import { listFiles } from "../../src/cli/build-files";
import { builtFile, DIST } from "../support/build";

const read = (name: string) => readFileSync(builtFile(name), "utf8");

test("only the preview holds Univer", () => {
  const holders = listFiles(DIST).filter(
    (name) => name.endsWith(".js") && /univer(?!s)/i.test(read(name)),
  );
  expect(holders).not.toEqual([]);
  expect(holders.filter((name) => !name.startsWith("preview"))).toEqual([]);
});
