// The rows for a result as a whole.
import type { findings, runCosts, validationErrors } from "../../../drizzle/tables.js";
import type { Finding } from "../../tours/findings/finding.js";
import type { OptimizeToursResponseMetrics } from "../../tours/generated/messages.js";
import { sortedEntries } from "../../tours/json.js";
import { sumRouteMetrics } from "../../tours/metrics.js";
import { type Result, startTimeOf } from "../../tours/result.js";
import { toMicroseconds } from "../../tours/time.js";
import { withField } from "./layout.js";
import { aggregatesLayout, metricsLayout, responseLayout, validationErrorLayout } from "./layouts.js";

/** The columns of `runs` that follow from the result. */
export function resultColumns(result: Result, metrics: OptimizeToursResponseMetrics, solvedAt: string) {
  const { response } = result;
  const own = responseLayout.pack(response);
  const totals = metricsLayout.pack(metrics);
  const aggregates = aggregatesLayout.pack(
    metrics.aggregatedRouteMetrics ?? sumRouteMetrics(response.routes),
  );
  const metricsExtra = aggregates.extra
    ? withField(totals.extra, "aggregatedRouteMetrics", aggregates.extra)
    : totals.extra;
  return {
    ...own,
    ...totals,
    ...aggregates,
    startTime: toMicroseconds(startTimeOf(result) ?? solvedAt),
    skippedShipmentCount: response.skippedShipments?.length ?? 0,
    hasMetrics: response.metrics !== undefined,
    hasAggregatedRouteMetrics: response.metrics?.aggregatedRouteMetrics !== undefined,
    extra: metricsExtra ? withField(own.extra, "metrics", metricsExtra) : own.extra,
  };
}

export function runCostRows(
  runId: number,
  { costs }: OptimizeToursResponseMetrics,
): (typeof runCosts.$inferInsert)[] {
  return sortedEntries(costs).map(([key, amount], position) => ({ runId, position, key, amount }));
}

export function validationErrorRows(
  runId: number,
  { response }: Result,
): (typeof validationErrors.$inferInsert)[] {
  return (response.validationErrors ?? []).map((error, position) => ({
    runId,
    position,
    ...validationErrorLayout.pack(error),
  }));
}

export function findingRows(runId: number, list: Finding[]): (typeof findings.$inferInsert)[] {
  return list.map((finding, position) => ({ runId, position, ...finding }));
}
