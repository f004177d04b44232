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
  const { leaves, decode } = decoder({ row });
  if (leaves.length > MOST_ARGUMENTS) return undefined;
  // JSON would write a time in the session's zone, which on a Citus worker is not ours.
  const times = leaves.flatMap((leaf, index) => (is(leaf, PgTimestampString) ? index : []));
  const values = leaves.map((leaf, index) =>
    times.includes(index) ? sql`${leaf} at time zone interval '0'` : leaf,
  );
  const all = sql`json_agg(json_build_array(${sql.join(values, sql`, `)}) order by ${sql.join(orderBy, sql`, `)})`;
  return derived({ items: sql<unknown[][] | null>`${rest(selectNumbered([all]))}` }, ({ items }) =>
    (items ?? []).map((item) => {
      for (const index of times) item[index] &&= toRfc3339(`${item[index]}+00`);
      return decode(item).row;
    }),
  );
}
