import { fold } from "../values/json.js";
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
  /** By JSON name, by snake_case name and by folded name. */
  spellings: Map<string, Field>;
  numbers: Map<number, Field>;
  /** The members of each oneof, by its name. An optional field is alone in one, which is named `_field`. */
  oneofs: Map<string, Field[]>;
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
/** Timestamp and Duration, where they are written as the messages that they are. */
export const secondsAndNanosType = describeMessage([
  { name: "seconds", number: 1, type: "int64" },
  { name: "nanos", number: 2, type: "int32" },
]);

/** A key names a field whatever its letter case and underscores. */
export function fieldNamed(type: MessageType, key: string): Field | undefined {
  return type.spellings.get(key) ?? type.spellings.get(fold(key));
}

/** The type of the message that a path of field names leads to. */
export function messageAt(type: MessageType, ...path: string[]): MessageType {
  return path.reduce((outer, name) => {
    const field = outer.fields.get(name);
    if (field?.kind !== "message") throw new Error(`${name} is no message field.`);
    return field.message;
  }, type);
}

function messageType(name: MessageName): MessageType {
  return messageTypes.get(name) ?? describeMessage(messageFields[name], name);
}

function describeMessage(rows: readonly FieldRow[], name?: MessageName): MessageType {
  const type: MessageType = {
    fields: new Map(),
    spellings: new Map(),
    numbers: new Map(),
    oneofs: new Map(),
  };
  // Before its fields, one of which may be of this very type.
  if (name) messageTypes.set(name, type);
  for (const row of rows) {
    const field = describeField(row);
    const snakeCase = field.name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    type.fields.set(field.name, field);
    type.spellings.set(field.name, field).set(snakeCase, field).set(fold(field.name), field);
    type.numbers.set(field.number, field);
    if (row.oneof) type.oneofs.set(row.oneof, [...(type.oneofs.get(row.oneof) ?? []), field]);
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
