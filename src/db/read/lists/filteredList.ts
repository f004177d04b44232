// The lists across runs: `runs`, `routes`, `visits` and `shipments`.
import { type Column, isNotNull, isNull, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { PgSelectQueryBuilder } from "drizzle-orm/pg-core";
import { runs } from "../../../../drizzle/tables.js";
import { countRows } from "../../countRows.js";
import { kept, prepared, select, startingFrom } from "../../statement.js";
import type { Entity, RowFor } from "../graph/entity.js";
import { Projection } from "../graph/projection.js";
import type { Selection } from "../graph/selection.js";
import type { Reader } from "../reader.js";
import type { Scope, Span } from "../scope.js";
import { FoundKeys } from "./foundKeys.js";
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

type Stretch = keyof typeof STRETCHES;

function stretchesAfter(
  after: SortKey | undefined,
  direction: Direction,
  mayLackTime: boolean,
  isBounded: boolean,
): Stretch[] {
  if (!after && !isBounded) return ["all"];
  if (!after) return direction === "ASC" ? ["timed", "untimed"] : ["untimed", "timed"];
  if (after[0] === null) {
    return direction === "ASC" ? ["untimedAfterCursor"] : ["untimedAfterCursor", "timed"];
  }
  return direction === "ASC" && mayLackTime ? ["timedAfterCursor", "untimed"] : ["timedAfterCursor"];
}

export function filteredList<Target extends Entity>(
  reader: Reader,
  ordering: Ordering<Target>,
  scope: Scope,
  direction: Direction,
  selection: Selection,
): List<RowFor<Target>> {
  const { name, sortKeyTypes } = ordering;
  const isByOwnTime = sortKeyTypes[0] === "time or null";
  const span = isByOwnTime ? scope.hints.span : undefined;
  // One plan cannot serve both a tag that one run has and a tag that thousands have.
  const keep = span?.isOfOnePlan === false ? kept : prepared;
  const statementFor = (stretch: Stretch) =>
    keep(`list ${name} ${direction} ${stretch} ${scope.shape} ${span?.isOfOnePlan} ${selection.key}`, () => {
      const keyset = new Keyset(ordering.columns, direction);
      const bounds = span && stretch.startsWith("timed") ? within(span, ordering.columns[0]) : undefined;
      const where = scope.where(STRETCHES[stretch](keyset, ordering.columns[0]), bounds);
      const pageOf = (query: PgSelectQueryBuilder) =>
        query
          .where(where)
          .orderBy(...keyset.orderBy)
          .limit(sql.placeholder("limit"));
      return startingFrom(runs, pageStatement(ordering, keyset, scope, pageOf, selection));
    });

  return {
    name,
    sortKeyTypes,
    async read(after, limit) {
      let items: Page<RowFor<Target>>["items"] = [];
      for (const stretch of stretchesAfter(after, direction, isByOwnTime, span !== undefined)) {
        if (items.length === limit) break;
        const values = { ...scope.values, ...Keyset.valuesOf(after), limit: limit - items.length };
        items = items.concat(await reader.lookups.run(statementFor(stretch), values));
      }
      return items;
    },
    count: () => countRows(reader.scans, (query) => scope.from(query).where(scope.where()), scope.values),
  };
}

/** The planner takes BETWEEN to leave one row in 200. That suits one plan's span; of a wider one, it would sort a whole year. */
function within({ start, end, isOfOnePlan }: Span, time: Column | SQL): SQL {
  return isOfOnePlan
    ? sql`${time} between ${start} and ${end}`
    : sql`${time} >= ${start} and (${time}, 0) <= (${end}, 0)`;
}

function pageStatement<Target extends Entity>(
  { target, key, hasIndex }: Ordering<Target>,
  keyset: Keyset,
  scope: Scope,
  pageOf: (query: PgSelectQueryBuilder) => SQLWrapper,
  selection: Selection,
) {
  const projection = new Projection(target, selection, scope.hints.isSmall);
  if (!key || (hasIndex && !scope.hints.span)) {
    return select({ node: projection.row, sortKey: keyset.sortKey }, (query) =>
      pageOf(projection.joinTo(scope.from(query))),
    );
  }
  // Postgres may sort a whole run to find the page. Let it sort keys alone.
  const found = new FoundKeys(key, keyset, (query) => pageOf(scope.from(query)));
  return select({ node: projection.row, sortKey: found.keyset.sortKey }, (query) =>
    projection.joinTo(found.joinTo(query, target.table)).orderBy(...found.keyset.orderBy),
  );
}
