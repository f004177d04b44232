import { camelCase, isObject, type JsonObject } from "../values/json.js";
import type { MessageType } from "./descriptor.js";
import { UNKNOWN_BINARY_FIELDS } from "./forms/parseBinary.js";

// Unknown fields have no type, so geometry is told by name, in any spelling.
const GEOMETRY_NAME =
  /polyline|routetoken|locationtoken|latlng|latitude|longitude|^(lat|lng|lon|coordinates)$/i;

/** A message without its polylines, route tokens and coordinates. Place ids and map keys stay. */
export function withoutGeometry(message: JsonObject, type: MessageType | undefined): JsonObject {
  const kept = Object.entries(message).flatMap(([key, value]) => {
    const field = type?.fields.get(key);
    const isFlag = typeof value === "boolean";
    // Fields kept as bytes cannot be looked into, and the older API had polylines among them.
    if (key === UNKNOWN_BINARY_FIELDS || (!isFlag && GEOMETRY_NAME.test(camelCase(key)))) return [];
    if (field?.collection === "map" && isObject(value)) {
      return [[key, mapValues(value, field.kind === "message" ? field.message : undefined)]];
    }
    const rest = strip(value, field?.kind === "message" ? field.message : undefined);
    // An emptied location would read as latitude 0, longitude 0.
    return isEmpty(rest) && (!isEmpty(value) || /location$/i.test(key)) ? [] : [[key, rest]];
  });
  return Object.fromEntries(kept);
}

function strip(value: unknown, type: MessageType | undefined): unknown {
  if (Array.isArray(value)) return value.map((item) => strip(item, type));
  return isObject(value) ? withoutGeometry(value, type) : value;
}

function mapValues(map: JsonObject, type: MessageType | undefined): JsonObject {
  return Object.fromEntries(Object.entries(map).map(([key, value]) => [key, strip(value, type)]));
}

function isEmpty(value: unknown): boolean {
  return isObject(value) && Object.keys(value).length === 0;
}
