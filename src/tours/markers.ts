// What serializers add to a message beside its fields. None of it is kept.

import { fold, isEmptyList, isObject, type JsonObject } from "../values/json.js";
import { type Field, fieldNamed, type MessageType } from "./descriptor.js";

export interface Marker {
  /** For each field that it speaks of, whether that is set. */
  presence?: [Field, boolean][];
  /** Fields of the message itself, which it only wraps. */
  wrapped?: JsonObject;
}

/** Undefined where the key is no marker, but a field, known or not. */
export function markerIn(type: MessageType, key: string, value: unknown): Marker | undefined {
  // The Node client's `"_index": "index"` and `"locationType": "placeId"`, and the type URL of an Any.
  if (
    typeof value === "string" &&
    ((key.startsWith("_") && fold(key) === fold(value)) || key === "@type" || type.oneofs.has(key))
  )
    return {};
  const name = fold(key);
  if (type.spellings.has(name)) return undefined;
  return presenceMarker(type, name, value) ?? oneofMarker(type, name, value);
}

/** C#'s `HasPenaltyCost`. */
function presenceMarker(type: MessageType, name: string, value: unknown): Marker | undefined {
  const field = name.startsWith("has") ? fieldNamed(type, name.slice(3)) : undefined;
  const isOptional =
    field &&
    !field.collection &&
    (field.hasPresence || ["message", "Timestamp", "Duration"].includes(field.kind));
  if (!isOptional) return undefined;
  if (value === null) return {};
  const isSet = value === true || value === "true";
  return isSet || value === false || value === "false" ? { presence: [[field, isSet]] } : undefined;
}

/** Go's `"LocationType": {"PlaceId": …}`, and C#'s `LocationTypeCase`, which names or numbers the member that is set. */
function oneofMarker(type: MessageType, name: string, value: unknown): Marker | undefined {
  for (const [oneof, members] of type.oneofs) {
    if (name === fold(oneof)) {
      if (isObject(value)) return { wrapped: value };
      if (value === null || isEmptyList(value) || typeof value === "string") return {};
    } else if (name === `${fold(oneof)}case` && (typeof value === "string" || typeof value === "number")) {
      const isChosen = (member: Field): boolean =>
        [String(member.number), fold(member.name)].includes(fold(`${value}`));
      return { presence: members.map((member) => [member, isChosen(member)]) };
    }
  }
  return undefined;
}
