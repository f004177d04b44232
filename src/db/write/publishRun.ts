import { sql } from "drizzle-orm";
import { runs } from "../../../drizzle/tables.js";
import { badInput } from "../../errors.js";
import type { Database } from "../connection/database.js";
import { select } from "../statement.js";
import { changeRun, nextPublication, publishedStatus, settlePlan, withLockedRun } from "./plans.js";

/** False where there is no such run. */
export async function publishRun(database: Database, id: number): Promise<boolean> {
  return withLockedRun(database, id, async (transaction, { planKey, status }) => {
    if (status === "UNSOLVED") throw badInput(`Run ${id} is unsolved, so it cannot be published.`);
    // A revision whose solvedAt lies in the future must not outrank this.
    const publishedAt = sql<string>`greatest(${nextPublication.now},
      (select max(${runs.publishedAt}) from ${runs} where ${runs.planKey} = ${planKey}))`;
    const [next] = await transaction.run(select({ publishedAt, publication: nextPublication.publication }));
    await changeRun(transaction, id, { ...next, status: publishedStatus(planKey), isWithdrawn: false });
    await settlePlan(transaction, planKey);
  });
}
