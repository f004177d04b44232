export type ErrorCode =
  | "BAD_USER_INPUT"
  | "UNAUTHENTICATED"
  | "FORBIDDEN"
  | "NOT_FOUND"
  | "LIMIT_EXCEEDED"
  | "UNAVAILABLE"
  | "CURSOR_EXPIRED";

interface ErrorDetails {
  /** The field or argument at fault, as in `routes[1].visits[0].startTime`. */
  path?: string;
  /** Set where the same request may succeed later. */
  retryAfterSeconds?: number;
  /** For the log; never shown to a client. */
  cause?: unknown;
}

/** An error whose message is written for the user. Any other error is a fault, and its message is withheld. */
export class TourgraphError extends Error {
  readonly path?: string;
  readonly retryAfterSeconds?: number;

  constructor(
    readonly code: ErrorCode,
    message: string,
    { path, retryAfterSeconds, cause }: ErrorDetails = {},
  ) {
    super(message, { cause });
    this.path = path;
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

export function badInput(message: string, path?: string): TourgraphError {
  return new TourgraphError("BAD_USER_INPUT", path ? `${path}: ${message}` : message, { path });
}

export function isBadInput(error: unknown): error is TourgraphError {
  return error instanceof TourgraphError && error.code === "BAD_USER_INPUT";
}

export function limitExceeded(message: string): TourgraphError {
  return new TourgraphError("LIMIT_EXCEEDED", message);
}

export function runNotFound(id: string | number): TourgraphError {
  return new TourgraphError("NOT_FOUND", `There is no run ${quote(String(id))}.`);
}

/** A user's value as it appears in a message: on one line, and short. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
