import { isDeepStrictEqual } from "node:util";
import { eq, sql } from "drizzle-orm";
import { requests } from "../../../drizzle/tables.js";
import { isBadInput } from "../../errors.js";
import { requestType, responseType } from "../../tours/descriptor.js";
import { type Fingerprints, fingerprintsOf, prunedFingerprintsOf } from "../../tours/fingerprint.js";
import { readParsedResult } from "../../tours/readResults.js";
import { isSolved, type Result } from "../../tours/result.js";
import { withoutGeometry } from "../../tours/withoutGeometry.js";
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
  const stored = await storedResult(transaction, run);
  const result = readAgain(stored);
  // Its routes were not understood before. It is left to the user to publish it.
  const status = run.status === "UNSOLVED" && isSolved(result.response) ? "DRAFT" : run.status;
  const [kept, fingerprints] = run.geometryPrunedAt
    ? asPruned(result, stored)
    : [result, fingerprintsOf(result)];
  await rewriteRun(transaction, run, kept, { ...fingerprints, status, isStale: false }, closedRuns);
}

/** Keys that an earlier release kept as unknown may be known now. What this one would refuse stays as it was read. */
function readAgain(stored: Result): Result {
  try {
    return readParsedResult(stored.response, stored.request, {
      maxInputBytes: Number.POSITIVE_INFINITY,
      maxNesting: Number.POSITIVE_INFINITY,
    });
  } catch (error) {
    if (isBadInput(error)) return stored;
    throw error;
  }
}

/** A pruned run no longer has all that its file has. So it keeps that file's fingerprints, unless the file is now read otherwise. */
function asPruned(result: Result, stored: Result): [Result, Partial<Fingerprints>] {
  if (isDeepStrictEqual(fingerprintsOf(result), fingerprintsOf(stored))) return [result, {}];
  const response = withoutGeometry(result.response, responseType);
  return [
    { response, request: result.request && withoutGeometry(result.request, requestType) },
    prunedFingerprintsOf(result),
  ];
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
