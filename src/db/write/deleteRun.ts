import { eq } from "drizzle-orm";
import { runParts, runs } from "../../../drizzle/tables.js";
import type { Session } from "../connection/connection.js";
import type { Database } from "../connection/database.js";
import { command, commandBuilder } from "../statement.js";
import { settlePlan, withLockedRun } from "./plans.js";

/** False where there is no such run. */
export async function deleteRun(database: Database, id: number): Promise<boolean> {
  return withLockedRun(database, id, async (transaction, run) => {
    await deleteRows(transaction, id);
    await settlePlan(transaction, run.planKey);
  });
}

export async function deleteRows(transaction: Session, id: number): Promise<void> {
  // The run goes first: Citus wants a reference table changed before the tables that refer to it.
  await transaction.run(command(commandBuilder.delete(runs).where(eq(runs.id, id))));
  await deleteParts(transaction, id);
}

export async function deleteParts(transaction: Session, id: number): Promise<void> {
  for (const part of runParts) {
    await transaction.run(command(commandBuilder.delete(part).where(eq(part.runId, id))));
  }
}
