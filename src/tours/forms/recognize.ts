// Tells messages apart by their fields. Any JSON object is a valid protobuf message with unknown
// fields, so validity alone would let an unrelated file through as an empty run.
import { type MessageType, responseType } from "../descriptor.js";
import { camelCase, isObject, type JsonObject } from "../json.js";

const MODEL_FIELDS = ["shipments", "vehicles", "globalStartTime", "globalEndTime"];
const REQUEST_FIELDS = ["solvingMode", "searchMode", "considerRoadTraffic", "populatePolylines"];

export function isResponse(value: JsonObject): boolean {
  const fields = knownFields(responseType, value);
  const routes = fields.get("routes");
  if (isFilled(routes) && !isListOf("routes", routes)) return false;
  if (["routes", "skippedShipments", "validationErrors"].some((name) => isListOf(name, fields.get(name)))) {
    return true;
  }
  // A label or metrics alone could as well belong to an envelope.
  const hasOnlyKnownFields = Object.keys(value).every(
    (key) => key === "@type" || responseType.spellings.has(key),
  );
  return hasOnlyKnownFields && hasKnownValue(responseType, value);
}

export function isRequest(value: JsonObject): boolean {
  const has = (object: JsonObject, names: string[]): boolean =>
    Object.keys(object).some((key) => names.includes(camelCase(key)));
  return has(value, REQUEST_FIELDS) || (isObject(value.model) && has(value.model, MODEL_FIELDS));
}

function isFilled(list: unknown): list is unknown[] {
  return Array.isArray(list) && list.length > 0;
}

/** `{}` counts: it is vehicle 0's unused route, or shipment 0 skipped. */
function isListOf(fieldName: string, list: unknown): boolean {
  const field = responseType.fields.get(fieldName);
  if (field?.kind !== "message" || !isFilled(list)) return false;
  const isBare = (item: unknown): boolean =>
    isObject(item) && Object.keys(item).every((key) => field.message.spellings.has(key));
  return list.every(isBare) || list.some((item) => hasKnownValue(field.message, item));
}

function hasKnownValue(type: MessageType, message: unknown): boolean {
  if (!isObject(message)) return false;
  return Object.entries(message).some(([key, value]) => {
    const field = type.spellings.get(key);
    if (!field || value === null || value === "") return false;
    if (field.kind !== "message" || field.collection === "map") return true;
    return (Array.isArray(value) ? value : [value]).some((item) => hasKnownValue(field.message, item));
  });
}

function knownFields(type: MessageType, message: JsonObject): Map<string | undefined, unknown> {
  return new Map(Object.entries(message).map(([key, value]) => [type.spellings.get(key)?.name, value]));
}
