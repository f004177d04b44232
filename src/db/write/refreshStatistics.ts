import { desc, sql } from "drizzle-orm";
import {
  orderLinks,
  routes,
  runs,
  shipments,
  skippedShipments,
  skipReasons,
  transitions,
  vehicles,
  visits,
} from "../../../drizzle/tables.js";
import type { Connection } from "../connection/connection.js";
import { command, only, queryBuilder, select } from "../statement.js";

const LARGE_TABLES = [
  visits,
  transitions,
  shipments,
  orderLinks,
  skippedShipments,
  skipReasons,
  routes,
  vehicles,
];
const SMALL_RUN = 1000;

/**
 * Analyzes the tables after a run that is large beside those before it. Until autovacuum came round, plans
 * made for tiny tables would stay cached, and reading the new run with them takes quadratic time.
 */
export async function refreshStatistics(transaction: Connection, shipmentCount: number): Promise<void> {
  if (shipmentCount < SMALL_RUN) return;
  const size = sql`${runs.performedShipmentCount}::bigint + ${runs.skippedShipmentCount}`.as("size");
  const recent = queryBuilder.select({ size }).from(runs).orderBy(desc(runs.id)).limit(100).as("recent");
  const { total } = await only(
    transaction.run(select({ total: sql<number>`sum(${recent.size})` }, (query) => query.from(recent))),
  );
  if (shipmentCount < total / 5) return;
  // A tenth of the usual sample is enough to tell large from tiny.
  await transaction.send("set local default_statistics_target = 10");
  await transaction.run(command(sql`analyze (skip_locked) ${sql.join(LARGE_TABLES, sql`, `)}`));
}
