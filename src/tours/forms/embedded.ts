// Messages that lie within a value of the JSON: as a string, or packed in an Any.
import { badInput } from "../../errors.js";
import { isObject, type JsonObject, withFoldedKeys } from "../../values/json.js";
import { requestType, responseType } from "../descriptor.js";
import { parseBinary } from "./parseBinary.js";
import { parseJson } from "./parseJson.js";
import { parseTextFormat, STARTS_WITH_FIELD } from "./parseTextFormat.js";
import type { ReadBudget } from "./readBudget.js";

/** Undefined for ordinary text. */
export function parseEmbedded(text: string, budget: ReadBudget): unknown {
  if (/^\s*[{["]/.test(text)) return parseJson(text, budget);
  return STARTS_WITH_FIELD.test(text) && /[{"]/.test(text) ? parseTextFormat(text, budget) : undefined;
}

/** The request or response in a packed Any; undefined for any other object. */
export function unpack(
  object: JsonObject,
  budget: ReadBudget,
): { isRequest: boolean; message: JsonObject } | undefined {
  if (Object.keys(object).length > 2) return undefined;
  const { typeurl, value } = withFoldedKeys(object);
  const name =
    typeof typeurl === "string" ? /\.OptimizeTours(Request|Response)$/.exec(typeurl)?.[1] : undefined;
  if (!name) return undefined;
  const bytes = bytesOf(value ?? []);
  const message = bytes && parseBinary(name === "Request" ? requestType : responseType, bytes, budget);
  if (!message) throw badInput(`The packed OptimizeTours${name} is damaged or cut short.`);
  return { isRequest: name === "Request", message };
}

/** Base64, a list, or the JSON of a Buffer or a Uint8Array. */
function bytesOf(value: unknown): Buffer | undefined {
  if (typeof value === "string")
    return /^[\w+/=\s-]*$/.test(value) ? Buffer.from(value, "base64") : undefined;
  const list = isObject(value) ? (value.data ?? Object.values(value)) : value;
  return Array.isArray(list) && list.every((byte) => Number.isInteger(byte) && byte >= -128 && byte < 256)
    ? Buffer.from(list)
    : undefined;
}
