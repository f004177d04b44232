import { and, eq, gt, gte, isNotNull, isNull, lt, type SQL, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { isCurrent } from "../../../drizzle/expressions.js";
import { runs } from "../../../drizzle/tables.js";
import type { Connection, Session } from "../connection/connection.js";
import type { Database } from "../connection/database.js";
import { select } from "../statement.js";
import { removeRun } from "./deleteRun.js";
import type { ChangeLog } from "./feed/changeLog.js";
import { type LockedRun, withLockedRun } from "./plans.js";
import { removeGeometry } from "./removeGeometry.js";

export interface PruneOptions {
  before: string;
  geometryOnly: boolean;
  dryRun: boolean;
}

export interface PruneOutcome {
  runCount: number;
  /** Plans that lose their current run and keep superseded ones. */
  plansLeftWithoutCurrent: string[];
}

const BATCH_SIZE = 100;

/** Works through runs ingested before a time, each in its own short transaction. It can be stopped and run again. */
export async function prune(
  database: Database,
  { before, geometryOnly, dryRun }: PruneOptions,
): Promise<PruneOutcome> {
  const isDue = and(lt(runs.ingestedAt, before), geometryOnly ? isNull(runs.geometryPrunedAt) : undefined);
  const plansLeftWithoutCurrent = geometryOnly
    ? []
    : await plansThatKeepOnlySuperseded(database.writes, before);
  let runCount = 0;
  for await (const id of idsOf(database.writes, isDue)) {
    const remove = (transaction: Connection, run: LockedRun, log: ChangeLog): Promise<void> =>
      geometryOnly ? removeGeometry(transaction, id) : removeRun(transaction, run, log, "PRUNED");
    if (dryRun || (await withLockedRun(database, id, remove))) runCount++;
  }
  return { runCount, plansLeftWithoutCurrent };
}

async function* idsOf(session: Session, where: SQL | undefined): AsyncGenerator<number> {
  for (let last = 0, more = true; more; ) {
    const batch = await session.run(
      select({ id: runs.id }, (query) =>
        query
          .from(runs)
          .where(and(where, gt(runs.id, last)))
          .orderBy(runs.id)
          .limit(BATCH_SIZE),
      ),
    );
    for (const { id } of batch) {
      yield id;
      last = id;
    }
    more = batch.length === BATCH_SIZE;
  }
}

async function plansThatKeepOnlySuperseded(session: Session, before: string): Promise<string[]> {
  const kept = alias(runs, "kept");
  const rows = await session.run(
    select({ key: sql<string>`${runs.planKey}` }, (query) =>
      query
        .from(runs)
        .innerJoin(kept, eq(kept.planKey, runs.planKey))
        .where(
          and(
            isCurrent,
            lt(runs.ingestedAt, before),
            gte(kept.ingestedAt, before),
            isNotNull(kept.publishedAt),
          ),
        )
        .groupBy(runs.planKey)
        .orderBy(runs.planKey),
    ),
  );
  return rows.map((row) => row.key);
}
