import type { Loads } from "../../../drizzle/columns.js";
import type { ShipmentLoad, ShipmentRouteEncodedPolyline } from "../../tours/generated/messages.js";
import { type JsonObject, setOwn } from "../../values/json.js";
import { toDuration, toMicroseconds, toSeconds } from "../../values/time.js";

/** How one field of a message sits in the column of the same name. */
interface Codec<Value, Stored> {
  /** Stands for a field that is left out. */
  absent: Stored;
  store(value: Value): Stored;
  restore(stored: NonNullable<Stored>): Value;
  /** False where `restore` would not give the value back, which then goes to `extra` as well. */
  fits?(value: Value): boolean;
}

type Codecs<Message> = { [Name in keyof Message]?: Codec<NonNullable<Message[Name]>, unknown> };
type Columns<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { absent: infer Stored } ? Stored : never;
};
type Extra = JsonObject | null;

export interface Layout<Message, Fields> {
  /** The columns take their values from `completed`, which is the message with derived fields added. */
  pack(message: Message, completed?: Message): Columns<Fields> & { extra: Extra };
  unpack(row: Columns<Fields> & { extra?: unknown }): Message;
}

/**
 * Maps a message to a row and back. A field with no codec goes to the row's `extra`, unless it is
 * listed as stored elsewhere, so nothing is lost when the API gains a field. Where a column holds a
 * derived value, `extra` has the one that was given, or null for none.
 */
export function layout<Message extends JsonObject>(...elsewhere: (keyof Message & string)[]) {
  return <Fields extends Codecs<Message>>(fields: Fields): Layout<Message, Fields> => {
    const codecs = Object.entries(fields) as [string, Codec<unknown, unknown>][];
    const claimed = new Set([...Object.keys(fields), ...elsewhere]);
    return {
      pack(message, completed = message) {
        const row: JsonObject = {};
        let extra: Extra = null;
        for (const [name, codec] of codecs) {
          const [given, value] = [message[name], completed[name]];
          row[name] = value === undefined ? codec.absent : codec.store(value);
          const comesBack =
            given === undefined
              ? row[name] === codec.absent
              : given === value && codec.fits?.(given) !== false;
          if (!comesBack) extra = withField(extra, name, given ?? null);
        }
        for (const name in message) if (!claimed.has(name)) extra = withField(extra, name, message[name]);
        row.extra = extra;
        return row as Columns<Fields> & { extra: Extra };
      },
      unpack(row: JsonObject) {
        const message: JsonObject = {};
        for (const [name, codec] of codecs) {
          const stored = row[name];
          if (stored !== codec.absent) message[name] = codec.restore(stored as object);
        }
        if (!row.extra) return message as Message;
        const whole: JsonObject = { ...message, ...row.extra };
        for (const [name] of codecs) if (whole[name] === null) delete whole[name];
        return whole as Message;
      },
    };
  };
}

/** Adds a field to an `extra`; also the `extra` of a message that shares its parent's row. */
export function withField(extra: Extra, name: string, value: unknown): JsonObject {
  const fields = extra ?? {};
  setOwn(fields, name, value);
  return fields;
}

function asIs<Value, Absent>(absent: Absent): Codec<Value, Value | Absent> {
  return { absent, store: (value) => value, restore: (stored) => stored as Value };
}

export const number = asIs<number, 0>(0);
export const flag = asIs<boolean, false>(false);
export const optional = <Value>(): Codec<Value, Value | null> => asIs(null);

export const time: Codec<string, string | null> = {
  ...optional<string>(),
  store: toMicroseconds,
  fits: (value) => toMicroseconds(value) === value,
};

export const duration: Codec<string, number | null> = {
  absent: null,
  store: toSeconds,
  restore: toDuration,
  fits: (value) => !value.includes(".") || toDuration(toSeconds(value)) === value,
};

export const loads: Codec<Record<string, ShipmentLoad>, Loads | null> = {
  absent: null,
  store(map) {
    const amounts: Loads = {};
    for (const type in map) setOwn(amounts, type, map[type]?.amount ?? "0");
    return amounts;
  },
  restore: (amounts) =>
    Object.fromEntries(
      Object.entries(amounts).map(([type, amount]) => [type, amount === "0" ? {} : { amount }]),
    ),
  fits: (map) => Object.values(map).every((load) => hasOnly("amount", load)),
};

export const polyline: Codec<ShipmentRouteEncodedPolyline, string | null> = {
  absent: null,
  store: ({ points = "" }) => points,
  restore: (points) => (points ? { points } : {}),
  fits: (value) => hasOnly("points", value),
};

export function enumName(zero: string): Codec<string | number, string> {
  return { absent: zero, store: String, restore: (name) => (/^-?\d/.test(name) ? Number(name) : name) };
}

function hasOnly(name: string, message: JsonObject): boolean {
  for (const key in message) if (key !== name) return false;
  return true;
}
