// The lists across runs: `runs`, `routes`, `visits` and `shipments`.
import { type Column, isNotNull, isNull, type SQL, sql } from "drizzle-orm";
import { runs } from "../../../../drizzle/tables.js";
import { countRows } from "../../countRows.js";
import { prepared, select, startingFrom } from "../../statement.js";
import type { Entity, RowFor } from "../graph/entity.js";
import { Projection } from "../graph/projection.js";
import type { Selection } from "../graph/selection.js";
import type { Reader } from "../reader.js";
import type { Scope } from "../scope.js";
import { type Direction, Keyset } from "./keyset.js";
import type { Ordering } from "./orderings.js";
import type { List, Page, SortKey } from "./page.js";

/**
 * Rows without a time come last, or first when descending. A row comparison is null for them, and an OR
 * would lose the index, so what follows a cursor is read as up to two stretches of the index.
 */
const STRETCHES = {
  all: () => undefined,
  timedAfterCursor: (keyset) => sql`${keyset.isAfterCursor()} and ${keyset.reachesCursor()}`,
  untimedAfterCursor: (keyset, time) => sql`${isNull(time)} and ${keyset.isAfterCursor(1)}`,
  timed: (_, time) => isNotNull(time),
  untimed: (_, time) => isNull(time),
} satisfies Record<string, (keyset: Keyset, time: Column | SQL) => SQL | undefined>;

function stretchesAfter(
  after: SortKey | undefined,
  direction: Direction,
  mayLackTime: boolean,
  isBounded: boolean,
): (keyof typeof STRETCHES)[] {
  if (!after && !isBounded) return ["all"];
  if (!after) return direction === "ASC" ? ["timed", "untimed"] : ["untimed", "timed"];
  if (after[0] === null) {
    return direction === "ASC" ? ["untimedAfterCursor"] : ["untimedAfterCursor", "timed"];
  }
  return direction === "ASC" && mayLackTime ? ["timedAfterCursor", "untimed"] : ["timedAfterCursor"];
}

export function filteredList<Target extends Entity>(
  reader: Reader,
  { name, target, columns, sortKeyTypes }: Ordering<Target>,
  scope: Scope,
  direction: Direction,
  selection: Selection,
): List<RowFor<Target>> {
  const [time] = columns;
  const statementFor = (stretch: keyof typeof STRETCHES) =>
    prepared(`list ${name} ${direction} ${stretch} ${scope.shape} ${selection.key}`, () => {
      const keyset = new Keyset(columns, direction);
      const projection = new Projection(target, selection);
      const statement = select({ node: projection.row, sortKey: keyset.sortKey }, (query) =>
        projection
          .joinTo(scope.from(query))
          .where(
            scope.where(
              STRETCHES[stretch](keyset, time),
              stretch.startsWith("timed") ? scope.timeBounds : undefined,
            ),
          )
          .orderBy(...keyset.orderBy)
          .limit(sql.placeholder("limit")),
      );
      return startingFrom(runs, statement);
    });
  return {
    name,
    sortKeyTypes,
    async read(after, limit) {
      let items: Page<RowFor<Target>>["items"] = [];
      for (const stretch of stretchesAfter(
        after,
        direction,
        sortKeyTypes[0] === "time or null",
        Boolean(scope.timeBounds),
      )) {
        if (items.length === limit) break;
        const values = { ...scope.values, ...Keyset.valuesOf(after), limit: limit - items.length };
        items = items.concat(await reader.lookups.run(statementFor(stretch), values));
      }
      return items;
    },
    count: () => countRows(reader.scans, (query) => scope.from(query).where(scope.where()), scope.values),
  };
}
