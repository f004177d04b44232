import { boolean, doublePrecision, index, integer, jsonb, primaryKey, text } from "drizzle-orm/pg-core";
import { extra, loads, runId, seconds, time, tourgraph } from "../columns.js";

export type TimeWindow = Partial<Record<"startTime" | "endTime" | "softStartTime" | "softEndTime", string>>;

export const visits = tourgraph.table(
  "visits",
  {
    runId: runId(),
    vehicleIndex: integer().notNull(),
    position: integer().notNull(),
    startTime: time(),
    detour: seconds(),
    // From the transitions on either side, so that statistics need no join.
    endTime: time(),
    duration: seconds(),
    waitDuration: seconds(),
    // From the request.
    lateness: seconds(),
    latitude: doublePrecision(),
    longitude: doublePrecision(),
    shipmentIndex: integer().notNull(),
    visitRequestIndex: integer().notNull(),
    injectedSolutionLocationToken: integer(),
    isPickup: boolean().notNull(),
    shipmentLabel: text(),
    visitLabel: text(),
    placeId: text(),
    loadDemands: loads(),
    timeWindows: jsonb().$type<TimeWindow[]>(),
    extra: extra(),
  },
  (visit) => [
    primaryKey({ name: "visits_pkey", columns: [visit.runId, visit.vehicleIndex, visit.position] }),
    index("visits_by_shipment").on(visit.runId, visit.shipmentIndex),
    index("visits_by_start_time").on(visit.startTime, visit.position, visit.runId, visit.vehicleIndex),
  ],
);

/** The transition at a position leads to the visit at that position. */
export const transitions = tourgraph.table(
  "transitions",
  {
    runId: runId(),
    vehicleIndex: integer().notNull(),
    position: integer().notNull(),
    startTime: time(),
    travelDuration: seconds(),
    waitDuration: seconds(),
    delayDuration: seconds(),
    breakDuration: seconds(),
    totalDuration: seconds(),
    travelDistanceMeters: doublePrecision().notNull(),
    trafficInfoUnavailable: boolean().notNull(),
    vehicleLoads: loads(),
    routePolyline: text(),
    routeToken: text(),
    extra: extra(),
  },
  (row) => [primaryKey({ name: "transitions_pkey", columns: [row.runId, row.vehicleIndex, row.position] })],
);
