import type { JSX } from "preact";
import { usePane } from "../context";
import { Button, Message } from "../controls";

const KINDS = { writing: "info", done: "success", flawed: "warning", failed: "error" } as const;

/** The foot of the pane: in sight wherever the user has scrolled to, and on any screen. */
export function WriteStatus({ onClose }: { onClose: () => void }): JSX.Element {
  const { status, cancel } = usePane().writer;
  const isWriting = status.kind === "writing";
  return (
    <div class="write-status" role="status">
      {status.kind !== "idle" && (
        <Message kind={KINDS[status.kind]}>
          {isWriting ? (
            <label>
              Writing… <progress value={status.share} />
            </label>
          ) : (
            <p>{status.message}</p>
          )}
          {/* One button for both jobs, so that the focus stays put when the writing ends. */}
          <Button onClick={isWriting ? cancel : onClose}>{isWriting ? "Cancel" : "Close"}</Button>
        </Message>
      )}
    </div>
  );
}
