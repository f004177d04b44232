// Which fields of each message have a column. Storing a run and rebuilding its response both follow this.
import type * as Google from "../../tours/generated/messages.js";
import { duration, enumName, flag, layout, loads, number, optional, polyline, time } from "./layout.js";

export const responseLayout = layout<Google.OptimizeToursResponse>(
  "routes",
  "skippedShipments",
  "validationErrors",
  "metrics",
)({ requestLabel: optional<string>() });

export const metricsLayout = layout<Google.OptimizeToursResponseMetrics>(
  "aggregatedRouteMetrics",
  "costs",
)({
  skippedMandatoryShipmentCount: number,
  usedVehicleCount: number,
  earliestVehicleStartTime: time,
  latestVehicleEndTime: time,
  totalCost: number,
});

export const aggregatesLayout = layout<Google.AggregatedMetrics>()({
  performedShipmentCount: number,
  performedMandatoryShipmentCount: optional<number>(),
  performedShipmentPenaltyCostSum: optional<number>(),
  travelDuration: duration,
  waitDuration: duration,
  delayDuration: duration,
  breakDuration: duration,
  visitDuration: duration,
  totalDuration: duration,
  travelDistanceMeters: number,
  maxLoads: loads,
});

export const routeLayout = layout<Google.ShipmentRoute>(
  "visits",
  "transitions",
  "breaks",
  "metrics",
  "routeCosts",
)({
  vehicleIndex: number,
  vehicleLabel: optional<string>(),
  vehicleStartTime: time,
  vehicleEndTime: time,
  hasTrafficInfeasibilities: flag,
  routePolyline: polyline,
  vehicleFullness: optional<Google.VehicleFullness>(),
  routeTotalCost: number,
});

export const visitLayout = layout<Google.ShipmentRouteVisit>()({
  shipmentIndex: number,
  isPickup: flag,
  visitRequestIndex: number,
  startTime: time,
  detour: duration,
  shipmentLabel: optional<string>(),
  visitLabel: optional<string>(),
  loadDemands: loads,
  injectedSolutionLocationToken: optional<number>(),
});

export const transitionLayout = layout<Google.ShipmentRouteTransition>()({
  travelDuration: duration,
  travelDistanceMeters: number,
  trafficInfoUnavailable: flag,
  delayDuration: duration,
  breakDuration: duration,
  waitDuration: duration,
  totalDuration: duration,
  startTime: time,
  routePolyline: polyline,
  vehicleLoads: loads,
  routeToken: optional<string>(),
});

export const breakLayout = layout<Google.ShipmentRouteBreak>()({ startTime: time, duration });

export const skippedLayout = layout<Google.SkippedShipment>("reasons")({
  index: number,
  label: optional<string>(),
  penaltyCost: optional<number>(),
  estimatedIncompatibleVehicleRatio: optional<number>(),
});

export const reasonLayout = layout<Google.SkippedShipmentReason>()({
  code: enumName("CODE_UNSPECIFIED"),
  exampleVehicleIndex: optional<number>(),
  exampleVehicleIndices: optional<number[]>(),
  exampleExceededCapacityType: optional<string>(),
});

export const validationErrorLayout = layout<Google.OptimizeToursValidationError>()({
  code: number,
  displayName: optional<string>(),
  fields: optional<Google.OptimizeToursValidationErrorFieldReference[]>(),
  errorMessage: optional<string>(),
  offendingValues: optional<string>(),
});
