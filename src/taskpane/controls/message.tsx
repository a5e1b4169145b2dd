import type { ComponentChildren, JSX } from "preact";

interface MessageProps {
  readonly kind?: "info" | "success" | "warning" | "error";
  readonly children: ComponentChildren;
}

/** Draws nothing without children. An error is read out as it appears. */
export function Message({ kind = "info", children }: MessageProps): JSX.Element | null {
  if (!children) return null;
  return (
    <div class={`message ${kind}`} role={kind === "error" ? "alert" : undefined}>
      {children}
    </div>
  );
}
