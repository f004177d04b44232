import { formatNumber } from "../../format.js";
import { pathStep } from "../../values/invalidValue.js";
import { getOwn } from "../../values/json.js";
import { secondsBetween, toSeconds } from "../../values/time.js";
import type {
  AggregatedMetrics,
  OptimizeToursResponseMetrics,
  ShipmentRoute,
} from "../generated/messages.js";
import { DURATION_METRICS, deriveRouteMetrics, sum, sumOfRoutes } from "../metrics.js";
import type { Result } from "../result.js";
import { differ, type Finding } from "./finding.js";

/** Each total against the sum of its parts. */
export function* checkSums(result: Result): Generator<Finding> {
  const { routes, metrics, skippedShipments = [] } = result.response;
  for (const [index, route] of routes?.entries() ?? []) yield* checkRoute(route, `routes[${index}]`);
  if (!metrics) return;
  yield* checkCostTotal(metrics.totalCost, metrics.costs, "metrics.totalCost");
  const { skippedMandatoryShipmentCount: mandatory = 0 } = metrics;
  // Without the request, a skipped shipment may be optional and not say so; only too high a count is surely wrong.
  if (mandatory > skippedShipments.length) {
    yield* compare(mandatory, skippedShipments.length, "metrics.skippedMandatoryShipmentCount");
  }
  if (routes) yield* checkRun(metrics, sumOfRoutes(result.response));
}

function* checkRoute(route: ShipmentRoute, path: string): Generator<Finding> {
  yield* checkCostTotal(route.routeTotalCost, route.routeCosts, `${path}.routeTotalCost`);
  if (!route.metrics) return;
  const derived = deriveRouteMetrics(route);
  // Without transitions there is nothing to sum but the visits.
  const summed = route.transitions
    ? derived
    : { ...route.metrics, performedShipmentCount: derived.performedShipmentCount };
  yield* checkAggregates(route.metrics, summed, `${path}.metrics`);
}

function* checkRun(
  reported: OptimizeToursResponseMetrics,
  summed: OptimizeToursResponseMetrics,
): Generator<Finding> {
  if (reported.aggregatedRouteMetrics && summed.aggregatedRouteMetrics) {
    yield* checkAggregates(
      reported.aggregatedRouteMetrics,
      summed.aggregatedRouteMetrics,
      "metrics.aggregatedRouteMetrics",
    );
  }
  if (reported.usedVehicleCount) {
    yield* compare(reported.usedVehicleCount, summed.usedVehicleCount, "metrics.usedVehicleCount");
  }
  for (const name of ["earliestVehicleStartTime", "latestVehicleEndTime"] as const) {
    if (secondsBetween(reported[name], summed[name])) {
      const message = `${reported[name]} reported, ${summed[name]} on the routes.`;
      yield { code: "METRIC_MISMATCH", path: `metrics.${name}`, message };
    }
  }
  // The run's cost also holds penalties and global costs, so it is wrong only when it is lower.
  if (reported.totalCost !== undefined && reported.totalCost < (summed.totalCost ?? 0)) {
    yield* compare(reported.totalCost, summed.totalCost, "metrics.totalCost", "COST_MISMATCH");
  }
  for (const [key, amount] of Object.entries(reported.costs ? (summed.costs ?? {}) : {})) {
    yield* compare(getOwn(reported.costs, key), amount, `metrics.costs${pathStep(key)}`, "COST_MISMATCH");
  }
}

function* checkAggregates(
  reported: AggregatedMetrics,
  summed: AggregatedMetrics,
  path: string,
): Generator<Finding> {
  for (const name of ["performedShipmentCount", "travelDistanceMeters"] as const) {
    if (reported[name]) yield* compare(reported[name], summed[name], `${path}.${name}`);
  }
  for (const name of DURATION_METRICS) {
    if (reported[name]) yield* compare(toSeconds(reported[name]), toSeconds(summed[name]), `${path}.${name}`);
  }
  for (const [type, { amount = "0" }] of Object.entries(reported.maxLoads ?? {})) {
    const peak = getOwn(summed.maxLoads, type);
    if (peak && (peak.amount ?? "0") !== amount) {
      const message = `${formatNumber(BigInt(amount))} reported, ${formatNumber(BigInt(peak.amount ?? 0))} at the peak.`;
      yield { code: "METRIC_MISMATCH", path: `${path}.maxLoads${pathStep(type)}`, message };
    }
  }
}

function* checkCostTotal(
  total: number | undefined,
  costs: Record<string, number> | undefined,
  path: string,
): Generator<Finding> {
  if (costs && total !== undefined)
    yield* compare(total, sum(Object.values(costs), Number), path, "COST_MISMATCH");
}

function* compare(
  reported: number | undefined,
  summed: number | undefined,
  path: string,
  code: Finding["code"] = "METRIC_MISMATCH",
): Generator<Finding> {
  if (differ(reported ?? 0, summed ?? 0)) {
    yield {
      code,
      path,
      message: `${formatNumber(reported ?? 0)} reported, ${formatNumber(summed ?? 0)} summed.`,
    };
  }
}
