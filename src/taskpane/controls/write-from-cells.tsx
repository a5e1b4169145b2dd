import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Liveness } from "../../reports/liveness";
import type { Sheet } from "../../reports/sheet";
import { usePane } from "../context";
import { type FromCells, whyValuesOnly } from "../why-values-only";
import { WriteControl } from "./write-control";

interface WriteFromCellsProps<Result> extends FromCells<Result> {
  readonly label: string;
  /** The same object for as long as it holds. Without one there is nothing to write. */
  readonly result: Result | undefined;
  sheet(result: Result, liveness: Liveness): Sheet | Promise<Sheet>;
}

/** A `WriteControl` that writes values, and says why, where a formula would give something else. */
export function WriteFromCells<Result>(props: WriteFromCellsProps<Result>): JSX.Element {
  const { label, result } = props;
  const { workbook } = usePane();
  const [verdict, setVerdict] = useState<{ result: Result; reason: string | undefined }>();
  const judge = (judged: Result, signal: AbortSignal): Promise<string | undefined> =>
    whyValuesOnly(judged, props, { mostCells: workbook.mostFormulaCells, signal });

  useEffect(() => {
    if (result === undefined) return;
    const controller = new AbortController();
    judge(result, controller.signal).then(
      (reason) => controller.signal.aborted || setVerdict({ result, reason }),
      // Writing judges again, and shows the failure.
      () => undefined,
    );
    return (): void => controller.abort();
  }, [result]);

  async function sheet({ live }: Liveness): Promise<Sheet> {
    const current = result as Result;
    let reason = verdict?.result === current ? verdict.reason : undefined;
    // The user was quicker than the verdict, and may now leave the screen, which cancels that.
    if (live && verdict?.result !== current) {
      reason = await judge(current, new AbortController().signal);
    }
    return props.sheet(current, { live: live && reason === undefined, reason });
  }

  return (
    <WriteControl
      label={label}
      disabled={result === undefined}
      sheet={sheet}
      whyNotLive={verdict?.reason && `This is written as values only. ${verdict.reason}`}
    />
  );
}
