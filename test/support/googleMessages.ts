// Google's own descriptor and protobuf.js: a second opinion that shares nothing with the code under test.
import { createRequire } from "node:module";
import protobuf from "protobufjs";

const root = protobuf.Root.fromJSON(
  createRequire(import.meta.url)("@googlemaps/routeoptimization/build/protos/protos.json"),
);

export const [Response, Request] = ["Response", "Request"].map((name) =>
  root.lookupType(`google.maps.routeoptimization.v1.OptimizeTours${name}`),
);

export function kindOf(field) {
  const { resolvedType, type } = field.resolve();
  if (!resolvedType) return type;
  if (resolvedType instanceof protobuf.Enum) return "enum";
  return ["Timestamp", "Duration"].includes(resolvedType.name) ? resolvedType.name : "message";
}

/** Applies a function to each value of a field, whether it has one, a list or a map. */
export function mapField(field, value, convert) {
  if (field.repeated) return value.map(convert);
  return field.map
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, convert(item)]))
    : convert(value);
}

export function toSecondsAndNanos(text) {
  const [, whole, fraction = ""] = /^(.*?)(?:\.(\d+))?[Zs]$/.exec(text);
  const nanos = Number(fraction.padEnd(9, "0"));
  if (text.endsWith("Z")) return { seconds: String(Date.parse(`${whole}Z`) / 1000), nanos };
  return { seconds: String(BigInt(whole)), nanos: whole.startsWith("-") ? -nanos + 0 : nanos };
}

export function formatTime(kind, { seconds = 0, nanos = 0 }) {
  const fraction = nanos
    ? `.${String(Math.abs(nanos))
        .padStart(9, "0")
        .replace(/(000)+$/, "")}`
    : "";
  if (kind === "Timestamp") return `${new Date(seconds * 1000).toISOString().slice(0, 19)}${fraction}Z`;
  return `${seconds < 0 || nanos < 0 ? "-" : ""}${Math.abs(seconds)}${fraction}s`;
}

/** The proto3 JSON of a message in camelCase, with its unknown fields as they are. */
export function canonical(type, message) {
  const entries = Object.entries(message).flatMap(([name, value]) => {
    const field = Object.hasOwn(type.fields, name) && type.fields[name];
    if (!field) return value === name.slice(1) ? [] : [[name, value]];
    if (value === null) return [];
    const kind = kindOf(field);
    const converted = mapField(field, value, (item) => {
      if (kind === "message") return canonical(field.resolvedType, item);
      if (kind === "enum") return field.resolvedType.valuesById[item] ?? item;
      if (kind === "int64") return String(item);
      if (kind !== "Timestamp" && kind !== "Duration") return item;
      return formatTime(kind, typeof item === "string" ? toSecondsAndNanos(item) : item);
    });
    const zero = { int64: "0", enum: field.resolvedType?.valuesById?.[0] }[kind];
    const isDefault =
      field.repeated || field.map
        ? Object.keys(converted).length === 0
        : !field.partOf && (!converted || converted === zero);
    return isDefault ? [] : [[name, converted]];
  });
  return Object.fromEntries(entries);
}
