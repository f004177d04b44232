import pino, { type Logger } from "pino";
import { adviceFor } from "../db/connection/databaseErrors.js";
import { messageOf } from "../errors.js";

/** JSON lines on standard error. */
export function createLog(level: string): Logger {
  return pino({ level, serializers: { err: describeError } }, pino.destination(2));
}

/** Leaves out the other properties of an error, in which Postgres quotes users' data. */
function describeError(error: Error & { code?: string }): object {
  return {
    code: error.code,
    message: error.message,
    cause: error.cause && messageOf(error.cause),
    advice: adviceFor(error.cause),
    stack: error.stack,
  };
}
