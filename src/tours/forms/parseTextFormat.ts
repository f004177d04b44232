// https://protobuf.dev/reference/protobuf/textformat-spec/
// Protobuf libraries refuse or drop the fields that their descriptor lacks; this reader keeps them.
import { isUtf8 } from "node:buffer";
import { badInput } from "../../errors.js";
import { camelCase, getOwn, type JsonObject, setOwn } from "../../values/json.js";
import { type Field, type MessageType, requestType, responseType } from "../descriptor.js";
import { putField } from "./putField.js";
import type { ReadBudget } from "./readBudget.js";
import { textPosition } from "./textPosition.js";

// A request and a response have no field name in common.
const EITHER_MESSAGE = new Map([...requestType.spellings, ...responseType.spellings]);

/** A pattern for how the text of either message starts. */
export const TOP_LEVEL_FIELD = `(?:${[...EITHER_MESSAGE.keys()].join("|")})\\s*(?::?\\s*[{<]|:\\s*["A-Z\\d]|:\\s*true)`;

export const STARTS_WITH_FIELD = new RegExp(`^\\s*${TOP_LEVEL_FIELD}`);

const SPACE = /\s*/y;
const NAME = /[a-z_]\w*|\d+/iy;
const UNPACKED_ANY = /\[[\w./]+\.OptimizeTours(Request|Response)\]/y;
const WORD = /[\w.+-]+/y;
const UNTIL_QUOTE_OR_ESCAPE = /[^"'\\\n]*/y;
const ESCAPE =
  /\\(?:[0-3][0-7]{2}|[0-7]{1,2}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[abfnrtv?\\'"])/y;
const ANY_CONTENT: Field = {
  name: "",
  number: 0,
  hasPresence: false,
  kind: "message",
  message: { ...responseType, spellings: EITHER_MESSAGE },
};
const CONTROL_ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

export function looksLikeTextFormat(text: string): boolean {
  const firstLine = /^[ \t]*([^#\s].*)/m.exec(text.slice(0, 65_536))?.[1] ?? "";
  return /^[a-z][a-z_\d]*\s*[:{<]/.test(firstLine);
}

/** The message as JSON, in a spelling that `normalize` reads. */
export function parseTextFormat(text: string, budget: ReadBudget): JsonObject {
  return new TextFormatParser(text, budget).message(EITHER_MESSAGE, "", 1);
}

type Fields = MessageType["spellings"] | undefined;

class TextFormatParser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly budget: ReadBudget,
  ) {}

  message(fields: Fields, closer: string, depth: number): JsonObject {
    this.budget.checkDepth(depth);
    const message: JsonObject = {};
    while (!this.take(closer)) {
      const name = this.match(NAME) || this.match(UNPACKED_ANY) || this.fail("a field name");
      const field = fields?.get(name);
      this.take(":");
      if (field && !field.collection && Object.hasOwn(message, field.name)) this.fail(`${name} only once`);
      if (name === "value" && typeof message.typeUrl === "string" && this.atQuote()) {
        message.value = this.bytes().toString("base64");
        continue;
      }
      for (const value of this.values(name.startsWith("[") ? ANY_CONTENT : field, depth)) {
        if (field) putField(message, field, value);
        else putUnknown(message, camelCase(name), value);
      }
      if (!this.take(",")) this.take(";");
    }
    return message;
  }

  private values(field: Field | undefined, depth: number): unknown[] {
    if (!this.take("[")) return [this.value(field, depth)];
    const values: unknown[] = [];
    while (!this.take("]")) {
      values.push(this.value(field, depth));
      this.take(",");
    }
    return values;
  }

  private value(field: Field | undefined, depth: number): unknown {
    this.budget.spendValues(2);
    if (this.take("{")) return this.message(fieldsWithin(field), "}", depth + 1);
    if (this.take("<")) return this.message(fieldsWithin(field), ">", depth + 1);
    if (this.atQuote()) return this.string();
    const word = this.match(WORD) || this.fail("a value");
    if (field?.kind === "bool") {
      return /^(true|True|t|1)$/.test(word) || (/^(false|False|f|0)$/.test(word) ? false : word);
    }
    return readWord(word);
  }

  private string(): string {
    const bytes = this.bytes();
    return isUtf8(bytes) ? bytes.toString() : this.fail("the string before this to be valid UTF-8");
  }

  /** Adjacent strings are one string, and escapes stand for its bytes. */
  private bytes(): Buffer {
    const parts: Buffer[] = [];
    while (this.atQuote()) {
      const quote = this.text[this.at++];
      for (;;) {
        parts.push(Buffer.from(this.match(UNTIL_QUOTE_OR_ESCAPE)));
        this.budget.spendValues(1);
        const next = this.text[this.at];
        if (next === quote) break;
        if (next === "\\") parts.push(readEscape(this.match(ESCAPE) || this.fail("a valid escape")));
        else if (next === '"' || next === "'") parts.push(Buffer.from(this.text[this.at++] as string));
        else this.fail("a closing quote");
      }
      this.at++;
    }
    return Buffer.concat(parts);
  }

  private peek(): string {
    for (this.match(SPACE); this.text[this.at] === "#"; this.match(SPACE)) {
      this.at = this.text.indexOf("\n", this.at) + 1 || this.text.length;
    }
    return this.text.charAt(this.at);
  }

  private atQuote(): boolean {
    const next = this.peek();
    return next === '"' || next === "'";
  }

  /** The empty string stands for the end of the text. */
  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at += character.length;
    return true;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.at += found.length;
    return found;
  }

  private fail(wanted: string): never {
    const problem = this.at < this.text.length ? "is not valid" : "ends early,";
    throw badInput(
      `The protobuf text ${problem} at ${textPosition(this.text, this.at)}: expected ${wanted}.`,
    );
  }
}

function fieldsWithin(field: Field | undefined): Fields {
  if (field?.collection === "map") {
    return new Map([["value", { ...field, name: "value", collection: undefined }]]);
  }
  return field?.kind === "message" ? field.message.spellings : undefined;
}

/** An unknown field becomes a list when it is repeated. */
function putUnknown(message: JsonObject, name: string, value: unknown): void {
  const earlier = getOwn(message, name);
  if (Array.isArray(earlier)) earlier.push(value);
  else setOwn(message, name, earlier === undefined ? value : [earlier, value]);
}

/** Integers too large for a number stay strings. */
function readWord(word: string): unknown {
  if (word === "true" || word === "false") return word === "true";
  const [, sign, digits] = /^(-?)(0x[\da-f]{1,16}|0[0-7]{0,22}|[1-9]\d{0,19})$/i.exec(word) ?? [];
  if (digits) {
    const integer = BigInt(digits.replace(/^0(?=\d)/, "0o")) * (sign ? -1n : 1n);
    return Number.isSafeInteger(Number(integer)) ? Number(integer) : String(integer);
  }
  const number = Number(word.replace(/(?<=[\d.])f$/i, ""));
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : word;
}

function readEscape(sequence: string): Buffer {
  const kind = sequence.charAt(1);
  if (/\d/.test(kind)) return Buffer.of(Number.parseInt(sequence.slice(1), 8));
  const code = Number.parseInt(sequence.slice(2), 16);
  if (kind === "x") return Buffer.of(code);
  if (kind !== "u" && kind !== "U") return Buffer.from(CONTROL_ESCAPES[kind] ?? kind);
  const character = String.fromCodePoint(code);
  // Buffer.from would hide a surrogate behind U+FFFD; 0xff fails the check for UTF-8.
  return character.isWellFormed() ? Buffer.from(character) : Buffer.of(0xff);
}
