/** The pane has no model of its own: the build has it borrow the one in functions.js. */

/** A checksum of the lent code, which the build fills in. */
declare const EDITION_TO_BORROW: string;

declare global {
  var shelflifeLent: { readonly edition: string } | undefined;
}

/** After an update a cache may still give the old functions.js, but not under a new address. */
export async function canBorrow(): Promise<boolean> {
  const isLent = (): boolean => globalThis.shelflifeLent?.edition === EDITION_TO_BORROW;
  if (!isLent()) await runScript(`functions.js?at=${Date.now()}`);
  return isLent();
}

function runScript(address: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    const script = document.createElement("script");
    document.head.append(Object.assign(script, { src: address, onload, onerror }));
  });
}
