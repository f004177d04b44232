import { enumValues, messageFields } from "./generated/fields.js";

export type ScalarKind = "string" | "bool" | "int32" | "int64" | "double" | "Timestamp" | "Duration";

export type Field = {
  name: string;
  number: number;
  collection?: "repeated" | "map";
  /** A field with presence keeps its zero: an `index` of 0 differs from no index. */
  hasPresence: boolean;
} & (
  | { kind: ScalarKind }
  | { kind: "enum"; names: Map<number, string> }
  | { kind: "message"; message: MessageType }
);

export interface MessageType {
  /** By JSON name. */
  fields: Map<string, Field>;
  /** By JSON name and by snake_case name. */
  spellings: Map<string, Field>;
  numbers: Map<number, Field>;
  oneofs: Set<string>;
}

type MessageName = keyof typeof messageFields;
type FieldRow = {
  name: string;
  number: number;
  type: string;
  collection?: Field["collection"];
  oneof?: string;
};

const messageTypes = new Map<MessageName, MessageType>();

export const responseType = messageType("OptimizeToursResponse");
export const requestType = messageType("OptimizeToursRequest");

/** The type of the message that a path of field names leads to. */
export function messageAt(type: MessageType, ...path: string[]): MessageType {
  return path.reduce((outer, name) => {
    const field = outer.fields.get(name);
    if (field?.kind !== "message") throw new Error(`${name} is no message field.`);
    return field.message;
  }, type);
}

function messageType(name: MessageName): MessageType {
  const known = messageTypes.get(name);
  if (known) return known;
  const type: MessageType = {
    fields: new Map(),
    spellings: new Map(),
    numbers: new Map(),
    oneofs: new Set(),
  };
  messageTypes.set(name, type);
  for (const row of messageFields[name] as readonly FieldRow[]) {
    const field = describeField(row);
    const snakeCase = field.name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    type.fields.set(field.name, field);
    type.spellings.set(field.name, field).set(snakeCase, field);
    type.numbers.set(field.number, field);
    if (row.oneof) type.oneofs.add(row.oneof);
  }
  return type;
}

function describeField({ name, number, type, collection, oneof }: FieldRow): Field {
  const field = { name, number, collection, hasPresence: oneof !== undefined };
  const values = enumValues[type];
  if (values) {
    return { ...field, kind: "enum", names: new Map(Object.entries(values).map(([key, n]) => [n, key])) };
  }
  if (type in messageFields) return { ...field, kind: "message", message: messageType(type as MessageName) };
  return { ...field, kind: type as ScalarKind };
}
