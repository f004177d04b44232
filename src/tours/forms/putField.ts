import { badInput } from "../../errors.js";
import { isObject, type JsonObject, setOwn } from "../../values/json.js";
import type { Field } from "../descriptor.js";

/** Adds one occurrence of a field to a message. Both protobuf forms write a map as `{key, value}` entries. */
export function putField(message: JsonObject, field: Field, value: unknown): void {
  if (field.collection === "repeated") {
    message[field.name] ??= [];
    (message[field.name] as unknown[]).push(value);
  } else if (field.collection === "map") {
    if (!isObject(value) || isObject(value.key) || Array.isArray(value.key)) {
      throw badInput("expected entries with a key and a value.", field.name);
    }
    message[field.name] ??= {};
    setOwn<unknown>(message[field.name] as JsonObject, String(value.key ?? ""), value.value ?? null);
  } else {
    message[field.name] = value;
  }
}
