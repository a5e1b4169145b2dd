import { useRef, useState } from "preact/hooks";
import { Refusal } from "../../refusal";
import type { Sheet } from "../../reports/sheet";
import { listed } from "../../wording";
import { explain, messageOf } from "../messages";
import type { Numbers } from "../numbers";
import type { Workbook } from "../workbook";

export type WriteStatus =
  | { readonly kind: "idle" }
  | { readonly kind: "writing"; readonly share: number }
  | { readonly kind: "done" | "flawed" | "failed"; readonly message: string };

/** Writes one sheet at a time, and carries on while the user moves between screens. */
export interface Writer {
  readonly status: WriteStatus;
  /** Never rejects: `status` says how it went. */
  readonly write: (makeSheet: () => Sheet | Promise<Sheet>) => Promise<void>;
  readonly cancel: () => void;
  readonly dismiss: () => void;
}

export function useWriter(workbook: Workbook, numbers: Numbers, onWritten?: () => void): Writer {
  const [status, setStatus] = useState<WriteStatus>({ kind: "idle" });
  const underWay = useRef<AbortController | undefined>(undefined);
  const latest = useRef(onWritten);
  latest.current = onWritten;

  async function write(makeSheet: () => Sheet | Promise<Sheet>): Promise<void> {
    if (underWay.current) return;
    const { signal } = (underWay.current = new AbortController());
    const onProgress = (share: number): void => setStatus({ kind: "writing", share });
    onProgress(0);
    try {
      const omissions = new Set<string>();
      const onOmission = (what: string): void => void omissions.add(what);
      const name = await workbook.addSheet(await makeSheet(), { signal, onProgress, onOmission });
      const flaws = omissions.size > 0 ? ` Excel could not ${listed([...omissions], "or")}.` : "";
      setStatus({ kind: flaws ? "flawed" : "done", message: `Added the sheet “${name}”.${flaws}` });
      latest.current?.();
    } catch (error) {
      if (signal.aborted && error === signal.reason) {
        setStatus({ kind: "done", message: "Cancelled. Nothing was added." });
      } else {
        const message = error instanceof Refusal ? explain(error, numbers) : messageOf(error);
        setStatus({ kind: "failed", message });
      }
    } finally {
      underWay.current = undefined;
    }
  }

  return {
    status,
    write,
    cancel: () => underWay.current?.abort(new Error("Cancelled.")),
    dismiss(): void {
      if (!underWay.current) setStatus({ kind: "idle" });
    },
  };
}
