import { createHash } from "node:crypto";
import { sql } from "drizzle-orm";
import type { Session } from "./connection/connection.js";
import { command } from "./statement.js";

/** Holds advisory locks until the transaction ends. Taking them in order rules out deadlocks. */
export async function lock(transaction: Session, ...names: string[]): Promise<void> {
  for (const name of [...new Set(names)].sort()) {
    const key = createHash("sha256").update(`tourgraph ${name}`).digest().readBigInt64BE();
    await transaction.run(command(sql`select pg_advisory_xact_lock(${String(key)}::bigint)`));
  }
}
