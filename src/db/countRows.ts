import { type SQLWrapper, sql } from "drizzle-orm";
import type { Session, Values } from "./connection/connection.js";
import { only, type SelectBuilder, select } from "./statement.js";

export async function countRows(
  session: Session,
  rows: (query: SelectBuilder) => SQLWrapper,
  values?: Values,
): Promise<number> {
  return (await only(session.run(select({ count: sql<number>`count(*)` }, rows), values))).count;
}
