// The orders in which the lists across runs can come.
import type { Column, SQL } from "drizzle-orm";
import { orZero } from "../../../../drizzle/expressions.js";
import { routes, runs, shipments, visits } from "../../../../drizzle/tables.js";
import type { Entity } from "../graph/entity.js";
import { routeEntity } from "../graph/routeEntities.js";
import { runEntity } from "../graph/runEntities.js";
import { shipmentEntity } from "../graph/shipmentEntities.js";
import { visitEntity } from "../graph/visitEntities.js";
import type { SortKeyType } from "./page.js";

export interface Ordering<Target extends Entity> {
  /** It goes into cursors, so a released one never changes. */
  name: string;
  target: Target;
  /** What is sorted by, then what breaks its ties. */
  columns: [Column | SQL, ...Column[]];
  sortKeyTypes: SortKeyType[];
  /** For the tables of which one run has thousands of rows: the primary key, and whether an index has this order. */
  key?: Column[];
  hasIndex?: boolean;
}

function runsBy(name: string, value: Column, type: SortKeyType): Ordering<typeof runEntity> {
  return { name, target: runEntity, columns: [value, runs.id], sortKeyTypes: [type, "id"] };
}

function routesBy(name: string, value: Column | SQL, type: SortKeyType): Ordering<typeof routeEntity> {
  return {
    name,
    target: routeEntity,
    columns: [value, routes.runId, routes.vehicleIndex],
    sortKeyTypes: [type, "id", "index"],
  };
}

export const runOrderings = {
  START_TIME: runsBy("run", runs.startTime, "time"),
  SOLVED_AT: runsBy("run by solving", runs.solvedAt, "time"),
  TOTAL_COST: runsBy("run by cost", runs.totalCost, "number"),
  TRAVEL_DISTANCE: runsBy("run by distance", runs.travelDistanceMeters, "number"),
  SKIPPED_SHIPMENT_COUNT: runsBy("run by skipped", runs.skippedShipmentCount, "index"),
};

export const routeOrderings = {
  VEHICLE_START_TIME: routesBy("route", routes.vehicleStartTime, "time or null"),
  TOTAL_COST: routesBy("route by cost", routes.routeTotalCost, "number"),
  TRAVEL_DISTANCE: routesBy("route by distance", routes.travelDistanceMeters, "number"),
  TOTAL_DURATION: routesBy("route by duration", orZero(routes.totalDuration), "number"),
  WAIT_DURATION: routesBy("route by wait", orZero(routes.waitDuration), "number"),
  VISIT_COUNT: routesBy("route by visits", routes.visitCount, "index"),
};

export const visitsByTime: Ordering<typeof visitEntity> = {
  name: "visit",
  target: visitEntity,
  columns: [visits.startTime, visits.position, visits.runId, visits.vehicleIndex],
  sortKeyTypes: ["time or null", "index", "id", "index"],
  key: [visits.runId, visits.vehicleIndex, visits.position],
  hasIndex: true,
};

export const shipmentsByRun: Ordering<typeof shipmentEntity> = {
  name: "shipment",
  target: shipmentEntity,
  columns: [runs.startTime, runs.id, shipments.shipmentIndex],
  sortKeyTypes: ["time", "id", "index"],
  key: [shipments.runId, shipments.shipmentIndex],
};
