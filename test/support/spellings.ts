// Writes a message of proto3 JSON in the other ways that clients do.
import protobuf from "protobufjs";
import { kindOf, mapField, toSecondsAndNanos } from "./googleMessages.js";

const snakeCase = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const enumNumber = (field, value) => field.resolvedType.values[value] ?? value;

function toLong(text) {
  const { low, high } = protobuf.util.Long.fromString(text);
  return { low, high, unsigned: false };
}

function printedTimes(time) {
  const [, whole, fraction = ""] = /^(.*?)(\.\d+)?Z$/.exec(time);
  const inIndia = new Date(Date.parse(`${whole}Z`) + 5.5 * 3_600_000).toISOString().slice(0, 19) + fraction;
  const printed = inIndia.replace("T", " ");
  const named = time > "1946" ? [`${printed} Asia/Kolkata`] : [];
  return [
    `${inIndia}+05:30`,
    `${whole.replace("T", " ")}${fraction} UTC`,
    `${printed} +0530`,
    `${printed} +0530 IST`,
    `${inIndia}+05:30[Asia/Kolkata]`,
    ...named,
  ];
}

const pascalCase = (name) => name[0].toUpperCase() + name.slice(1);
const keysFor = (name) => [
  name,
  name,
  snakeCase(name),
  pascalCase(name),
  name.toLowerCase(),
  snakeCase(name).toUpperCase(),
  `${snakeCase(name)}_`,
];
const ZEROS = { string: "", bool: false, int32: 0, int64: "0", double: 0, enum: 0 };

/** `choose` picks among the spellings of each key and value. */
export function respell(type, message, choose) {
  const keyFor = (name) => choose(keysFor(name));
  const object = (entries) =>
    entries.length === 0 ? choose([{}, []]) : Object.fromEntries(choose([entries, entries.toReversed()]));
  const has = (field, isSet) => [keyFor(`has${pascalCase(field.name)}`), isSet];

  const spellItem = (field, item) => {
    const kind = kindOf(field);
    if (kind === "message") return respell(field.resolvedType, item, choose);
    if (kind === "enum") return choose([item, enumNumber(field, item)]);
    if (kind === "int64")
      return choose([item, toLong(item), Number.isSafeInteger(Number(item)) ? Number(item) : item]);
    if (kind === "int32" || kind === "double") return choose([item, String(item)]);
    if (kind === "string" || kind === "bool") return item;
    const { seconds, nanos } = toSecondsAndNanos(item);
    const parts = [
      [keyFor("seconds"), choose([seconds, toLong(seconds)])],
      [keyFor("nanos"), nanos],
    ];
    return choose([
      kind === "Timestamp" ? choose(printedTimes(item)) : item,
      object(item === "0s" ? [] : parts),
    ]);
  };

  const unset = (field) => {
    const [key, zero] = [
      keyFor(field.name),
      field.repeated ? [] : field.map ? choose([{}, []]) : (ZEROS[kindOf(field)] ?? null),
    ];
    return choose([[], [[key, null]], field.partOf ? [[key, zero], has(field, false)] : [[key, zero]]]);
  };

  const set = (field) => {
    let value = mapField(field, message[field.name], (item) => spellItem(field, item));
    if (field.map && choose([true, false]))
      value = Object.entries(value).map(([key, item]) => ({ [keyFor("key")]: key, [keyFor("value")]: item }));
    const entry = [keyFor(field.name), value];
    const oneof = field.partOf?.name;
    if (!oneof) return [entry];
    const ways = [[entry], [entry, [oneof, field.name]], [entry, has(field, true)]];
    if (message[field.name] === ZEROS[kindOf(field)]) ways.push([has(field, true)]);
    if (!oneof.startsWith("_"))
      ways.push(
        [[keyFor(oneof), Object.fromEntries([entry])]],
        [entry, [keyFor(`${oneof}Case`), choose([field.id, pascalCase(field.name)])]],
      );
    return choose(ways);
  };

  return object(type.fieldsArray.flatMap((field) => (field.name in message ? set(field) : unset(field))));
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
