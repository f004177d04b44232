import { eq, type SQL, sql } from "drizzle-orm";
import { sameRoute } from "../../../drizzle/expressions.js";
import { shipments, vehicles } from "../../../drizzle/tables.js";
import type { Session } from "../connection/connection.js";
import { countRows } from "../countRows.js";
import { Keyset } from "../lists/keyset.js";
import type { List } from "../lists/page.js";
import { nested, select } from "../statement.js";
import type { Matching, RunPair } from "./matching.js";

export type ChangeKind = keyof typeof KINDS;

export interface ShipmentChange extends RunPair {
  kind: ChangeKind;
  baseIndex: number | null;
  otherIndex: number | null;
  timeShift: number | null;
}

/** A shipment has the first kind whose test it meets. */
const KINDS = {
  ADDED: sql`base.index is null`,
  REMOVED: sql`other.index is null`,
  NEWLY_SKIPPED: sql`base.status <> other.status and (other.status = 'SKIPPED' or base.status = 'SCHEDULED')`,
  NEWLY_SCHEDULED: sql`base.status <> other.status and other.status = 'SCHEDULED'`,
  REASSIGNED: sql`base.vehicle <> other.vehicle`,
  RETIMED: sql`base.last_visit is distinct from other.last_visit`,
};
const KIND_NAMES = Object.keys(KINDS) as ChangeKind[];

export async function countChanges(
  session: Session,
  matching: Matching,
): Promise<{ kind: ChangeKind; count: number }[]> {
  const rows = await session.run(
    select({ kind: sql<number>`kind`, count: sql<number>`count(*)` }, (query) =>
      query.from(changes(matching)).where(isAnyOf(KIND_NAMES)).groupBy(sql`kind`).orderBy(sql`kind`),
    ),
  );
  return rows.map(({ kind, count }) => ({ kind: KIND_NAMES[kind] as ChangeKind, count }));
}

/** By kind, then by the shipment's index. */
export function changeList(
  session: Session,
  matching: Matching,
  kinds: ChangeKind[] = KIND_NAMES,
): List<ShipmentChange> {
  const { baseId, otherId } = matching;
  const keyset = new Keyset([sql`kind`, sql`coalesce(other_index, base_index)`], "ASC");
  const change = nested({
    kind: sql<number>`kind`,
    baseIndex: sql<number | null>`base_index`,
    otherIndex: sql<number | null>`other_index`,
    timeShift: sql<number | null>`time_shift`,
  });
  return {
    name: "changes",
    sortKeyTypes: ["index", "index"],
    async read(after, limit) {
      const where = after ? sql`${isAnyOf(kinds)} and ${keyset.isAfterCursor()}` : isAnyOf(kinds);
      const statement = select({ change, sortKey: keyset.sortKey }, (query) =>
        query
          .from(changes(matching))
          .where(where)
          .orderBy(...keyset.orderBy)
          .limit(limit),
      );
      const rows = await session.run(statement, Keyset.valuesOf(after));
      return rows.map(({ change, sortKey }) => ({
        sortKey,
        node: { ...change, baseId, otherId, kind: KIND_NAMES[change.kind] as ChangeKind },
      }));
    },
    count: () => countRows(session, (query) => query.from(changes(matching)).where(isAnyOf(kinds))),
  };
}

/** Every pair of matched shipments, with the number of its kind; null where it is unchanged. */
function changes(matching: Matching): SQL {
  const kind = sql.join(
    Object.values(KINDS).map((test, number) => sql`when ${test} then ${sql.raw(String(number))}`),
    sql` `,
  );
  // A full join is always a hash or merge join, so it stays linear on runs that have no statistics yet.
  // OFFSET 0 keeps a filter on the kind from turning it into another join.
  return sql`(
    select case ${kind} end as kind, base.index as base_index, other.index as other_index,
      extract(epoch from other.last_visit - base.last_visit)::float8 as time_shift
    from ${side(matching.baseId, matching)} as base full join ${side(matching.otherId, matching)} as other using (key)
    offset 0
  ) as changes`;
}

function side(runId: number, matching: Matching): SQL {
  const vehicleLabel = sql`(select ${vehicles.label} from ${vehicles} where ${sameRoute(vehicles, shipments)})`;
  return sql`(
    select ${matching.shipments === "LABEL" ? shipments.label : shipments.shipmentIndex} as key,
      ${matching.vehicles === "LABEL" ? vehicleLabel : shipments.vehicleIndex} as vehicle,
      ${shipments.shipmentIndex} as index, ${shipments.status} as status, ${shipments.lastVisitTime} as last_visit
    from ${shipments} where ${eq(shipments.runId, runId)} offset 0)`;
}

function isAnyOf(kinds: ChangeKind[]): SQL {
  return sql`kind = any(${sql.param(kinds.map((kind) => KIND_NAMES.indexOf(kind)))}::int[])`;
}
