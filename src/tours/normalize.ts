import type { Field, MessageType } from "./descriptor.js";
import { expected, InvalidValue, under } from "./invalidValue.js";
import { isObject, type JsonObject, setOwn } from "./json.js";
import {
  inexactInteger,
  readBool,
  readDouble,
  readEnum,
  readInt32,
  readInt64,
  readString,
} from "./scalars.js";
import { readDuration, readTimestamp } from "./time.js";

/**
 * Turns any spelling of a message into its proto3 JSON: camelCase names, enums by name, times in UTC,
 * defaults left out. Fields that the descriptor lacks stay as they came.
 */
export function normalize(type: MessageType, input: unknown): JsonObject {
  if (!isObject(input)) throw expected("an object", input);
  const message: JsonObject = {};
  for (const key in input) {
    const value = input[key];
    const field = type.spellings.get(key);
    try {
      if (!field) {
        if (!isClientMarker(type, key, value)) setOwn(message, readString(key), checkUnknown(value));
      } else if (value !== null && value !== undefined) {
        const normal = readField(field, value);
        if (key !== field.name) checkSpellingsAgree(field, normal, input[field.name]);
        if (normal !== undefined) message[field.name] = normal;
      }
    } catch (error) {
      throw under(field?.name ?? key, error);
    }
  }
  return message;
}

/** Undefined for the field's default. */
function readField(field: Field, value: unknown): unknown {
  if (field.collection === "repeated") return readList(field, value);
  if (field.collection === "map") return readMap(field, value);
  const normal = readItem(field, value);
  return !field.hasPresence && isDefault(field, normal) ? undefined : normal;
}

function isDefault(field: Field, normal: unknown): boolean {
  if (field.kind === "enum") return normal === field.names.get(0);
  return field.kind === "int64" ? normal === "0" : !normal;
}

function readList(field: Field, list: unknown): unknown[] | undefined {
  if (!Array.isArray(list)) throw expected("a list", list);
  if (list.length === 0) return undefined;
  return list.map((item, index) => {
    try {
      return readItem(field, item);
    } catch (error) {
      throw under(index, error);
    }
  });
}

function readMap(field: Field, input: unknown): JsonObject | undefined {
  if (!isObject(input)) throw expected("an object", input);
  let map: JsonObject | undefined;
  for (const key in input) {
    try {
      map ??= {};
      setOwn(map, readString(key), readItem(field, input[key] ?? (field.kind === "double" ? 0 : {})));
    } catch (error) {
      throw under(key, error);
    }
  }
  return map;
}

function readItem(field: Field, value: unknown): unknown {
  switch (field.kind) {
    case "message":
      return normalize(field.message, value);
    case "enum":
      return readEnum(value, field.names);
    case "string":
      return readString(value);
    case "bool":
      return readBool(value);
    case "int32":
      return readInt32(value);
    case "int64":
      return readInt64(value);
    case "double":
      return readDouble(value);
    case "Timestamp":
      return readTimestamp(value);
    case "Duration":
      return readDuration(value);
  }
}

function checkSpellingsAgree(field: Field, normal: unknown, other: unknown): void {
  if (other === undefined || other === null) return;
  if (JSON.stringify(readField(field, other)) !== JSON.stringify(normal)) {
    throw new InvalidValue("is given in camelCase and in snake_case, with different values.");
  }
}

/** What client libraries add: `"_index": "index"`, `"locationType": "placeId"`, and the type URL of an Any. */
function isClientMarker(type: MessageType, key: string, value: unknown): boolean {
  return typeof value === "string" && (key === `_${value}` || key === "@type" || type.oneofs.has(key));
}

function checkUnknown(value: unknown): unknown {
  if (typeof value === "string") return readString(value);
  if (typeof value === "number") {
    // It may be an int64 that JSON.parse has rounded.
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) <= 2 ** 64) throw inexactInteger(value);
    return readDouble(value);
  }
  if (typeof value !== "object" || value === null) return value;
  for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    try {
      checkUnknown(key);
      checkUnknown(item);
    } catch (error) {
      throw under(key, error);
    }
  }
  return value;
}
