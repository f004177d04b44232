import { eq } from "drizzle-orm";
import { findings, runNumbers, runs } from "../../../drizzle/tables.js";
import { fingerprintsOf } from "../../tours/fingerprint.js";
import { runMetrics } from "../../tours/metrics.js";
import { isSolved, type Result } from "../../tours/result.js";
import type { Connection, Session } from "../connection/connection.js";
import type { Database } from "../connection/database.js";
import { resultColumns } from "../messages/runRows.js";
import { command, commandBuilder, only, select } from "../statement.js";
import { ChangeLog } from "./feed/changeLog.js";
import { findTwin, type Identity, TWIN_COLUMNS, type Twin } from "./findTwin.js";
import { checkOrderIdLengths, checkShipmentsExist, replaceOrderIds } from "./linkOrders.js";
import {
  lockName,
  lockPlans,
  nextNumber,
  nextPublication,
  publishedStatus,
  settlePlan,
  write,
} from "./plans.js";
import { publishAgain } from "./publishRun.js";
import { rewriteRun } from "./rewriteRun.js";
import { type CheckedRunOptions, checkRunOptions, type RunOptions } from "./runOptions.js";
import { setTags } from "./updateRun.js";
import { warningsFor } from "./warnings.js";
import { writeParts } from "./writeParts.js";

export interface StoreOutcome {
  id: string;
  created: boolean;
  status: (typeof runs.$inferSelect)["status"];
  findings: { code: string; path: string; message: string }[];
  warnings: string[];
}

/** Stores a result in one transaction, or finds it stored. The mutation, `POST /runs` and `ingest` all end here. */
export async function storeRun(
  database: Database,
  result: Result,
  runOptions: RunOptions,
): Promise<StoreOutcome> {
  const options = checkRunOptions(runOptions);
  checkOrderIdLengths(result, options);
  const identity: Identity = { planKey: options.planKey, ...fingerprintsOf(result) };
  return write(database, async (transaction) => {
    await lockPlans(transaction, lockName(identity));
    const twin = await findTwin(transaction, result, identity);
    const log = await ChangeLog.begin(transaction, [identity.planKey], twin?.id);
    const id = twin
      ? await addTo(transaction, twin, result, identity, options, log)
      : await create(transaction, result, identity, options);
    const outcome = { id: String(id), created: !twin, ...(await describe(transaction, id, options)) };
    await log.finish(id);
    return outcome;
  });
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
  const { tags, draft, orderIdSeparator, orderIds, solvedAt = now } = options;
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
  await writeParts(transaction, { runId: id, result, metrics, orderIdSeparator, orderIds });
  await checkShipmentsExist(transaction, id, orderIds, "orderLinks");
  await settlePlan(transaction, identity.planKey);
  return id;
}

async function addTo(
  transaction: Connection,
  twin: Twin,
  result: Result,
  identity: Identity,
  { tags, orderIds, solvedAt, draft }: CheckedRunOptions,
  log: ChangeLog,
): Promise<number> {
  await setTags(transaction, twin, { ...twin.tags, ...tags }, log);
  const bringsRequest = result.request !== undefined && twin.requestFingerprint === null;
  if (bringsRequest || orderIds.size > 0) await log.beforeAltering(twin.id);
  if (bringsRequest) {
    await rewriteRun(transaction, twin, result, { ...identity, geometryPrunedAt: null });
  }
  await replaceOrderIds(transaction, twin.id, orderIds, "orderLinks");
  if (solvedAt && !draft) await publishAgain(transaction, twin, solvedAt);
  return twin.id;
}

async function describe(
  transaction: Session,
  id: number,
  options: CheckedRunOptions,
): Promise<Pick<StoreOutcome, "status" | "findings" | "warnings">> {
  const run = await only(
    transaction.run(select(TWIN_COLUMNS, (query) => query.from(runs).where(eq(runs.id, id)))),
  );
  const { code, path, message } = findings;
  const list = await transaction.run(
    select({ code, path, message }, (query) =>
      query.from(findings).where(eq(findings.runId, id)).orderBy(findings.position),
    ),
  );
  return { status: run.status, findings: list, warnings: await warningsFor(transaction, run, options) };
}
