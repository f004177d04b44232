import { and, between, desc, eq, or } from "drizzle-orm";
import { isCurrent } from "../../../drizzle/expressions.js";
import { runs } from "../../../drizzle/tables.js";
import { type Fingerprints, PRUNED, prunedFingerprintsOf } from "../../tours/fingerprint.js";
import type { Result } from "../../tours/result.js";
import type { Session } from "../connection/connection.js";
import { type RowOf, select } from "../statement.js";
import { isInPlan } from "./plans.js";

export type Identity = Fingerprints & { planKey: string | null };

export const TWIN_COLUMNS = {
  id: runs.id,
  status: runs.status,
  planKey: runs.planKey,
  publishedAt: runs.publishedAt,
  fingerprint: runs.fingerprint,
  requestFingerprint: runs.requestFingerprint,
  tags: runs.tags,
  solvedAt: runs.solvedAt,
  orderIdSeparator: runs.orderIdSeparator,
};
export type Twin = RowOf<typeof TWIN_COLUMNS>;

/** The run with the same plan and response, unless both have a request and the two differ. */
export async function findTwin(
  transaction: Session,
  result: Result,
  identity: Identity,
): Promise<Twin | undefined> {
  // A range, which the index serves in any locale. No other fingerprint has a letter past f.
  const isOfPrunedRun = between(runs.fingerprint, "p", "q");
  const candidates = await transaction.run(
    select(TWIN_COLUMNS, (query) =>
      query
        .from(runs)
        .where(and(isInPlan(identity.planKey), or(eq(runs.fingerprint, identity.fingerprint), isOfPrunedRun)))
        .orderBy(desc(isCurrent), desc(runs.id)),
    ),
  );
  let pruned: Fingerprints | undefined;
  const agrees = (run: Twin, name: keyof Fingerprints): boolean => {
    if (!run[name]?.startsWith(PRUNED)) return run[name] === identity[name];
    pruned ??= prunedFingerprintsOf(result);
    return run[name] === pruned[name];
  };
  const alike = candidates.filter((run) => agrees(run, "fingerprint"));
  return (
    alike.find((run) => agrees(run, "requestFingerprint")) ??
    alike.find((run) => run.requestFingerprint === null || identity.requestFingerprint === null)
  );
}
