import { badInput } from "../../errors.js";
import { requestType, responseType } from "../descriptor.js";
import type { JsonObject } from "../json.js";
import { decodeText } from "./decodeText.js";
import { NotAResponse } from "./notAResponse.js";
import { parseBinary, UNKNOWN_BINARY_FIELDS } from "./parseBinary.js";
import { parseJson } from "./parseJson.js";
import { looksLikeTextFormat, parseTextFormat } from "./parseTextFormat.js";
import type { ReadBudget } from "./readBudget.js";
import { isRequest } from "./recognize.js";

export interface Document {
  /** Where it stands in a file that holds several. */
  place?: string;
  /** Parsing waits for this call, so that one bad line does not cost the others. */
  parse(): unknown;
}

/** The documents in an uncompressed file, whose form is told by its content. */
export function* parseDocuments(bytes: Buffer, budget: ReadBudget): Generator<Document> {
  refuseOtherContainers(bytes.toString("latin1", 0, 512));
  const text = decodeText(bytes);
  if (text === undefined) {
    yield { parse: () => parseEitherBinary(bytes, budget) };
  } else if (looksLikeTextFormat(text)) {
    yield {
      parse: () => parseTextFormat(text, budget),
    };
  } else if (isJsonLines(text)) {
    for (const [number, line] of lines(text)) {
      yield { place: `line ${number}`, parse: () => parseJson(line, budget) };
    }
  } else if (/^\s*[{["]/.test(text)) {
    yield { parse: () => parseJson(text, budget) };
  } else {
    throw new NotAResponse(/\S/.test(text) ? "it is neither JSON nor protobuf" : "it is empty");
  }
}

function refuseOtherContainers(head: string): void {
  if (head.startsWith("ustar", 257) && head[99] === "\0") {
    throw badInput("This is a tar archive, which is not read; unpack it first.");
  }
  if (/^--\S+\r\ncontent-disposition:/i.test(head)) {
    throw badInput("This is a form upload; send the file as the body, as `curl --data-binary @FILE` does.");
  }
}

/** A request goes first, since its model would also pass for the label of a response. */
function parseEitherBinary(bytes: Buffer, budget: ReadBudget): JsonObject {
  const request = parseBinary(requestType, bytes, budget);
  if (request?.model && isRequest(request)) return request;
  const response = parseBinary(responseType, bytes, budget);
  if (!response || Object.keys(response).every((key) => key === UNKNOWN_BINARY_FIELDS)) {
    throw new NotAResponse("it is binary data, but not that message, or it is damaged or cut short");
  }
  return response;
}

/** Among the first lines is a whole value that nothing ties to its neighbour. Any one line may be damaged. */
function isJsonLines(text: string): boolean {
  const [first, second, third] = lines(text);
  const isWhole = (line: string): boolean => ["{}", "[]", '""'].includes(line.charAt(0) + line.slice(-1));
  const areApart = (above = "", below = ""): boolean =>
    !"[{,:".includes(above.slice(-1)) &&
    !"]},:".includes(below.charAt(0)) &&
    (isWhole(above) || isWhole(below));
  return (
    areApart(first?.[1].trim(), second?.[1].trim()) || areApart(second?.[1].trimEnd(), third?.[1].trimEnd())
  );
}

function* lines(text: string): Generator<[number, string]> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    const line = text.slice(start, end);
    if (/\S/.test(line)) yield [number, line.replace(/^\uFEFF/, "")];
    start = end;
  }
}
