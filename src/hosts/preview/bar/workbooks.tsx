import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { openWorkbooks, rememberForTab } from "../keeping/claim";
import type { Keeper } from "../keeping/keeper";
import type { Head, Store } from "../keeping/store";

interface Listing {
  readonly heads: readonly Head[];
  readonly open: readonly string[];
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** A button, and the list of the workbooks that this browser keeps. */
export function Workbooks({ keeper, store }: { keeper: Keeper; store: Store }): JSX.Element {
  const [listing, setListing] = useState<Listing>();
  const button = useRef<HTMLButtonElement>(null);

  async function list(): Promise<void> {
    await keeper.flush();
    const heads = (await store.heads()).filter(({ grid }) => grid);
    setListing({ heads, open: await openWorkbooks() });
  }

  /** No workbook has the id "", which so starts a new one. */
  async function switchTo(id: string): Promise<void> {
    await keeper.flush();
    rememberForTab(id);
    location.reload();
  }

  async function remove(head: Head): Promise<void> {
    if (!confirm(`Delete "${nameOf(head)}" from this browser? Files that you saved stay.`)) return;
    await store.remove(head.id);
    await list();
  }

  function close(): void {
    setListing(undefined);
    button.current?.focus();
  }

  return (
    <div class="workbooks" onKeyDown={({ key }): void => (key === "Escape" ? close() : undefined)}>
      <button
        ref={button}
        aria-expanded={listing !== undefined}
        onClick={(): void => (listing ? close() : void list())}
      >
        Workbooks
      </button>
      {listing && <div class="backdrop" onClick={close} />}
      {listing && (
        <section aria-label="Workbooks kept in this browser">
          <button onClick={(): void => void switchTo("")}>New workbook</button>
          <p>
            {listing.heads.length > 0
              ? "Kept in this browser:"
              : "Your work is kept here as you go."}
          </p>
          <ul>
            {listing.heads.map((head) => {
              const isHere = head.id === keeper.claim.id;
              const isOpen = isHere || listing.open.includes(head.id);
              return (
                <li key={head.id}>
                  <button
                    class="entry"
                    disabled={isHere}
                    onClick={(): void => void switchTo(head.id)}
                  >
                    <strong>{nameOf(head)}</strong>
                    {WHEN.format(head.changedAt)}
                    {isOpen && (isHere ? ", open here" : ", open in another tab")}
                  </button>
                  {!isOpen && (
                    <button
                      aria-label={`Delete ${nameOf(head)}`}
                      onClick={(): void => void remove(head)}
                    >
                      Delete
                    </button>
                  )}
                </li>
              );
            })}
          </ul>
        </section>
      )}
    </div>
  );
}

/** The newest sheets say most about a workbook that began with the examples. */
function nameOf({ title, grid }: Head): string {
  return (
    title ??
    grid?.sheets
      ?.map(({ name }) => name)
      .reverse()
      .join(", ") ??
    "Workbook"
  );
}
