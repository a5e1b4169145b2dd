/** Makes a manifest known to Excel for one user, without an administrator. */
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { type Computer, keptFile } from "./computer";

const WINDOWS_KEY = String.raw`HKCU\Software\Microsoft\Office\16.0\Wef\Developer`;
const MAC_FOLDER = "Library/Containers/com.microsoft.Excel/Data/Documents/wef";
const WINDOWS_CACHE = String.raw`%LOCALAPPDATA%\Microsoft\Office\16.0\Wef`;
const MAC_CACHE = `~/Library/Containers/com.Microsoft.OsfWebHost/Data
  or, if there is none, ~/Library/Containers/com.microsoft.Excel/Data/Library/Caches
  and ~/Library/Containers/com.microsoft.Excel/Data/Library/Application Support/Microsoft/Office/16.0/Wef`;

/** Registers with desktop Excel where there can be one, and returns the steps left to the user. */
export function sideload(manifest: Buffer, computer: Computer): string {
  const file = keptFile(computer, "manifest.xml");
  save(file, manifest);
  return [desktopSteps(manifest, file, computer), webSteps(file)].join("\n\n").trim();
}

function desktopSteps(manifest: Buffer, file: string, { platform, home }: Computer): string {
  try {
    if (platform === "win32") return registered(registerOnWindows(manifest, file), WINDOWS_CACHE);
    if (platform === "darwin") return registered(registerOnMac(manifest, home), MAC_CACHE);
    return "";
  } catch (error) {
    return `ShelfLife could not be registered with desktop Excel: ${(error as Error).message}`;
  }
}

/** Returns the command that undoes it. */
function registerOnWindows(manifest: Buffer, file: string): string {
  const [, id] = manifest.toString().split(/<\/?Id>/);
  execFileSync("reg", ["add", WINDOWS_KEY, "/v", id, "/t", "REG_SZ", "/d", file, "/f"], {
    stdio: "pipe",
  });
  return `reg delete ${WINDOWS_KEY} /v ${id} /f`;
}

/** Returns the command that undoes it. */
function registerOnMac(manifest: Buffer, home: string): string {
  const file = path.join(home, MAC_FOLDER, "shelflife.xml");
  save(file, manifest);
  return `rm "${file}"`;
}

function registered(undoCommand: string, cache: string): string {
  return `In desktop Excel, where it is now registered:
  1. Restart Excel and open a workbook.
  2. Choose Home > Add-ins > ShelfLife.
  To remove it later: ${undoCommand}
  Then close Office and clear its cache, or the button and functions may linger:
  empty ${cache}
  Other sideloaded add-ins may then have to be added again.`;
}

function webSteps(file: string): string {
  return `In Excel on the web:
  1. Open a workbook, and choose Home > Add-ins > More Settings > Upload My Add-in.
  2. Upload ${file}
  3. If the browser asks whether Excel may reach your local network, allow it.`;
}

function save(file: string, content: Buffer): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
}
