// Written by scripts/generateMessages.ts. Do not edit.

export type ShipmentLoad = {
  amount?: string;
};

export type ShipmentRouteVisit = {
  shipmentIndex?: number;
  isPickup?: boolean;
  visitRequestIndex?: number;
  startTime?: string;
  loadDemands?: Record<string, ShipmentLoad>;
  detour?: string;
  shipmentLabel?: string;
  visitLabel?: string;
  injectedSolutionLocationToken?: number;
};

export type ShipmentRouteEncodedPolyline = {
  points?: string;
};

export type ShipmentRouteVehicleLoad = {
  amount?: string;
};

export type ShipmentRouteTransition = {
  travelDuration?: string;
  travelDistanceMeters?: number;
  trafficInfoUnavailable?: boolean;
  delayDuration?: string;
  breakDuration?: string;
  waitDuration?: string;
  totalDuration?: string;
  startTime?: string;
  routePolyline?: ShipmentRouteEncodedPolyline;
  routeToken?: string;
  vehicleLoads?: Record<string, ShipmentRouteVehicleLoad>;
};

export type ShipmentRouteBreak = {
  startTime?: string;
  duration?: string;
};

export type AggregatedMetrics = {
  performedShipmentCount?: number;
  performedMandatoryShipmentCount?: number;
  performedShipmentPenaltyCostSum?: number;
  travelDuration?: string;
  waitDuration?: string;
  delayDuration?: string;
  breakDuration?: string;
  visitDuration?: string;
  totalDuration?: string;
  travelDistanceMeters?: number;
  maxLoads?: Record<string, ShipmentRouteVehicleLoad>;
};

export type VehicleFullness = {
  maxFullness?: number;
  distance?: number;
  travelDuration?: number;
  activeDuration?: number;
  maxLoad?: number;
  activeSpan?: number;
};

export type ShipmentRoute = {
  vehicleIndex?: number;
  vehicleLabel?: string;
  vehicleStartTime?: string;
  vehicleEndTime?: string;
  visits?: ShipmentRouteVisit[];
  transitions?: ShipmentRouteTransition[];
  hasTrafficInfeasibilities?: boolean;
  routePolyline?: ShipmentRouteEncodedPolyline;
  breaks?: ShipmentRouteBreak[];
  metrics?: AggregatedMetrics;
  vehicleFullness?: VehicleFullness;
  routeCosts?: Record<string, number>;
  routeTotalCost?: number;
};

export type SkippedShipmentReason = {
  code?: string | number;
  exampleVehicleIndex?: number;
  exampleVehicleIndices?: number[];
  exampleExceededCapacityType?: string;
};

export type SkippedShipment = {
  index?: number;
  label?: string;
  penaltyCost?: number;
  estimatedIncompatibleVehicleRatio?: number;
  reasons?: SkippedShipmentReason[];
};

export type OptimizeToursValidationErrorFieldReference = {
  name?: string;
  index?: number;
  key?: string;
  subField?: OptimizeToursValidationErrorFieldReference;
};

export type OptimizeToursValidationError = {
  code?: number;
  displayName?: string;
  fields?: OptimizeToursValidationErrorFieldReference[];
  errorMessage?: string;
  offendingValues?: string;
};

export type LatLng = {
  latitude?: number;
  longitude?: number;
};

export type Location = {
  latLng?: LatLng;
  heading?: number;
};

export type Waypoint = {
  location?: Location;
  placeId?: string;
  sideOfRoad?: boolean;
  vehicleStopover?: boolean;
};

export type TimeWindow = {
  startTime?: string;
  endTime?: string;
  softStartTime?: string;
  softEndTime?: string;
  costPerHourBeforeSoftStartTime?: number;
  costPerHourAfterSoftEndTime?: number;
};

export type ShipmentVisitRequest = {
  arrivalLocation?: LatLng;
  arrivalWaypoint?: Waypoint;
  departureLocation?: LatLng;
  departureWaypoint?: Waypoint;
  tags?: string[];
  timeWindows?: TimeWindow[];
  duration?: string;
  cost?: number;
  loadDemands?: Record<string, ShipmentLoad>;
  visitTypes?: string[];
  label?: string;
  avoidUTurns?: boolean;
};

export type Shipment = {
  displayName?: string;
  pickups?: ShipmentVisitRequest[];
  deliveries?: ShipmentVisitRequest[];
  loadDemands?: Record<string, ShipmentLoad>;
  penaltyCost?: number;
  allowedVehicleIndices?: number[];
  costsPerVehicle?: number[];
  costsPerVehicleIndices?: number[];
  pickupToDeliveryRelativeDetourLimit?: number;
  pickupToDeliveryAbsoluteDetourLimit?: string;
  pickupToDeliveryTimeLimit?: string;
  shipmentType?: string;
  label?: string;
  ignore?: boolean;
};

export type RouteModifiers = {
  avoidTolls?: boolean;
  avoidHighways?: boolean;
  avoidFerries?: boolean;
  avoidIndoor?: boolean;
};

export type VehicleLoadLimitInterval = {
  min?: string;
  max?: string;
};

export type VehicleLoadLimitLoadCost = {
  loadThreshold?: string;
  costPerUnitBelowThreshold?: number;
  costPerUnitAboveThreshold?: number;
};

export type VehicleLoadLimit = {
  maxLoad?: string;
  softMaxLoad?: string;
  costPerUnitAboveSoftMax?: number;
  startLoadInterval?: VehicleLoadLimitInterval;
  endLoadInterval?: VehicleLoadLimitInterval;
  costPerKilometer?: VehicleLoadLimitLoadCost;
  costPerTraveledHour?: VehicleLoadLimitLoadCost;
};

export type VehicleDurationLimit = {
  maxDuration?: string;
  softMaxDuration?: string;
  costPerHourAfterSoftMax?: number;
  quadraticSoftMaxDuration?: string;
  costPerSquareHourAfterQuadraticSoftMax?: number;
};

export type DistanceLimit = {
  maxMeters?: string;
  softMaxMeters?: string;
  costPerKilometerBelowSoftMax?: number;
  costPerKilometerAboveSoftMax?: number;
};

export type BreakRuleBreakRequest = {
  earliestStartTime?: string;
  latestStartTime?: string;
  minDuration?: string;
};

export type BreakRuleFrequencyConstraint = {
  minBreakDuration?: string;
  maxInterBreakDuration?: string;
};

export type BreakRule = {
  breakRequests?: BreakRuleBreakRequest[];
  frequencyConstraints?: BreakRuleFrequencyConstraint[];
};

export type Vehicle = {
  displayName?: string;
  travelMode?: string | number;
  routeModifiers?: RouteModifiers;
  startLocation?: LatLng;
  startWaypoint?: Waypoint;
  endLocation?: LatLng;
  endWaypoint?: Waypoint;
  startTags?: string[];
  endTags?: string[];
  startTimeWindows?: TimeWindow[];
  endTimeWindows?: TimeWindow[];
  travelDurationMultiple?: number;
  unloadingPolicy?: string | number;
  loadLimits?: Record<string, VehicleLoadLimit>;
  costPerHour?: number;
  costPerTraveledHour?: number;
  costPerKilometer?: number;
  fixedCost?: number;
  usedIfRouteIsEmpty?: boolean;
  routeDurationLimit?: VehicleDurationLimit;
  travelDurationLimit?: VehicleDurationLimit;
  routeDistanceLimit?: DistanceLimit;
  extraVisitDurationForVisitType?: Record<string, string>;
  breakRule?: BreakRule;
  label?: string;
  ignore?: boolean;
};

export type ShipmentModelObjective = {
  type?: string | number;
  weight?: number;
};

export type ShipmentModelDurationDistanceMatrixRow = {
  durations?: string[];
  meters?: number[];
};

export type ShipmentModelDurationDistanceMatrix = {
  rows?: ShipmentModelDurationDistanceMatrixRow[];
  vehicleStartTag?: string;
};

export type TransitionAttributes = {
  srcTag?: string;
  excludedSrcTag?: string;
  dstTag?: string;
  excludedDstTag?: string;
  cost?: number;
  costPerKilometer?: number;
  distanceLimit?: DistanceLimit;
  delay?: string;
};

export type ShipmentTypeIncompatibility = {
  types?: string[];
  incompatibilityMode?: string | number;
};

export type ShipmentTypeRequirement = {
  requiredShipmentTypeAlternatives?: string[];
  dependentShipmentTypes?: string[];
  requirementMode?: string | number;
};

export type ShipmentModelPrecedenceRule = {
  firstIndex?: number;
  firstIsDelivery?: boolean;
  secondIndex?: number;
  secondIsDelivery?: boolean;
  offsetDuration?: string;
};

export type ShipmentModel = {
  shipments?: Shipment[];
  vehicles?: Vehicle[];
  objectives?: ShipmentModelObjective[];
  maxActiveVehicles?: number;
  globalStartTime?: string;
  globalEndTime?: string;
  globalDurationCostPerHour?: number;
  durationDistanceMatrices?: ShipmentModelDurationDistanceMatrix[];
  durationDistanceMatrixSrcTags?: string[];
  durationDistanceMatrixDstTags?: string[];
  transitionAttributes?: TransitionAttributes[];
  shipmentTypeIncompatibilities?: ShipmentTypeIncompatibility[];
  shipmentTypeRequirements?: ShipmentTypeRequirement[];
  precedenceRules?: ShipmentModelPrecedenceRule[];
};

export type InjectedSolutionConstraintConstraintRelaxationRelaxation = {
  level?: string | number;
  thresholdTime?: string;
  thresholdVisitCount?: number;
};

export type InjectedSolutionConstraintConstraintRelaxation = {
  relaxations?: InjectedSolutionConstraintConstraintRelaxationRelaxation[];
  vehicleIndices?: number[];
};

export type InjectedSolutionConstraint = {
  routes?: ShipmentRoute[];
  skippedShipments?: SkippedShipment[];
  constraintRelaxations?: InjectedSolutionConstraintConstraintRelaxation[];
};

export type OptimizeToursRequest = {
  parent?: string;
  timeout?: string;
  model?: ShipmentModel;
  solvingMode?: string | number;
  searchMode?: string | number;
  injectedFirstSolutionRoutes?: ShipmentRoute[];
  injectedSolutionConstraint?: InjectedSolutionConstraint;
  refreshDetailsRoutes?: ShipmentRoute[];
  interpretInjectedSolutionsUsingLabels?: boolean;
  considerRoadTraffic?: boolean;
  populatePolylines?: boolean;
  populateTransitionPolylines?: boolean;
  allowLargeDeadlineDespiteInterruptionRisk?: boolean;
  useGeodesicDistances?: boolean;
  geodesicMetersPerSecond?: number;
  maxValidationErrors?: number;
  label?: string;
};

export type OptimizeToursResponseMetrics = {
  aggregatedRouteMetrics?: AggregatedMetrics;
  skippedMandatoryShipmentCount?: number;
  usedVehicleCount?: number;
  earliestVehicleStartTime?: string;
  latestVehicleEndTime?: string;
  costs?: Record<string, number>;
  totalCost?: number;
};

export type OptimizeToursResponse = {
  routes?: ShipmentRoute[];
  requestLabel?: string;
  skippedShipments?: SkippedShipment[];
  validationErrors?: OptimizeToursValidationError[];
  processedRequest?: OptimizeToursRequest;
  metrics?: OptimizeToursResponseMetrics;
};
