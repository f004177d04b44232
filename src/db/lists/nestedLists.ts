// The lists that belong to a parent. All parents in a query share one statement, which numbers each one's rows.
import { and, type Column, eq, type SQL, sql } from "drizzle-orm";
import type { PgSelectQueryBuilder } from "drizzle-orm/pg-core";
import { sameShipment } from "../../../drizzle/expressions.js";
import { orderLinks, runs, shipments } from "../../../drizzle/tables.js";
import { isStorable } from "../../tours/json.js";
import type { Entity, RowFor } from "../graph/entity.js";
import { Projection } from "../graph/projection.js";
import type { Reader } from "../graph/reader.js";
import { runEntity } from "../graph/runEntities.js";
import type { Selection } from "../graph/selection.js";
import { shipmentEntity } from "../graph/shipmentEntities.js";
import { groupBy } from "../groupBy.js";
import { prepared, queryBuilder, type SelectBuilder, select } from "../statement.js";
import { Keyset } from "./keyset.js";
import type { List, SortKey, SortKeyType } from "./page.js";

type Parent = string | number;

export interface Nesting<Target extends Entity> {
  name: string;
  target: Target;
  /** The primary key of the target's table. */
  key: Column[];
  from(query: SelectBuilder): PgSelectQueryBuilder;
  parent: Column;
  where?: SQL;
  /** A parent can have so many rows that numbering or counting them is a scan. */
  isLong?: boolean;
  keyset: Keyset;
  sortKeyTypes: SortKeyType[];
}

export const planRevisions: Nesting<typeof runEntity> = {
  name: "revisions",
  target: runEntity,
  key: [runs.id],
  from: (query) => query.from(runs).$dynamic(),
  parent: runs.planKey,
  keyset: new Keyset([runs.solvedAt, runs.id], "DESC"),
  sortKeyTypes: ["time", "id"],
};

export const orderHistory: Nesting<typeof shipmentEntity> = {
  name: "history",
  target: shipmentEntity,
  key: [shipments.runId, shipments.shipmentIndex],
  from: (query) =>
    query
      .from(orderLinks)
      .innerJoin(runs, eq(runs.id, orderLinks.runId))
      .innerJoin(shipments, sameShipment(shipments, orderLinks))
      .$dynamic(),
  parent: orderLinks.orderId,
  // Negated, so that the shipments of one run come in ascending order.
  keyset: new Keyset([runs.solvedAt, runs.id, sql`-${shipments.shipmentIndex}`], "DESC"),
  sortKeyTypes: ["time", "id", "index"],
};

export function runShipments(
  status: (typeof shipments.$inferSelect)["status"] | null | undefined,
): Nesting<typeof shipmentEntity> {
  return {
    name: `shipments ${status ?? ""}`,
    target: shipmentEntity,
    key: [shipments.runId, shipments.shipmentIndex],
    from: (query) => query.from(shipments).$dynamic(),
    parent: shipments.runId,
    isLong: true,
    where: status ? eq(shipments.status, status) : undefined,
    keyset: new Keyset([shipments.shipmentIndex], "ASC"),
    sortKeyTypes: ["index"],
  };
}

export function nestedList<Target extends Entity>(
  reader: Reader,
  nesting: Nesting<Target>,
  parent: Parent,
  selection: Selection,
): List<RowFor<Target>> {
  const { name, sortKeyTypes } = nesting;
  if (!isStorable(String(parent))) return { name, sortKeyTypes, read: async () => [], count: async () => 0 };
  return {
    name,
    sortKeyTypes,
    read: (after, limit) =>
      reader
        .loader(nestedList, `${name} ${after} ${limit} ${selection.key}`, (parents: readonly Parent[]) =>
          readPages(reader, nesting, parents, after, limit, selection),
        )
        .load(parent),
    count: () =>
      reader
        .loader(nestedList, name, (parents: readonly Parent[]) => readCounts(reader, nesting, parents))
        .load(parent),
  };
}

async function readPages<Target extends Entity>(
  reader: Reader,
  nesting: Nesting<Target>,
  parents: readonly Parent[],
  after: SortKey | undefined,
  limit: number,
  selection: Selection,
) {
  const isAlone = parents.length === 1;
  const statement = prepared(`${nesting.name} ${isAlone} ${after !== undefined} ${selection.key}`, () =>
    (isAlone ? pageStatement : pagesStatement)(nesting, after && nesting.keyset.isAfterCursor(), selection),
  );
  const session = nesting.isLong && !isAlone ? reader.scans : reader.lookups;
  const rows = await session.run(statement, {
    parents,
    parent: parents[0],
    limit,
    ...Keyset.valuesOf(after),
  });
  const pages = groupBy(rows, (row) => row.parent);
  return parents.map((parent) => pages.get(parent) ?? []);
}

/** For one parent a LIMIT does, and it stops the scan early. */
function pageStatement<Target extends Entity>(
  { target, from, parent, where, keyset }: Nesting<Target>,
  isAfter: SQL | undefined,
  selection: Selection,
) {
  const projection = new Projection(target, selection);
  return select({ parent: sql<Parent>`${parent}`, node: projection.row, sortKey: keyset.sortKey }, (query) =>
    projection
      .joinTo(from(query))
      .where(and(sql`${parent} = ${sql.placeholder("parent")}`, where, isAfter))
      .orderBy(...keyset.orderBy)
      .limit(sql.placeholder("limit")),
  );
}

/** Numbers the keys first, so that columns and joins are read for the rows of the pages alone. */
function pagesStatement<Target extends Entity>(
  nesting: Nesting<Target>,
  isAfter: SQL | undefined,
  selection: Selection,
) {
  const { target, key, from, parent, where, keyset } = nesting;
  const projection = new Projection(target, selection);
  const place = sql`row_number() over (partition by ${parent} order by ${sql.join(keyset.orderBy, sql`, `)})`;
  const columns = [place, parent, ...key, ...keyset.columns].map((value, index) =>
    sql`${sql`${value}`}`.as(`c${index}`),
  );
  const numbered = from(queryBuilder.select({ ...columns } as never)).where(
    and(isOneOfParents(parent), where, isAfter),
  );
  const column = (index: number): SQL => sql.raw(`numbered.c${index}`);
  const sortKey = new Keyset(
    keyset.columns.map((_, index) => column(2 + key.length + index)),
    keyset.direction,
  ).sortKey;
  const sameRow = and(...key.map((part, index) => eq(part, column(2 + index))));
  return select({ parent: sql<Parent>`${column(1)}`, node: projection.row, sortKey }, (query) =>
    projection
      .joinTo(query.from(target.table).innerJoin(sql`${numbered} as numbered`, sameRow).$dynamic())
      .where(sql`${column(0)} <= ${sql.placeholder("limit")}`)
      .orderBy(column(0)),
  );
}

async function readCounts(
  reader: Reader,
  { from, parent, where, isLong }: Nesting<Entity>,
  parents: readonly Parent[],
): Promise<number[]> {
  const statement = select({ parent: sql<Parent>`${parent}`, count: sql<number>`count(*)` }, (query) =>
    from(query)
      .where(and(isOneOfParents(parent), where))
      .groupBy(sql`${parent}`),
  );
  const counts = new Map(
    (await (isLong ? reader.scans : reader.lookups).run(statement, { parents })).map((row) => [
      row.parent,
      row.count,
    ]),
  );
  return parents.map((key) => counts.get(key) ?? 0);
}

function isOneOfParents(parent: Column): SQL {
  return sql`${parent} = any(${sql.placeholder("parents")})`;
}
