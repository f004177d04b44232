// Writes a message of proto3 JSON in the other ways that clients do.
import protobuf from "protobufjs";
import { kindOf, mapField, toSecondsAndNanos } from "./googleMessages.js";

const snakeCase = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const enumNumber = (field, value) => field.resolvedType.values[value] ?? value;

function toLong(text) {
  const { low, high } = protobuf.util.Long.fromString(text);
  return { low, high, unsigned: false };
}

function withOffset(time) {
  const [, whole, fraction = ""] = /^(.*?)(\.\d+)?Z$/.exec(time);
  return `${new Date(Date.parse(`${whole}Z`) + 5.5 * 3_600_000).toISOString().slice(0, 19)}${fraction}+05:30`;
}

/** `choose` picks among the spellings of each key and value. */
export function respell(type, message, choose) {
  const entries = type.fieldsArray.flatMap((field) => {
    const kind = kindOf(field);
    const key = choose([field.name, snakeCase(field.name)]);
    if (!(field.name in message)) {
      const zero = field.repeated
        ? []
        : field.map
          ? {}
          : field.partOf
            ? null
            : ({ string: "", bool: false, int32: 0, int64: "0", double: 0, enum: 0 }[kind] ?? null);
      return choose([[], [[key, null]], [[key, zero]]]);
    }
    const value = mapField(field, message[field.name], (item) => {
      if (kind === "message") return respell(field.resolvedType, item, choose);
      if (kind === "enum") return choose([item, enumNumber(field, item)]);
      if (kind === "int64") {
        return choose([item, toLong(item), Number.isSafeInteger(Number(item)) ? Number(item) : item]);
      }
      if (kind === "int32" || kind === "double") return choose([item, String(item)]);
      if (kind === "string" || kind === "bool") return item;
      const { seconds, nanos } = toSecondsAndNanos(item);
      return choose([
        kind === "Timestamp" ? withOffset(item) : item,
        { seconds, nanos },
        { seconds: toLong(seconds), nanos },
      ]);
    });
    const markers = field.partOf ? choose([[], [[field.partOf.name, field.name]]]) : [];
    return [[key, value], ...markers];
  });
  return Object.fromEntries(choose([entries, entries.toReversed()]));
}

/** Each occurrence of a field, as both protobuf forms write them: a map is a list of entries. */
function occurrences(type, message) {
  return Object.entries(message).flatMap(([name, value]) => {
    const field = type.fields[name];
    const items = field.map
      ? Object.entries(value)
      : (field.repeated ? value : [value]).map((item) => [undefined, item]);
    return items.map(([key, item]) => ({ field, kind: kindOf(field), key, item }));
  });
}

export function toTextFormat(type, message) {
  const quote = (text) =>
    `"${[...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")}"`;
  const lines = occurrences(type, message).map(({ field, kind, key, item }) => {
    let value = `: ${kind === "string" ? quote(item) : item}`;
    if (kind === "message") value = ` {\n${toTextFormat(field.resolvedType, item)}}`;
    if (kind === "Timestamp" || kind === "Duration") {
      value = ` { seconds: ${toSecondsAndNanos(item).seconds} nanos: ${toSecondsAndNanos(item).nanos} }`;
    }
    return `${snakeCase(field.name)}${field.map ? ` { key: ${quote(key)} value${value} }` : value}\n`;
  });
  return lines.join("");
}

export function toBinary(type, message) {
  const writer = protobuf.Writer.create();
  const write = (number, field, kind, item) => {
    if (kind === "message") return writer.uint32((number << 3) | 2).bytes(toBinary(field.resolvedType, item));
    if (kind === "enum") return writer.uint32(number << 3).int32(enumNumber(field, item));
    if (!field.resolvedType) return writer.uint32((number << 3) | protobuf.types.basic[kind])[kind](item);
    return writer
      .uint32((number << 3) | 2)
      .bytes(field.resolvedType.encode(toSecondsAndNanos(item)).finish());
  };
  for (const { field, kind, key, item } of occurrences(type, message)) {
    if (field.map) {
      writer
        .uint32((field.id << 3) | 2)
        .fork()
        .uint32(10)
        .string(key);
    }
    write(field.map ? 2 : field.id, field, kind, item);
    if (field.map) writer.ldelim();
  }
  return Buffer.from(writer.finish());
}
