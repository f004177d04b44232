import { eq, type SQL, sql } from "drizzle-orm";
import { bytewise } from "../../../drizzle/expressions.js";
import { shipments, vehicles } from "../../../drizzle/tables.js";
import type { Session } from "../connection/connection.js";
import { only, select } from "../statement.js";

export interface RunPair {
  baseId: number;
  otherId: number;
}

export type MatchKey = "LABEL" | "INDEX";

export interface Matching extends RunPair {
  shipments: MatchKey;
  vehicles: MatchKey;
}

/** By label where every one has a label that is unique in its run. */
export async function matchKeys(
  session: Session,
  { baseId, otherId }: RunPair,
): Promise<Record<"shipments" | "vehicles", MatchKey>> {
  const keyFor = (table: typeof shipments | typeof vehicles): SQL<MatchKey> => {
    const hasUniqueLabels = (runId: number): SQL =>
      sql`(select count(*) = count(distinct ${bytewise(table.label)}) from ${table} where ${eq(table.runId, runId)})`;
    return sql`case when ${hasUniqueLabels(baseId)} and ${hasUniqueLabels(otherId)} then 'LABEL' else 'INDEX' end`;
  };
  return only(session.run(select({ shipments: keyFor(shipments), vehicles: keyFor(vehicles) })));
}
