const WIDTH = 30;
const CLEAR_LINE = "\r\x1B[K";

interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** A bar on one line of a terminal. Anywhere else, such as in a log, it shows nothing. */
export class ProgressBar {
  private shownPercent: number | undefined;

  constructor(private readonly terminal: Terminal) {}

  show(share: number): void {
    const percent = Math.floor(100 * share);
    if (!this.terminal.isTTY || percent === this.shownPercent) return;
    this.shownPercent = percent;
    const bar = "#".repeat(Math.round(WIDTH * share)).padEnd(WIDTH, "-");
    this.terminal.write(`${CLEAR_LINE}Planning [${bar}] ${percent}%`);
  }

  clear(): void {
    if (this.shownPercent !== undefined) this.terminal.write(CLEAR_LINE);
    this.shownPercent = undefined;
  }
}
