import { eq, sql } from "drizzle-orm";
import { requests } from "../../../drizzle/tables.js";
import { fingerprintsOf } from "../../tours/fingerprint.js";
import type { Result } from "../../tours/result.js";
import type { Connection, Session } from "../connection/connection.js";
import { rebuildAllButRoutes, rebuildRoute } from "../messages/rebuildResponse.js";
import { readRuns, type StoredRun, streamRoutes } from "../messages/storedRuns.js";
import { only, select } from "../statement.js";
import { rewriteRun } from "../write/rewriteRun.js";
import { closedRuns } from "./closing.js";

export function staleRuns(session: Session): Promise<{ count: number; firstId: number }> {
  const fields = { count: sql<number>`count(*)`, firstId: sql<number>`min(${closedRuns.id})` };
  return only(
    session.run(select(fields, (query) => query.from(closedRuns).where(sql`${closedRuns.isStale}`))),
  );
}

/** Works out again all that follows from a run's own response and request. */
export async function upgradeRun(transaction: Connection, id: number): Promise<void> {
  const run = await only(readRuns(transaction, [id], closedRuns));
  const result = await storedResult(transaction, run);
  // A pruned run no longer has all that its file has, so the fingerprints of that file stay.
  const fingerprints = run.geometryPrunedAt ? {} : fingerprintsOf(result);
  await rewriteRun(transaction, run, result, { ...fingerprints, isStale: false }, closedRuns);
}

async function storedResult(session: Session, run: StoredRun): Promise<Result> {
  const routes = [];
  for await (const route of streamRoutes(session, run.routes)) routes.push(rebuildRoute(route));
  const [request] = await session.run(
    select({ document: requests.document }, (query) =>
      query.from(requests).where(eq(requests.runId, run.id)),
    ),
  );
  const response = { routes: routes.length > 0 ? routes : undefined, ...rebuildAllButRoutes(run) };
  // As JSON, which leaves out what is undefined.
  return { response: JSON.parse(JSON.stringify(response)), request: request?.document };
}
