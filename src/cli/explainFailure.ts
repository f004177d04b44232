import pg from "pg";
import { adviceFor } from "../db/connection/databaseErrors.js";
import { messageOf, TourgraphError } from "../errors.js";

/** Why a database did not open. The operator may be told what a client may not. */
export function explainFailure(error: unknown): never {
  if (!(error instanceof TourgraphError))
    throw new Error(`Cannot migrate the database: ${messageOf(error)}.`);
  const { cause } = error;
  if (!cause) throw error;
  if (cause instanceof pg.DatabaseError && /^(40|55P03)/.test(cause.code ?? "")) {
    throw new Error(
      `Cannot migrate the database: ${cause.message}. Run the command again once its readers are done.`,
    );
  }
  throw new Error(
    `Cannot connect to the database: ${messageOf(cause)}. ${adviceFor(cause) ?? "Check DATABASE_URL."}`,
  );
}
