// Metrics worked out from their parts: to stand in where a response has none, and to check those it has.
import type {
  AggregatedMetrics,
  OptimizeToursResponseMetrics,
  ShipmentRoute,
  ShipmentRouteVehicleLoad,
} from "./generated/messages.js";
import { earliestVehicleStart, isUsed, latestVehicleEnd, type Result } from "./result.js";
import { secondsBetween, toDuration, toSeconds } from "./time.js";

type Loads = Record<string, ShipmentRouteVehicleLoad>;

export const DURATION_METRICS = [
  "travelDuration",
  "waitDuration",
  "delayDuration",
  "breakDuration",
  "visitDuration",
  "totalDuration",
] as const;

export function routeMetrics(route: ShipmentRoute): AggregatedMetrics {
  return route.metrics ?? deriveRouteMetrics(route);
}

export function runMetrics(result: Result): OptimizeToursResponseMetrics {
  return result.response.metrics ?? deriveRunMetrics(result);
}

/** A visit lasts until the next transition starts. */
export function visitDuration({ visits, transitions }: ShipmentRoute, position: number): number | undefined {
  return secondsBetween(visits?.[position]?.startTime, transitions?.[position + 1]?.startTime);
}

export function deriveRouteMetrics(route: ShipmentRoute): AggregatedMetrics {
  const { visits = [], transitions = [] } = route;
  const visiting = sum(visits, (_, position) => visitDuration(route, position));
  const total =
    secondsBetween(route.vehicleStartTime, route.vehicleEndTime) ??
    visiting + sum(transitions, (transition) => toSeconds(transition.totalDuration));
  return {
    performedShipmentCount: new Set(visits.map((visit) => visit.shipmentIndex)).size,
    travelDuration: sumDurations(transitions, (transition) => transition.travelDuration),
    waitDuration: sumDurations(transitions, (transition) => transition.waitDuration),
    delayDuration: sumDurations(transitions, (transition) => transition.delayDuration),
    breakDuration: sumDurations(transitions, (transition) => transition.breakDuration),
    visitDuration: toDuration(visiting),
    totalDuration: toDuration(total),
    travelDistanceMeters: sum(transitions, (transition) => transition.travelDistanceMeters),
    maxLoads: peakLoads(transitions.map((transition) => transition.vehicleLoads)),
  };
}

export function deriveRunMetrics({ response, request }: Result): OptimizeToursResponseMetrics {
  const { routes = [], skippedShipments = [] } = response;
  const costs = new Map<string, number>();
  for (const [key, amount] of routes.flatMap((route) => Object.entries(route.routeCosts ?? {}))) {
    costs.set(key, (costs.get(key) ?? 0) + amount);
  }
  const mandatory = skippedShipments.filter(
    ({ index = 0, penaltyCost }) =>
      (penaltyCost ?? request?.model?.shipments?.[index]?.penaltyCost) === undefined,
  );
  return {
    aggregatedRouteMetrics: sumRouteMetrics(routes),
    skippedMandatoryShipmentCount: mandatory.length,
    usedVehicleCount: routes.filter(isUsed).length,
    earliestVehicleStartTime: earliestVehicleStart(response),
    latestVehicleEndTime: latestVehicleEnd(response),
    totalCost: sum(routes, (route) => route.routeTotalCost),
    costs: Object.fromEntries(costs),
  };
}

export function sumRouteMetrics(routes: ShipmentRoute[] = []): AggregatedMetrics {
  const parts = routes.map(routeMetrics);
  return {
    performedShipmentCount: sum(parts, (part) => part.performedShipmentCount),
    ...Object.fromEntries(DURATION_METRICS.map((name) => [name, sumDurations(parts, (part) => part[name])])),
    travelDistanceMeters: sum(parts, (part) => part.travelDistanceMeters),
    maxLoads: peakLoads(parts.map((part) => part.maxLoads)),
  };
}

export function sum<Item>(
  items: Item[],
  amountOf: (item: Item, index: number) => number | undefined,
): number {
  return items.reduce((total, item, index) => total + (amountOf(item, index) ?? 0), 0);
}

function sumDurations<Item>(items: Item[], durationOf: (item: Item) => string | undefined): string {
  return toDuration(sum(items, (item) => toSeconds(durationOf(item))));
}

function peakLoads(loadMaps: (Loads | undefined)[]): Loads {
  const peaks = new Map<string, bigint>();
  for (const loads of loadMaps) {
    for (const type in loads) {
      const amount = BigInt(loads[type]?.amount ?? 0);
      if (amount >= (peaks.get(type) ?? amount)) peaks.set(type, amount);
    }
  }
  return Object.fromEntries([...peaks].map(([type, peak]) => [type, peak ? { amount: String(peak) } : {}]));
}
