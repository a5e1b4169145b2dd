import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { zipSync } from "fflate";
import Papa from "papaparse";
import { builtFile } from "./build";

export const CLI = builtFile("cli.js");

/** Call at the top of a test file, for a scratch folder in which to run `shelflife plan`. */
export function useCommand() {
  const folder = mkdtempSync(path.join(tmpdir(), "shelflife-plan-"));
  jest.setTimeout(120_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  let count = 0;
  const inFolder = (name) => path.join(folder, name);
  const save = (content, name = `catalogue-${count++}.csv`) => {
    writeFileSync(inFolder(name), content);
    return inFolder(name);
  };
  const run = (...values) =>
    new Promise((resolve) => {
      const options = { cwd: folder, maxBuffer: 1e8 };
      execFile(process.execPath, [CLI, "plan", ...values], options, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr, rows: recordsIn(stdout) }),
      );
    });
  return { inFolder, save, run, plan: (content, ...flags) => run(save(content), ...flags) };
}

export function recordsIn(csv) {
  return Papa.parse(csv, { header: true, delimiter: ",", skipEmptyLines: true }).data;
}

export function zipOf(parts) {
  const entries = Object.entries(parts).map(([name, text]) => [name, Buffer.from(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}
