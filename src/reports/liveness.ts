/** Whether a sheet that is made from the user's cells is a formula over them, or values. */
export interface Liveness {
  readonly live: boolean;
  /** A sentence, where it is values although the user did not ask for that. */
  readonly reason?: string;
}

/** What such a sheet says under its title when it is not live. */
export function valuesOnlyNote({ reason }: Liveness): string {
  return `Values only: they do not follow changes.${reason ? ` ${reason}` : ""}`;
}
