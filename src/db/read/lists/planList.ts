import { isNotNull, type SQL, sql } from "drizzle-orm";
import type { PgSelectQueryBuilder } from "drizzle-orm/pg-core";
import { bytewise } from "../../../../drizzle/expressions.js";
import { runs } from "../../../../drizzle/tables.js";
import type { Session } from "../../connection/connection.js";
import { only, type SelectBuilder, select } from "../../statement.js";
import type { Scope } from "../scope.js";
import { contains } from "../search.js";
import type { List } from "./page.js";

/** By the latest start of the plan's runs that match, then by key. */
export function planList(
  session: Session,
  scope: Scope,
  search: string | null | undefined,
): List<{ key: string }> {
  const key = bytewise(runs.planKey) as SQL<string>;
  const time = sql<string>`max(${runs.startTime})`;
  const matching = (query: SelectBuilder): PgSelectQueryBuilder =>
    scope.from(query).where(scope.where(isNotNull(runs.planKey), contains(runs.planKey, search)));
  return {
    name: "plans",
    sortKeyTypes: ["time", "text"],
    async read(after, limit) {
      const isAfter = after && sql`${time} < ${after[0]} or (${time} = ${after[0]} and ${key} > ${after[1]})`;
      const statement = select({ time, key }, (query) =>
        matching(query).groupBy(key).having(isAfter).orderBy(sql`${time} desc`, key).limit(limit),
      );
      return (await session.run(statement, scope.values)).map((row) => ({
        node: { key: row.key },
        sortKey: [row.time, row.key],
      }));
    },
    async count() {
      return (
        await only(
          session.run(select({ count: sql<number>`count(distinct ${key})` }, matching), scope.values),
        )
      ).count;
    },
  };
}
