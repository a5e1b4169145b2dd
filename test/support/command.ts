/** Runs the built command line as a user would, in folders that are removed afterwards. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { builtFile } from "./build";

const folders = [];
const servers = [];

jest.setTimeout(120_000);
afterEach(async () => {
  await Promise.all(servers.splice(0).map((child) => child.kill() && once(child, "exit")));
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

export function temporaryFolder() {
  folders.push(mkdtempSync(path.join(tmpdir(), "shelflife-")));
  return folders.at(-1);
}

/** Gives `status`, `stdout` and `stderr`. */
export function shelflife(words, { program = builtFile("cli.js"), ...options } = {}) {
  return spawnSync(process.execPath, [program, ...words], { encoding: "utf8", ...options });
}

/** Starts `shelflife serve` on a free port, and resolves once it has said all that it will. */
export function serve(words = [], { program = builtFile("cli.js"), ...options } = {}) {
  const child = spawn(process.execPath, [program, "serve", "--port", "0", ...words], options);
  servers.push(child);
  return new Promise((resolve, reject) => {
    let output = "";
    child.stderr.on("data", (text) => (output += text));
    child.stdout.on("data", (text) => {
      output += text;
      if (output.includes("Ctrl+C")) resolve({ output, url: /https?:\S+/.exec(output)[0] });
    });
    child.on("exit", () => reject(new Error(output)));
  });
}
