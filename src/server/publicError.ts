import type { BaseLogger } from "pino";
import { type ErrorCode, TourgraphError } from "../errors.js";

export type Log = Pick<BaseLogger, "info" | "warn" | "error">;

/** All that a client is told of an error. */
export interface PublicError {
  code: ErrorCode | "INTERNAL_SERVER_ERROR";
  message: string;
  path?: string;
  retryAfterSeconds?: number;
}

const STATUSES: Record<PublicError["code"], number> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CURSOR_EXPIRED: 410,
  LIMIT_EXCEEDED: 413,
  INTERNAL_SERVER_ERROR: 500,
  UNAVAILABLE: 503,
};

// One failed statement fails every field that waited for it.
const logged = new WeakSet<object>();

/** The cause of a fault goes to the log alone, since it may quote SQL or data. */
export function toPublicError(error: unknown, log: Log): PublicError {
  const isNew = !logged.has(Object(error));
  logged.add(Object(error));
  if (!(error instanceof TourgraphError)) {
    if (isNew) log.error({ err: error }, "unexpected error");
    return { code: "INTERNAL_SERVER_ERROR", message: "Internal error; the server's log has the cause." };
  }
  if (isNew && error.cause) log.warn({ err: error }, "unavailable");
  const { code, message, path, retryAfterSeconds } = error;
  return { code, message, path, retryAfterSeconds };
}

/** A limit that waiting cures is a matter of rate, not of size. */
export function statusOf({ code, retryAfterSeconds }: PublicError): number {
  return code === "LIMIT_EXCEEDED" && retryAfterSeconds ? 429 : STATUSES[code];
}
