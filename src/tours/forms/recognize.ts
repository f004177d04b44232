// Tells messages apart by their fields. Any JSON object is a valid protobuf message with unknown
// fields, so validity alone would let an unrelated file through as an empty run.

import { fold, isEmptyList, isObject, type JsonObject } from "../../values/json.js";
import { fieldNamed, type MessageType, messageAt, requestType, responseType } from "../descriptor.js";
import { markerIn } from "../markers.js";

/**
 * - certain: it has a solution.
 * - likely: it has routes or errors with nothing in them that is foreign, but an envelope could have those too.
 * - possible: it has only a label, metrics or a processed request, and nothing foreign.
 */
export type Likeness = "certain" | "likely" | "possible";

const MODEL_FIELDS = ["shipments", "vehicles", "globalStartTime", "globalEndTime"];
const REQUEST_FIELDS = ["solvingMode", "searchMode", "timeout"];
const ROUTE_FIELDS = ["vehicleStartTime", "routeTotalCost", "routeCosts"];
const METRICS_FIELDS = ["aggregatedRouteMetrics", "usedVehicleCount", "skippedMandatoryShipmentCount"];

export function likenessToResponse(value: JsonObject): Likeness | undefined {
  const { routes, skippedShipments, validationErrors, metrics, requestLabel, processedRequest } = knownFields(
    responseType,
    value,
  );
  const routeType = messageAt(responseType, "routes");
  const hasMetrics = hasAny(metrics, METRICS_FIELDS);
  const isDriven = (route: unknown): boolean => {
    const fields = isObject(route) ? knownFields(routeType, route) : {};
    return (
      hasAny(route, ROUTE_FIELDS) ||
      ["visits", "transitions"].some((name) =>
        itemsOf(fields[name]).some((item) => resembles(messageAt(routeType, name), item)),
      )
    );
  };
  const hasSkipped = itemsOf(skippedShipments).some((item) =>
    resembles(messageAt(responseType, "skippedShipments"), item),
  );
  if (itemsOf(routes).some(isDriven) || hasSkipped || (hasMetrics && itemsOf(routes).length > 0)) {
    return "certain";
  }

  const errorType = messageAt(responseType, "validationErrors");
  const isError = (item: unknown): boolean =>
    isBare(errorType, item) || (hasAny(item, ["code"]) && hasAny(item, ["displayName"]));
  if (itemsOf(routes).length > 0) {
    return itemsOf(routes).every((route) => isBare(routeType, route)) ? "likely" : undefined;
  }
  if (itemsOf(validationErrors).some(isError)) return "likely";
  return isBare(responseType, value) && (hasMetrics || requestLabel || processedRequest)
    ? "possible"
    : undefined;
}

export function isRequest(value: JsonObject): boolean {
  const { model } = knownFields(requestType, value);
  return isModel(model) || ((isObject(model) || isEmptyList(model)) && hasAny(value, REQUEST_FIELDS));
}

/** All that it says is a default. That is a response only beside its request, as from VALIDATE_ONLY. */
export function isEmptyResponse(value: unknown): boolean {
  return (
    isBare(responseType, value) && Object.values(value as object).every((part) => !part || isEmptyList(part))
  );
}

export function isModel(value: unknown): boolean {
  return hasAny(value, MODEL_FIELDS);
}

/** It has no foreign field. `{}` counts: it is vehicle 0's unused route, or shipment 0 skipped. */
function isBare(type: MessageType, value: unknown): boolean {
  if (!isObject(value)) return isEmptyList(value);
  return Object.keys(value).every((key) => fieldNamed(type, key) || markerIn(type, key, value[key]));
}

function resembles(type: MessageType, value: unknown): boolean {
  return isBare(type, value) || (isObject(value) && Object.keys(knownFields(type, value)).length > 0);
}

function hasAny(value: unknown, names: string[]): boolean {
  return (
    isObject(value) &&
    Object.keys(value).some((key) => value[key] !== null && names.some((name) => fold(name) === fold(key)))
  );
}

function knownFields(type: MessageType, message: JsonObject): JsonObject {
  const fields: JsonObject = {};
  for (const key in message) {
    const field = fieldNamed(type, key);
    if (field) fields[field.name] ??= message[key];
  }
  return fields;
}

function itemsOf(list: unknown): unknown[] {
  return Array.isArray(list) ? list : [];
}
