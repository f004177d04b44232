import { type SQL, sql } from "drizzle-orm";
import { runs } from "../../../drizzle/tables.js";
import { badInput } from "../../errors.js";
import type { Session } from "../connection/connection.js";
import type { Database } from "../connection/database.js";
import { only, select } from "../statement.js";
import {
  changeRun,
  type LockedRun,
  nextPublication,
  publishedStatus,
  settlePlan,
  withLockedRun,
} from "./plans.js";

/** False where there is no such run. */
export async function publishRun(database: Database, id: number): Promise<boolean> {
  return withLockedRun(database, id, async (transaction, { planKey, status, publishedAt: before }) => {
    if (status === "UNSOLVED") throw badInput(`Run ${id} is unsolved, so it cannot be published.`);
    // A solvedAt may lie in the future. Publishing must neither leave a revision ahead of this run, nor set it back.
    const publishedAt = sql<string>`greatest(${nextPublication.now}, ${lastPublication(planKey)}, ${before}::timestamptz)`;
    const [next] = await transaction.run(select({ publishedAt, publication: nextPublication.publication }));
    await changeRun(transaction, id, { ...next, status: publishedStatus(planKey), isWithdrawn: false });
    await settlePlan(transaction, planKey);
  });
}

/** A plan that was solved as A, then B, then A again is A. A retry brings no later time, and so changes nothing. */
export async function publishAgain(
  transaction: Session,
  { id, planKey, status }: LockedRun,
  solvedAt: string,
): Promise<void> {
  if (status !== "SUPERSEDED") return;
  const isLatest = sql<boolean>`${solvedAt} > ${lastPublication(planKey)}`;
  const next = await only(transaction.run(select({ isLatest, publication: nextPublication.publication })));
  if (!next.isLatest) return;
  await changeRun(transaction, id, {
    publishedAt: solvedAt,
    publication: next.publication,
    isWithdrawn: false,
  });
  await settlePlan(transaction, planKey);
}

function lastPublication(planKey: string | null): SQL {
  return sql`(select max(${runs.publishedAt}) from ${runs} where ${runs.planKey} = ${planKey})`;
}
