export type RefusalKind =
  /** "1,250" could be either of two numbers. */
  | "decimal mark"
  | "no header"
  | "missing column"
  | "doubtful column"
  | "rival columns"
  | "mixed currencies"
  | "sales history";

/** Bad input. The message is for the user: it names the argument, its value and what would do. */
export class Refusal extends Error {
  constructor(
    message: string,
    /** The argument or option at fault, so that a form can show the message beside its field. */
    readonly input?: string,
    /** What sort of fault it is, for a caller that offers a way out. Never match on the message. */
    readonly kind?: RefusalKind,
  ) {
    super(message);
  }
}

/** A valid question that has no answer, such as terms that no order can meet. */
export class NoAnswer extends Refusal {}

/** Runs `work`, and returns a refusal instead of throwing it. Any other error is a bug, and flies. */
export function attempt<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The inverse of `attempt`. */
export function orThrow<Result>(outcome: Result | Refusal): Result {
  if (outcome instanceof Refusal) throw outcome;
  return outcome;
}

/** The last guard before a number reaches the user. */
export function requireFinite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new Refusal("The inputs are too large or too small to calculate with. Check their units.");
}
