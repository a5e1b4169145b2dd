import { type Claim, markOpening, newId, NOT_KEPT, rememberForTab } from "./claim";
import type { Head } from "./store";

/** The grid's side of keeping. */
export interface GridChanges {
  /** The sheets that changed since the last call, or with `isWhole` all of them. */
  take(isWhole: boolean): Pick<Head, "grid"> & { sheets: Map<string, string | undefined> };
}

/** The inputs last typed in any tab, which a new workbook starts from, and whose they are. */
const STATE_KEY = "shelflife.pane";
const OWNER_KEY = "shelflife.pane.owner";

const DELAY_MILLISECONDS = 200;
/** A large sheet is written less often, so that writing takes at most this share of the time. */
const LARGEST_SHARE = 0.2;

/** Stores the tab's workbook, and the pane's inputs with it, soon after each change. */
export class Keeper {
  title: string | undefined;
  /** Called when writing starts to fail, and when it works again. */
  onFailure: (isFailing: boolean) => void = () => {};
  private paneState: string | null;
  private changes: GridChanges | undefined;
  private hasGridWork: boolean;
  /** Whether the store holds every sheet that has not changed since. */
  private isWhole: boolean;
  private isFailing = false;
  private timer: number | undefined;
  private delay = DELAY_MILLISECONDS;
  private writing = Promise.resolve();
  private writesUnderWay = 0;

  constructor(public claim: Claim) {
    const { id, kept } = claim;
    this.title = kept?.head.title;
    this.paneState = kept?.head.paneState ?? null;
    this.hasGridWork = kept?.head.grid !== undefined;
    this.isWhole = kept?.head.id === id;
    addEventListener("visibilitychange", () => void this.flush());
    addEventListener("pagehide", () => this.opened());
    addEventListener("beforeunload", (event) => {
      void this.flush();
      const isAtRisk = !this.isKeeping || this.writesUnderWay > 0;
      if (this.hasGridWork && isAtRisk) event.preventDefault();
    });
  }

  /** Whether the sheets are more than the examples as they came. */
  get hasWork(): boolean {
    return this.hasGridWork;
  }

  get isKeeping(): boolean {
    return this.claim.store !== undefined && !this.isFailing;
  }

  /** Leaves the workbook in the store as it is now. What changes next goes into a new one. */
  async setAside(): Promise<void> {
    await this.flush();
    if (!this.isKeeping) throw new Error(NOT_KEPT);
    this.opened();
    const id = await newId();
    void this.flush();
    this.claim = { store: this.claim.store, id };
    this.isWhole = false;
  }

  watch(changes: GridChanges): void {
    this.changes = changes;
  }

  /** The workbook has been drawn and calculated, so it is safe to open again. */
  opened(): void {
    if (this.claim.kept) markOpening(undefined);
  }

  gridChanged(): void {
    this.hasGridWork = true;
    this.writeSoon();
  }

  /** Damaged text is handed over as it is, so that the pane can warn before it is replaced. */
  loadState(): unknown {
    let text = this.paneState;
    try {
      // The last keystrokes before a reload reach only this key, which is written at once.
      const owner = localStorage.getItem(OWNER_KEY) ?? this.claim.id;
      if (text === null || owner === this.claim.id) text = localStorage.getItem(STATE_KEY) ?? text;
      this.paneState = text;
      return JSON.parse(text ?? "null");
    } catch {
      return text;
    }
  }

  saveState(state: unknown): void {
    this.paneState = JSON.stringify(state);
    this.writeSoon();
    try {
      localStorage.setItem(STATE_KEY, this.paneState);
      localStorage.setItem(OWNER_KEY, this.claim.id);
    } catch {
      // The store has them too, and where that fails as well the page says so.
    }
  }

  /** Resolves once what has changed is stored, or has failed to be. */
  flush(): Promise<void> {
    if (this.timer === undefined && !this.isFailing) return this.writing;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writing = this.write();
    return this.writing;
  }

  private writeSoon(): void {
    this.timer ??= window.setTimeout(() => void this.flush(), this.delay);
  }

  private async write(): Promise<void> {
    const { store, id, kept } = this.claim;
    if (!store) return;
    const start = performance.now();
    const asLoaded = {
      grid: kept?.head.grid,
      sheets: (!this.isWhole && kept?.sheets) || new Map(),
    };
    const { grid, sheets } = (this.hasGridWork && this.changes?.take(!this.isWhole)) || asLoaded;
    const { title, paneState } = this;
    const written = store.write({ id, title, changedAt: Date.now(), paneState, grid }, sheets);
    this.delay = Math.max(DELAY_MILLISECONDS, (performance.now() - start) / LARGEST_SHARE);
    this.isWhole = grid !== undefined;
    rememberForTab(id);
    const weight = Number(sheets.size > 0);
    this.writesUnderWay += weight;
    const isFailing = await written.then(
      () => false,
      () => true,
    );
    this.writesUnderWay -= weight;
    if (isFailing) this.isWhole = false;
    if (isFailing !== this.isFailing) this.onFailure((this.isFailing = isFailing));
  }
}
