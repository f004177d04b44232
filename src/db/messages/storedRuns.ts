// Reads runs' rows back whole, for `Run.response` and the exports. The session must be a snapshot.
import { getTableColumns, type SQL, sql } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import { idOf, orderIdsOf } from "../../../drizzle/expressions.js";
import * as table from "../../../drizzle/tables.js";
import { runNotFound } from "../../errors.js";
import type { Session } from "../connection/connection.js";
import { groupBy } from "../groupBy.js";
import { type Fields, type RowOf, select } from "../statement.js";

export type RouteRow = typeof table.routes.$inferSelect & { id: string };

export type StoredRun = typeof table.runs.$inferSelect & {
  routes: RouteRow[];
  skippedShipments: (typeof table.skippedShipments.$inferSelect & {
    reasons: (typeof table.skipReasons.$inferSelect)[];
  })[];
  validationErrors: (typeof table.validationErrors.$inferSelect)[];
  costs: (typeof table.runCosts.$inferSelect)[];
};

export type StoredRoute = RouteRow & {
  routePolyline: string | null;
  visits: (typeof table.visits.$inferSelect & { id: string; orderIds: string[] })[];
  transitions: (typeof table.transitions.$inferSelect)[];
  breaks: (typeof table.breaks.$inferSelect)[];
  costs: (typeof table.costs.$inferSelect)[];
};

type Part = PgTable & { runId: PgColumn; position?: PgColumn };

const VISITS_PER_BATCH = 2000;

/** Everything but what lies on the routes, in the order of the ids. */
export async function readRuns(snapshot: Session, ids: readonly number[]): Promise<StoredRun[]> {
  const { runs } = table;
  const rows = await snapshot.run(
    select(getTableColumns(runs), (query) => query.from(runs).where(isAnyOf(runs.id, ids))),
  );
  const byRun = async <Table extends Part, More extends Fields = Record<never, never>>(
    part: Table,
    more?: More,
  ) => {
    const groups = groupBy(
      await readPart(snapshot, part, isAnyOf(part.runId, ids), more),
      (row) => row.runId,
    );
    return (id: number) => groups.get(id) ?? [];
  };
  const routes = await byRun(table.routes, { id: idOf.route(table.routes) });
  const skipped = await byRun(table.skippedShipments);
  const reasons = await byRun(table.skipReasons);
  const errors = await byRun(table.validationErrors);
  const costs = await byRun(table.runCosts);
  return ids.map((id) => {
    const run = rows.find((row) => row.id === id);
    if (!run) throw runNotFound(id);
    const reasonsAt = groupBy(reasons(id), (reason) => reason.skippedPosition);
    const skippedShipments = skipped(id).map((row) => ({
      ...row,
      reasons: reasonsAt.get(row.position) ?? [],
    }));
    return { ...run, routes: routes(id), skippedShipments, validationErrors: errors(id), costs: costs(id) };
  });
}

/** Routes with all that lies on them. */
export async function readRoutes(snapshot: Session, routes: RouteRow[]): Promise<StoredRoute[]> {
  const keyOf = (row: { runId?: unknown; vehicleIndex?: unknown }): string =>
    `${row.runId} ${row.vehicleIndex}`;
  const byRoute = async <
    Table extends Part & { vehicleIndex: PgColumn },
    More extends Fields = Record<never, never>,
  >(
    part: Table,
    more?: More,
  ) => {
    const runIds = isAnyOf(
      part.runId,
      routes.map((route) => route.runId),
    );
    const indices = isAnyOf(
      part.vehicleIndex,
      routes.map((route) => route.vehicleIndex),
    );
    const groups = groupBy(await readPart(snapshot, part, sql`${runIds} and ${indices}`, more), keyOf);
    return (route: RouteRow) => groups.get(keyOf(route)) ?? [];
  };
  const visits = await byRoute(table.visits, {
    id: idOf.visit(table.visits),
    orderIds: orderIdsOf(table.visits),
  });
  const transitions = await byRoute(table.transitions);
  const breaks = await byRoute(table.breaks);
  const costs = await byRoute(table.costs);
  const polylines = await byRoute(table.routePolylines);
  return routes.map((route) => ({
    ...route,
    routePolyline: polylines(route)[0]?.points ?? null,
    visits: visits(route),
    transitions: transitions(route),
    breaks: breaks(route),
    costs: costs(route),
  }));
}

/** The same a batch at a time, so that memory does not grow with the run. */
export async function* streamRoutes(snapshot: Session, routes: RouteRow[]): AsyncGenerator<StoredRoute> {
  let batch: RouteRow[] = [];
  let size = 0;
  for (const route of routes) {
    batch.push(route);
    size += route.visitCount + 1;
    if (size >= VISITS_PER_BATCH || route === routes.at(-1)) {
      yield* await readRoutes(snapshot, batch);
      batch = [];
      size = 0;
    }
  }
}

/** Every column of a table, and any more fields. */
async function readPart<Table extends Part, More extends Fields>(
  snapshot: Session,
  part: Table,
  where: SQL,
  more?: More,
) {
  const fields: Fields = { ...getTableColumns(part), ...more };
  const statement = select(fields, (query) =>
    query
      .from(part as Part)
      .where(where)
      .orderBy(part.position ?? part.runId),
  );
  return (await snapshot.run(statement)) as (Table["$inferSelect"] & RowOf<More> & { runId: number })[];
}

function isAnyOf(column: PgColumn, values: readonly number[]): SQL {
  return sql`${column} = any(${sql.param([...new Set(values)])})`;
}
