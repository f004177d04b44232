import { is, type SQLWrapper, sql } from "drizzle-orm";
import { type PgColumn, PgTimestampString } from "drizzle-orm/pg-core";
import { toRfc3339 } from "../../connection/typeParsers.js";
import { type Derived, decoder, derived, type SelectBuilder, selectNumbered } from "../../statement.js";

// Of any Postgres function.
const MOST_ARGUMENTS = 100;

/** A subquery's rows as one JSON value, so that they come with their parent. Undefined where they are too wide for that. */
export function jsonList<Row>(
  row: Derived<Row>,
  orderBy: PgColumn[],
  rest: (query: SelectBuilder) => SQLWrapper,
): Derived<Row[]> | undefined {
  // A row of no columns, as for `__typename`, must still be counted.
  const { leaves, decode } = decoder({ row, exists: sql`1` });
  if (leaves.length > MOST_ARGUMENTS) return undefined;
  // JSON would write a time in the session's zone, which on a Citus worker is not ours.
  const times = leaves.flatMap((leaf, index) => (is(leaf, PgTimestampString) ? index : []));
  const order = sql.join(orderBy, sql`, `);
  // By column, for which Postgres looks each type up once and not for every row.
  const columns = leaves.map(
    (leaf, index) =>
      sql`json_agg(${times.includes(index) ? sql`${leaf} at time zone interval '0'` : leaf} order by ${order})`,
  );
  const all = rest(selectNumbered([sql`json_build_array(${sql.join(columns, sql`, `)})`]));
  return derived({ lists: sql<unknown[][]>`${all}` }, ({ lists }) =>
    (lists[0] ?? []).map((_, place) => {
      const values = lists.map((list) => list[place]);
      for (const index of times) values[index] &&= toRfc3339(`${values[index]}+00`);
      return decode(values).row;
    }),
  );
}
