// https://www.postgresql.org/docs/current/errcodes-appendix.html
import pg from "pg";
import { limitExceeded, TourgraphError } from "../../errors.js";

export interface Timeout {
  ms: number;
  setting: string;
}

const QUERY_CANCELED = "57014";
const DEADLOCK = "40P01";
const PROGRAM_LIMIT = /^54/;
// Lost connections, rollbacks that a retry cures, a read-only standby, a role's own timeouts, lack of resources, shutdowns.
const PASSING = /^(08|40|25006|25P03|25P04|55P03|53|57)/;
const UNKNOWN_AUTHORITY = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/;

export function unavailable(cause: unknown): TourgraphError {
  return new TourgraphError("UNAVAILABLE", "The database is unavailable; try again shortly.", {
    cause,
    retryAfterSeconds: 1,
  });
}

/** The way out, for a failure to connect that has one. */
export function adviceFor(cause: unknown): string | undefined {
  const { code = "" } = Object(cause) as { code?: string };
  if (UNKNOWN_AUTHORITY.test(code)) {
    return "Save the certificate of the database's authority, and end its URL with ?sslmode=verify-full&sslrootcert=/path/to/ca.pem";
  }
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID") {
    return "Connect by a name in the certificate, or end the URL with ?sslmode=verify-ca&sslrootcert=/path/to/ca.pem";
  }
  return undefined;
}

export function hasSqlState(error: unknown, code: string): boolean {
  return error instanceof pg.DatabaseError && error.code === code;
}

export function isDeadlock(error: unknown): boolean {
  return error instanceof TourgraphError && hasSqlState(error.cause, DEADLOCK);
}

/** Turns what the driver throws into what a user may be told. Whatever is left is a fault of ours. */
export function translate(error: unknown, timeout: Timeout): unknown {
  if (error instanceof TourgraphError) return error;
  if (!(error instanceof pg.DatabaseError)) return unavailable(error);
  if (error.code === QUERY_CANCELED) {
    return limitExceeded(`A statement took longer than ${timeout.ms} ms (${timeout.setting}).`);
  }
  if (PROGRAM_LIMIT.test(error.code ?? "")) {
    return limitExceeded("A value is larger than Postgres can handle.");
  }
  return PASSING.test(error.code ?? "") ? unavailable(error) : error;
}
