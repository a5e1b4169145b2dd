/** Which kept workbook is this tab's. No two tabs ever write to the same one. */
import { messageOf } from "../../../taskpane/messages";
import { type Kept, Store } from "./store";

export interface Claim {
  /** Missing where the browser lets the page keep nothing. */
  readonly store?: Store;
  /** What this tab writes under. If it is not the id of `kept`, the tab works on a copy. */
  readonly id: string;
  readonly kept?: Kept;
  /** What the user should know. */
  readonly remark?: string;
}

/** In the tab's own storage, which outlasts a reload. */
const TAB_KEY = "shelflife.workbook";
/** The workbook that a page was opening when it last ran. One that crashed leaves it behind. */
const OPENING_KEY = "shelflife.opening";
/** After a reload, the page that was here may still be letting go. */
const HANDOVER_MILLISECONDS = 250;

export const NOT_KEPT = "This browser cannot keep your work. Use Save as xlsx before you leave.";

/** The workbook that the tab had before a reload, or else the one changed last. */
export async function claimWorkbook(): Promise<Claim> {
  let store: Store;
  try {
    store = await Store.open();
    const own = sessionStorage.getItem(TAB_KEY);
    const heads = await store.heads();
    const wanted = own === null ? heads[0]?.id : own;
    const isStored = heads.some(({ id }) => id === wanted);
    const isFree = Boolean(wanted) && (await lock(wanted, wanted === own));
    const claim = isStored
      ? await resume(store, wanted, isFree)
      : { id: isFree ? wanted : await newId() };
    // A copy is stored at its first change. Until then, a reload copies afresh.
    rememberForTab(claim.kept?.head.id ?? claim.id);
    return { store, ...claim };
  } catch {
    return { id: "", remark: NOT_KEPT };
  }
}

async function resume(store: Store, id: string, isFree: boolean): Promise<Claim> {
  try {
    if (isFree && localStorage.getItem(OPENING_KEY) === id) {
      markOpening(undefined);
      throw new Error("The page stopped while opening it.");
    }
    const kept = await store.load(id);
    markOpening(id);
    if (isFree) return { id, kept };
    const remark =
      navigator.locks && "This is a copy of the workbook in another tab. Each is kept.";
    return { id: await newId(), kept, remark };
  } catch (error) {
    const remark = `Your last workbook was not opened. ${messageOf(error)} It is still under Workbooks.`;
    return { id: await newId(), remark };
  }
}

export function markOpening(id: string | undefined): void {
  if (id) localStorage.setItem(OPENING_KEY, id);
  else localStorage.removeItem(OPENING_KEY);
}

export function rememberForTab(id: string): void {
  sessionStorage.setItem(TAB_KEY, id);
}

/** The ids of the workbooks that are open in any tab. */
export async function openWorkbooks(): Promise<string[]> {
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  return held.flatMap(({ name }) => name ?? []);
}

export async function newId(): Promise<string> {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  await lock(id, false);
  return id;
}

let release: (() => void) | undefined;

/**
 * Holds the id until the tab takes another, or the page ends, however it ends. A browser has no locks
 * for a page on plain http from another machine, and there every visit works on a copy.
 */
function lock(id: string, isPatient: boolean): Promise<boolean> {
  if (!navigator.locks) return Promise.resolve(false);
  const patience = new AbortController();
  setTimeout(() => patience.abort(), HANDOVER_MILLISECONDS);
  const options = isPatient ? { signal: patience.signal } : { ifAvailable: true };
  return new Promise((resolve) => {
    navigator.locks
      .request(id, options, (held) => {
        resolve(held !== null);
        if (!held) return undefined;
        release?.();
        return new Promise<void>((done) => (release = done));
      })
      .catch(() => resolve(false));
  });
}
