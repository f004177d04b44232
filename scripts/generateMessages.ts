// Writes the names, numbers and types of the API's fields, as Google's client library lists them.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";

interface Definition {
  nested?: Record<string, Definition>;
  values?: Record<string, number>;
  oneofs?: Record<string, { oneof: string[] }>;
  fields?: Record<string, { id: number; type: string; rule?: "repeated"; keyType?: string }>;
}

const PACKAGE = "google.maps.routeoptimization.v1";
const SCALAR_TYPES: Record<string, string> = {
  string: "string",
  bool: "boolean",
  int32: "number",
  int64: "string",
  double: "number",
  Timestamp: "string",
  Duration: "string",
};

const root: Definition = createRequire(import.meta.url)(
  "@googlemaps/routeoptimization/build/protos/protos.json",
);
const messages = new Map<string, string[]>();
const enums = new Map<string, Record<string, number>>();
const interfaces: string[] = [];

function find(fullName: string): Definition | undefined {
  return fullName.split(".").reduce<Definition | undefined>((scope, part) => scope?.nested?.[part], root);
}

/** Protobuf looks a type up in the innermost scope first. */
function resolve(type: string, scope: string): string {
  if (find(`${scope}.${type}`)) return `${scope}.${type}`;
  return scope.includes(".") ? resolve(type, scope.slice(0, scope.lastIndexOf("."))) : type;
}

/** Adds a type and all that it refers to, and returns its short name. */
function add(fullName: string): string {
  const name = fullName.replace(/^([a-z0-9]+\.)+/, "").replaceAll(".", "");
  if (name in SCALAR_TYPES || messages.has(name)) return name;
  const { values, fields = {}, oneofs = {} } = find(fullName) ?? {};
  if (values) {
    enums.set(name, values);
    return name;
  }
  const rows: string[] = [];
  messages.set(name, rows);
  const members = Object.entries(fields).map(([fieldName, field]) => {
    const type = add(resolve(field.type, fullName));
    const oneof = Object.keys(oneofs).find((key) => oneofs[key]?.oneof.includes(fieldName));
    const collection = field.keyType ? "map" : field.rule;
    rows.push(`    ${JSON.stringify({ name: fieldName, number: field.id, type, collection, oneof })},\n`);
    const item = SCALAR_TYPES[type] ?? (enums.has(type) ? "string | number" : type);
    const shapes = { map: `Record<string, ${item}>`, repeated: `${item}[]`, single: item };
    return `  ${fieldName}?: ${shapes[collection ?? "single"]};\n`;
  });
  interfaces.push(`export type ${name} = {\n${members.join("")}};\n`);
  return name;
}

function write(file: string, code: string): void {
  const header = "// Written by scripts/generateMessages.ts. Do not edit.\n\n";
  writeFileSync(new URL(`../src/tours/generated/${file}`, import.meta.url), header + code);
}

add(`${PACKAGE}.OptimizeToursResponse`);
write("messages.ts", interfaces.join("\n"));
write(
  "fields.ts",
  `export const messageFields = {
${[...messages].map(([name, rows]) => `  ${name}: [\n${rows.join("")}  ],\n`).join("")}} as const;

export const enumValues: Record<string, Record<string, number>> = ${JSON.stringify(Object.fromEntries(enums), null, 2)};
`,
);
