import { Command, InvalidArgumentError } from "commander";
import { homedir } from "node:os";
import { readFileFor } from "./build-files";
import { localhostCertificate } from "./certificate";
import { startServer } from "./server";
import { sideload } from "./sideload";

interface ServeOptions {
  readonly port: number;
  readonly excel?: boolean;
}

export function serveCommand(buildFolder: string): Command {
  return new Command("serve")
    .description("run ShelfLife on this computer, in a browser or in Excel")
    .option("--port <number>", "the port to listen on; 0 takes any free one", parsePort, 3000)
    .option("--excel", "serve the add-in over HTTPS and register it with Excel")
    .addHelpText("after", "\nExamples:\n  shelflife serve\n  shelflife serve --excel")
    .action(async ({ port, excel }: ServeOptions) => {
      await (excel ? serveToExcel(buildFolder, port) : servePreview(buildFolder, port));
      console.log("Leave this running while you work. Press Ctrl+C to stop.");
    });
}

async function servePreview(buildFolder: string, port: number): Promise<void> {
  const { url } = await startServer(buildFolder, port);
  console.log(`Open the ShelfLife preview in your browser: ${url}`);
}

async function serveToExcel(buildFolder: string, port: number): Promise<void> {
  const computer = { platform: process.platform, home: homedir() };
  const server = await startServer(buildFolder, port, await localhostCertificate(computer));
  try {
    const steps = sideload(readFileFor(server.url, buildFolder, "manifest.xml"), computer);
    console.log(`\nThe ShelfLife add-in is served at ${server.url}\n\n${steps}\n`);
  } catch (error) {
    server.close();
    throw error;
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}
