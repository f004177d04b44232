// What the graph must say of a response, worked out from its proto3 JSON alone.

const METRICS = `performedShipmentCount performedMandatoryShipmentCount performedShipmentPenaltyCostSum travelDuration waitDuration
  delayDuration breakDuration visitDuration totalDuration travelDistanceMeters maxLoads { type amount }`;

export const GRAPH = `requestLabel
  metrics { aggregatedRouteMetrics { ${METRICS} } skippedMandatoryShipmentCount usedVehicleCount earliestVehicleStartTime
    latestVehicleEndTime totalCost costs { key amount } }
  routes {
    vehicleIndex vehicleLabel used vehicleStartTime vehicleEndTime hasTrafficInfeasibilities routePolyline { points }
    routeTotalCost routeCosts { key amount } metrics { ${METRICS} } breaks { startTime duration }
    visits { position shipmentIndex shipmentLabel visitLabel visitRequestIndex isPickup startTime endTime detour
      loadDemands { type amount } injectedSolutionLocationToken location { latitude longitude placeId } shipment { index } }
    transitions { position startTime travelDuration travelDistanceMeters trafficInfoUnavailable waitDuration delayDuration
      breakDuration totalDuration vehicleLoads { type amount } routePolyline { points } routeToken }
  }
  skippedShipments { index label penaltyCost estimatedIncompatibleVehicleRatio reasons { code } }`;

const seconds = (duration = "0s") => Number(duration.slice(0, -1));
const sorted = (map = {}) => Object.entries(map).sort(([a], [b]) => (a < b ? -1 : 1));
const loads = (map) => sorted(map).map(([type, { amount = "0" }]) => ({ type, amount }));
const costs = (map) => sorted(map).map(([key, amount]) => ({ key, amount }));
const line = (polyline) => (polyline?.points ? { points: polyline.points } : null);
const take = (message, fallback, names) =>
  Object.fromEntries(names.split(" ").map((name) => [name, message[name] ?? fallback]));
const durations = (message, names) =>
  Object.fromEntries(
    names.split(" ").map((name) => [`${name}Duration`, seconds(message[`${name}Duration`])]),
  );

const aggregates = (metrics) => ({
  ...take(metrics, 0, "performedShipmentCount travelDistanceMeters"),
  ...take(metrics, null, "performedMandatoryShipmentCount performedShipmentPenaltyCostSum"),
  ...durations(metrics, "travel wait delay break visit total"),
  maxLoads: loads(metrics.maxLoads),
});

function location(visit, request) {
  const shipment = request?.model.shipments[visit.shipmentIndex ?? 0];
  const option = shipment?.[visit.isPickup ? "pickups" : "deliveries"][visit.visitRequestIndex ?? 0];
  const point = option?.arrivalLocation ?? option?.arrivalWaypoint?.location?.latLng;
  if (point) return { ...point, placeId: null };
  return option?.arrivalWaypoint
    ? { latitude: null, longitude: null, placeId: option.arrivalWaypoint.placeId }
    : null;
}

/** Metrics that the response lacks are left out, so compare with toMatchObject. */
export function expectedGraph({ routes = [], metrics, skippedShipments = [], requestLabel = null }, request) {
  return {
    requestLabel,
    metrics: metrics
      ? {
          aggregatedRouteMetrics: aggregates(metrics.aggregatedRouteMetrics),
          ...take(metrics, 0, "skippedMandatoryShipmentCount usedVehicleCount totalCost"),
          ...take(metrics, null, "earliestVehicleStartTime latestVehicleEndTime"),
          costs: costs(metrics.costs),
        }
      : {},
    routes: routes.map((route) => ({
      ...take(route, 0, "vehicleIndex routeTotalCost"),
      ...take(route, null, "vehicleLabel vehicleStartTime vehicleEndTime"),
      used: Boolean(route.visits || route.vehicleStartTime),
      hasTrafficInfeasibilities: route.hasTrafficInfeasibilities ?? false,
      routePolyline: line(route.routePolyline),
      routeCosts: costs(route.routeCosts),
      metrics: Object.fromEntries(
        Object.entries(aggregates(route.metrics ?? {})).filter(([name]) => route.metrics?.[name]),
      ),
      breaks: (route.breaks ?? []).map(({ startTime, duration }) => ({
        startTime,
        duration: seconds(duration),
      })),
      visits: (route.visits ?? []).map((visit, position) => ({
        position,
        ...take(visit, 0, "shipmentIndex visitRequestIndex"),
        ...take(visit, null, "shipmentLabel visitLabel startTime injectedSolutionLocationToken"),
        isPickup: visit.isPickup ?? false,
        endTime: route.transitions?.[position + 1]?.startTime ?? null,
        detour: seconds(visit.detour),
        loadDemands: loads(visit.loadDemands),
        location: location(visit, request),
        shipment: { index: visit.shipmentIndex ?? 0 },
      })),
      transitions: (route.transitions ?? []).map((transition, position) => ({
        position,
        ...take(transition, null, "startTime routeToken"),
        ...durations(transition, "travel wait delay break total"),
        travelDistanceMeters: transition.travelDistanceMeters ?? 0,
        trafficInfoUnavailable: transition.trafficInfoUnavailable ?? false,
        vehicleLoads: loads(transition.vehicleLoads),
        routePolyline: line(transition.routePolyline),
      })),
    })),
    skippedShipments: skippedShipments.map((skipped) => ({
      index: skipped.index ?? 0,
      ...take(skipped, null, "label penaltyCost estimatedIncompatibleVehicleRatio"),
      reasons: (skipped.reasons ?? []).map(({ code }) => ({ code })),
    })),
  };
}
