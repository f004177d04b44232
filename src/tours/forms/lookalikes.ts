// Text that holds a result, or looks as if it did, but is not read. Each gets its name, and the way to save it properly.
import { badInput, type TourgraphError } from "../../errors.js";

const COMMENT = String.raw`\/\/.*\n|\/\*[\s\S]*?\*\/`;

/** Each pattern is tried on the start of a text whose double-quoted strings are emptied. The first that fits wins. */
const LOOKALIKES: [RegExp, string][] = [
  [
    /^[^'{]{0,100}\{\s*'\w+':/,
    "a Python repr, as print() writes a dict. Save it with json.dump(), or with OptimizeToursResponse.to_json(response)",
  ],
  [
    /^[^{\n]{0,100}(\n[\s\w[]*)?\{\s*\w+: (\[|\{|.*,\s*\w+: )/,
    "a JavaScript object, as console.log writes it, which leaves deep parts out. Save it with JSON.stringify(response)",
  ],
  [
    new RegExp(String.raw`^(\s*(${COMMENT}))+\s*[{[]|^\s*[{[][^/]*(${COMMENT})`),
    "JSON with comments. Take the comments out",
  ],
  [
    /^\s*(Array\s*\(|array ?\(|object\(\w|[\w\\]+ Object\s*\()/,
    "a PHP dump, as print_r or var_dump writes it. Save it with $response->serializeToJsonString()",
  ],
];

const TELLING_FIELD =
  /(vehicle_?(?:index|label|start_?time)|shipment_?(?:index|label)|skipped_?shipments|route_?total_?cost|travel_?duration|start_?time|visits|transitions)_?(?:list)?\\?["'\]]?\s*[:{=]/gi;

/** For a text that did not parse. */
export function lookalikeError(text: string): TourgraphError | undefined {
  const head = text.slice(0, 1_000_000);
  const bare = head.replace(/"(?:[^"\\\n]|\\.){0,10000}"/g, '""');
  const name = mentionsResultFields(head)
    ? LOOKALIKES.find(([pattern]) => pattern.test(bare))?.[1]
    : undefined;
  return name ? badInput(`This is ${name}.`) : undefined;
}

/** Several fields that only a route has are given a value. */
export function mentionsResultFields(text: string): boolean {
  const names = [...text.slice(0, 1_000_000).matchAll(TELLING_FIELD)].map(([, name]) => name);
  return new Set(names).size > 1;
}
