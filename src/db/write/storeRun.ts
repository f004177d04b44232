import { and, desc, eq, isNotNull, isNull } from "drizzle-orm";
import { findings, orderLinks, runNumbers, runParts, runs, shipments } from "../../../drizzle/tables.js";
import { fingerprintRequest, fingerprintResponse } from "../../tours/fingerprint.js";
import { runMetrics } from "../../tours/metrics.js";
import { isSolved, type Result } from "../../tours/result.js";
import type { Connection, Session } from "../connection/connection.js";
import type { Database } from "../connection/database.js";
import { lock } from "../locks.js";
import { resultColumns } from "../messages/runRows.js";
import { command, commandBuilder, only, type RowOf, select } from "../statement.js";
import { deleteParts } from "./deleteRun.js";
import { replaceOrderIds } from "./linkOrders.js";
import { changeRun, lockName, nextNumber, nextPublication, publishedStatus, settlePlan } from "./plans.js";
import { type CheckedRunOptions, checkRunOptions, type RunOptions } from "./runOptions.js";
import { writeParts } from "./writeParts.js";

export interface StoreOutcome {
  id: string;
  created: boolean;
  status: (typeof runs.$inferSelect)["status"];
  findings: { code: string; path: string; message: string }[];
}

type Identity = Pick<typeof runs.$inferSelect, "planKey" | "responseFingerprint" | "requestFingerprint">;

const TWIN_COLUMNS = {
  id: runs.id,
  tags: runs.tags,
  solvedAt: runs.solvedAt,
  orderIdSeparator: runs.orderIdSeparator,
  requestFingerprint: runs.requestFingerprint,
};
type Twin = RowOf<typeof TWIN_COLUMNS>;

/** Stores a result in one transaction, or finds it stored. The mutation, `POST /runs` and `ingest` all end here. */
export async function storeRun(
  database: Database,
  result: Result,
  runOptions: RunOptions,
): Promise<StoreOutcome> {
  const options = checkRunOptions(runOptions);
  const identity: Identity = {
    planKey: options.planKey,
    responseFingerprint: fingerprintResponse(result.response),
    requestFingerprint: result.request ? fingerprintRequest(result.request) : null,
  };
  return database.writes.transaction(async (transaction) => {
    await lock(transaction, lockName(identity));
    const twin = await findTwin(transaction, identity);
    const id = twin
      ? await addTo(transaction, twin, result, identity, options)
      : await create(transaction, result, identity, options);
    await replaceOrderIds(transaction, id, options.orderIds, "orderLinks");
    return { id: String(id), created: !twin, ...(await describe(transaction, id)) };
  });
}

/** The run with the same plan and response, unless both have a request and the two differ. */
async function findTwin(
  transaction: Session,
  { planKey, responseFingerprint, requestFingerprint }: Identity,
): Promise<Twin | undefined> {
  const candidates = await transaction.run(
    select(TWIN_COLUMNS, (query) =>
      query
        .from(runs)
        .where(
          and(
            eq(runs.responseFingerprint, responseFingerprint),
            planKey === null ? isNull(runs.planKey) : eq(runs.planKey, planKey),
          ),
        )
        .orderBy(desc(runs.id)),
    ),
  );
  return (
    candidates.find((run) => run.requestFingerprint === requestFingerprint) ??
    candidates.find((run) => run.requestFingerprint === null || requestFingerprint === null)
  );
}

async function create(
  transaction: Connection,
  result: Result,
  identity: Identity,
  options: CheckedRunOptions,
): Promise<number> {
  const { id, now, publication } = await only(
    transaction.run(select({ id: nextNumber(runNumbers), ...nextPublication })),
  );
  const { tags, draft, orderIdSeparator, solvedAt = now } = options;
  const unpublished = isSolved(result.response) ? draft && "DRAFT" : "UNSOLVED";
  const metrics = runMetrics(result);
  const row: typeof runs.$inferInsert = {
    ...resultColumns(result, metrics, solvedAt),
    ...identity,
    id,
    tags,
    orderIdSeparator,
    solvedAt,
    ingestedAt: now,
    status: unpublished || publishedStatus(identity.planKey),
    publishedAt: unpublished ? null : solvedAt,
    publication,
  };
  await transaction.run(command(commandBuilder.insert(runs).values(row)));
  await writeParts(transaction, { runId: id, result, metrics, orderIdSeparator, linked: options.orderIds });
  await settlePlan(transaction, identity.planKey);
  return id;
}

async function addTo(
  transaction: Connection,
  twin: Twin,
  result: Result,
  identity: Identity,
  { tags }: CheckedRunOptions,
): Promise<number> {
  if (Object.keys(tags).length > 0) {
    await changeRun(transaction, twin.id, { tags: { ...twin.tags, ...tags } });
  }
  if (result.request && twin.requestFingerprint === null) {
    await attachRequest(transaction, twin, result, identity);
  }
  return twin.id;
}

/** A request touches most tables, so all are written again, but for the order ids that the run has. */
async function attachRequest(
  transaction: Connection,
  twin: Twin,
  result: Result,
  identity: Identity,
): Promise<void> {
  const { id: runId, solvedAt, orderIdSeparator } = twin;
  const metrics = runMetrics(result);
  await changeRun(transaction, runId, {
    ...resultColumns(result, metrics, solvedAt),
    ...identity,
    geometryPrunedAt: null,
  });
  const labelled = await transaction.run(
    select({ index: shipments.shipmentIndex }, (query) =>
      query.from(shipments).where(and(eq(shipments.runId, runId), isNotNull(shipments.label))),
    ),
  );
  const withOrders = await transaction.run(
    select({ index: orderLinks.shipmentIndex }, (query) =>
      query.from(orderLinks).where(eq(orderLinks.runId, runId)),
    ),
  );
  const linked = new Set([...labelled, ...withOrders].map((row) => row.index));
  await deleteParts(
    transaction,
    runId,
    runParts.filter((part) => part !== orderLinks),
  );
  await writeParts(transaction, { runId, result, metrics, orderIdSeparator, linked });
}

async function describe(
  transaction: Session,
  id: number,
): Promise<Pick<StoreOutcome, "status" | "findings">> {
  const { status } = await only(
    transaction.run(select({ status: runs.status }, (query) => query.from(runs).where(eq(runs.id, id)))),
  );
  const { code, path, message } = findings;
  const list = await transaction.run(
    select({ code, path, message }, (query) =>
      query.from(findings).where(eq(findings.runId, id)).orderBy(findings.position),
    ),
  );
  return { status, findings: list };
}
