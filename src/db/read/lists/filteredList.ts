// The lists across runs: `runs`, `routes` and `visits`.
import { type Column, isNotNull, isNull, type SQL, sql } from "drizzle-orm";
import { routes, runs, visits } from "../../../../drizzle/tables.js";
import { countRows } from "../../countRows.js";
import { prepared, select, startingFrom } from "../../statement.js";
import type { Scope } from "../filters.js";
import type { Entity, RowFor } from "../graph/entity.js";
import { Projection } from "../graph/projection.js";
import { routeEntity } from "../graph/routeEntities.js";
import { runEntity } from "../graph/runEntities.js";
import type { Selection } from "../graph/selection.js";
import { visitEntity } from "../graph/visitEntities.js";
import type { Reader } from "../reader.js";
import { type Direction, Keyset } from "./keyset.js";
import type { List, Page, SortKey, SortKeyType } from "./page.js";

export interface Ordering<Target extends Entity> {
  target: Target;
  /** A time, then what breaks its ties. An index has the same columns. */
  columns: [Column, ...Column[]];
  sortKeyTypes: SortKeyType[];
}

export const runsByTime: Ordering<typeof runEntity> = {
  target: runEntity,
  columns: [runs.startTime, runs.id],
  sortKeyTypes: ["time", "id"],
};

export const routesByTime: Ordering<typeof routeEntity> = {
  target: routeEntity,
  columns: [routes.vehicleStartTime, routes.runId, routes.vehicleIndex],
  sortKeyTypes: ["time or null", "id", "index"],
};

export const visitsByTime: Ordering<typeof visitEntity> = {
  target: visitEntity,
  columns: [visits.startTime, visits.position, visits.runId, visits.vehicleIndex],
  sortKeyTypes: ["time or null", "index", "id", "index"],
};

/**
 * Rows without a time come last, or first when descending. A row comparison is null for them, and an OR
 * would lose the index, so what follows a cursor is read as up to two stretches of the index.
 */
const STRETCHES = {
  all: () => undefined,
  timedAfterCursor: (keyset) => keyset.isAfterCursor(),
  untimedAfterCursor: (keyset, time) => sql`${isNull(time)} and ${keyset.isAfterCursor(1)}`,
  timed: (_, time) => isNotNull(time),
  untimed: (_, time) => isNull(time),
} satisfies Record<string, (keyset: Keyset, time: Column) => SQL | undefined>;

function stretchesAfter(
  after: SortKey | undefined,
  direction: Direction,
  time: Column,
): (keyof typeof STRETCHES)[] {
  if (!after) return ["all"];
  if (after[0] === null) {
    return direction === "ASC" ? ["untimedAfterCursor"] : ["untimedAfterCursor", "timed"];
  }
  return direction === "ASC" && !time.notNull ? ["timedAfterCursor", "untimed"] : ["timedAfterCursor"];
}

export function filteredList<Target extends Entity>(
  reader: Reader,
  { target, columns, sortKeyTypes }: Ordering<Target>,
  scope: Scope,
  direction: Direction,
  selection: Selection,
): List<RowFor<Target>> {
  const [time] = columns;
  const statementFor = (stretch: keyof typeof STRETCHES) =>
    prepared(`list ${target.name} ${direction} ${stretch} ${scope.shape} ${selection.key}`, () => {
      const keyset = new Keyset(columns, direction);
      const projection = new Projection(target, selection);
      const statement = select({ node: projection.row, sortKey: keyset.sortKey }, (query) =>
        projection
          .joinTo(scope.from(query))
          .where(scope.where(STRETCHES[stretch](keyset, time)))
          .orderBy(...keyset.orderBy)
          .limit(sql.placeholder("limit")),
      );
      return startingFrom(runs, statement);
    });
  return {
    name: target.name,
    sortKeyTypes,
    async read(after, limit) {
      let items: Page<RowFor<Target>>["items"] = [];
      for (const stretch of stretchesAfter(after, direction, time)) {
        if (items.length === limit) break;
        const values = { ...scope.values, ...Keyset.valuesOf(after), limit: limit - items.length };
        items = items.concat(await reader.lookups.run(statementFor(stretch), values));
      }
      return items;
    },
    count: () => countRows(reader.scans, (query) => scope.from(query).where(scope.where()), scope.values),
  };
}
