/** The workbooks that this browser keeps, in IndexedDB. */

/** Raise it when a field changes its meaning, and migrate the older records in `load`. */
const FORMAT_VERSION = 1;

/** All of a workbook but its sheets, which are stored apart so that an edit rewrites only one. */
export interface Head {
  readonly id: string;
  /** The name of the file that it began as, less the extension. */
  readonly title?: string;
  /** In milliseconds since 1970. */
  readonly changedAt: number;
  /** As JSON. */
  readonly paneState: string | null;
  /** Missing while the sheets are the examples, untouched. */
  readonly grid?: {
    readonly sheets: readonly { readonly id: string; readonly name: string }[];
    readonly activeSheet: string;
    /** Univer's styles, conditional formats and defined names, as JSON. */
    readonly common: string;
  };
}

export interface Kept {
  readonly head: Head;
  /** Univer's data for each sheet, as JSON, by the sheet's id. */
  readonly sheets: ReadonlyMap<string, string>;
}

type Stored = Head & { readonly version: number };

export class Store {
  private constructor(private readonly database: IDBDatabase) {}

  static async open(): Promise<Store> {
    // Several previews may share a host.
    const request = indexedDB.open(`shelflife ${new URL(".", location.href).pathname}`);
    request.onupgradeneeded = (): void => {
      request.result.createObjectStore("heads", { keyPath: "id" });
      request.result.createObjectStore("sheets");
    };
    return new Store(await resultOf(request));
  }

  /** The latest first. */
  async heads(): Promise<Head[]> {
    const request = this.database.transaction("heads").objectStore("heads").getAll();
    const heads = (await resultOf(request)) as Stored[];
    return heads.sort((first, second) => second.changedAt - first.changedAt);
  }

  /** Rejects, with a message for the user, unless all of it can be read. */
  async load(id: string): Promise<Kept> {
    const reading = this.database.transaction(["heads", "sheets"]);
    const [head, keys, texts] = await Promise.all([
      resultOf(reading.objectStore("heads").get(id) as IDBRequest<Stored | undefined>),
      resultOf(reading.objectStore("sheets").getAllKeys(sheetsOf(id))),
      resultOf(reading.objectStore("sheets").getAll(sheetsOf(id)) as IDBRequest<string[]>),
    ]);
    if (head && head.version > FORMAT_VERSION) throw new Error("A newer ShelfLife stored it.");
    const sheets = new Map(keys.map((key, index) => [(key as string[])[1], texts[index]]));
    const isWhole = head?.grid?.sheets.every((sheet) => sheets.has(sheet.id)) ?? true;
    if (head?.version !== FORMAT_VERSION || !isWhole) throw new Error("It is damaged.");
    return { head, sheets };
  }

  /** All or nothing. A sheet whose text is undefined is removed. */
  write(head: Head, sheets: ReadonlyMap<string, string | undefined>): Promise<void> {
    return this.change((heads, texts) => {
      heads.put({ ...head, version: FORMAT_VERSION });
      for (const [sheetId, text] of sheets) {
        if (text === undefined) texts.delete([head.id, sheetId]);
        else texts.put(text, [head.id, sheetId]);
      }
    });
  }

  remove(id: string): Promise<void> {
    return this.change((heads, texts) => {
      heads.delete(id);
      texts.delete(sheetsOf(id));
    });
  }

  private change(work: (heads: IDBObjectStore, sheets: IDBObjectStore) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      const writing = this.database.transaction(["heads", "sheets"], "readwrite");
      writing.oncomplete = (): void => resolve();
      writing.onabort = (): void => reject(writing.error ?? new Error("The write was undone."));
      work(writing.objectStore("heads"), writing.objectStore("sheets"));
      // Otherwise it waits for a task that a closing page never runs.
      writing.commit();
    });
  }
}

/** A key is [workbook, sheet], and a list sorts after any text. */
function sheetsOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error ?? new Error("The storage failed."));
  });
}
