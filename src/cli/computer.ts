import path from "node:path";

/** What trying the add-in in Excel depends on. */
export interface Computer {
  readonly platform: NodeJS.Platform;
  readonly home: string;
}

/** Where a file that must outlive the command is kept: the package's folder may be temporary. */
export function keptFile({ home }: Computer, ...names: string[]): string {
  return path.join(home, ".shelflife", ...names);
}
