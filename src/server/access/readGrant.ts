import { type Grant, READ_ALL, type TagLimit } from "../../db/read/grant.js";
import { quote, TourgraphError } from "../../errors.js";
import type { SignIn } from "../../signInSettings.js";
import { getOwn, isObject, isStorable, type JsonObject } from "../../values/json.js";

/** Whatever is not plainly a grant is refused: read leniently, it could give more than was meant. */
export function readGrant(claims: JsonObject, { claim, defaultAccess }: SignIn): Grant {
  const refuse = (problem: string): never => {
    throw new TourgraphError("FORBIDDEN", `The token's claim ${quote(claim)} ${problem}.`);
  };
  const value = getOwn(claims, claim);
  if (value === undefined)
    return defaultAccess === "read" ? READ_ALL : refuse("is missing, so it grants nothing");
  const grant = typeof value === "string" ? parse(value) : value;
  if (!isObject(grant)) return refuse('is not an object such as {"access": "read"}');
  const { access, tags, ...rest } = grant;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) return refuse(`has the unknown part ${quote(unknown)}`);
  if (access !== "read" && access !== "write") return refuse('needs an access of "read" or "write"');
  if (tags === undefined) return { access };
  return isTagLimit(tags)
    ? { access: "read", tags }
    : refuse('has tags that are not like {"depot": ["north"]}, with nothing empty');
}

function isTagLimit(tags: unknown): tags is TagLimit {
  const isText = (text: unknown): boolean => typeof text === "string" && isStorable(text);
  const entries = isObject(tags) ? Object.entries(tags) : [];
  return (
    entries.length > 0 &&
    entries.every(
      ([key, values]) => isText(key) && Array.isArray(values) && values.length > 0 && values.every(isText),
    )
  );
}

function parse(text: string): unknown {
  try {
    const value = JSON.parse(text);
    // JSON.parse keeps the last of a repeated key, which could drop a limit.
    return countKeys(text) === countKeys(JSON.stringify(value)) ? value : undefined;
  } catch {
    return undefined;
  }
}

function countKeys(json: string): number {
  return json.replace(/"(?:[^"\\]|\\.)*"/g, "").split(":").length - 1;
}
