// https://www.rfc-editor.org/rfc/rfc7946
import type { Session } from "../db/connection/connection.js";
import { type StoredRoute, type StoredRun, streamRoutes } from "../db/messages/storedRuns.js";
import { toLineString } from "../tours/polyline.js";

/** A feature for each used route and each stop. Its geometry is null where the run does not have it. */
export async function* writeGeoJson(snapshot: Session, run: StoredRun): AsyncGenerator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = "";
  for await (const route of streamRoutes(
    snapshot,
    run.routes.filter((row) => row.used),
  )) {
    yield separator +
      [routeFeature(route), ...stopFeatures(route)].map((feature) => JSON.stringify(feature)).join();
    separator = ",";
  }
  yield "]}\n";
}

function routeFeature(route: StoredRoute): object {
  const {
    vehicleIndex,
    vehicleLabel,
    vehicleStartTime,
    vehicleEndTime,
    travelDistanceMeters,
    routeTotalCost,
  } = route;
  const line = toLineString(
    route.routePolyline ? [route.routePolyline] : route.transitions.flatMap((leg) => leg.routePolyline ?? []),
  );
  return {
    type: "Feature",
    id: route.id,
    geometry: line.coordinates.length > 0 ? line : null,
    properties: {
      kind: "route",
      vehicleIndex,
      vehicleLabel,
      vehicleStartTime,
      vehicleEndTime,
      travelDistanceMeters,
      routeTotalCost,
    },
  };
}

function stopFeatures({ visits, vehicleLabel }: StoredRoute): object[] {
  return visits.map((visit) => {
    const {
      vehicleIndex,
      position,
      isPickup,
      startTime,
      endTime,
      shipmentLabel,
      visitLabel,
      orderIds,
      placeId,
    } = visit;
    return {
      type: "Feature",
      id: visit.id,
      geometry:
        visit.latitude === null ? null : { type: "Point", coordinates: [visit.longitude, visit.latitude] },
      properties: {
        kind: "stop",
        vehicleIndex,
        vehicleLabel,
        position,
        isPickup,
        startTime,
        endTime,
        shipmentLabel,
        visitLabel,
        orderIds,
        placeId,
      },
    };
  });
}
