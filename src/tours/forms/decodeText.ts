import { isUtf8 } from "node:buffer";
import { badInput } from "../../errors.js";

/** The text in these bytes, or undefined where they are binary. Never guesses a code page. */
export function decodeText(bytes: Buffer): string | undefined {
  const head = bytes.toString("hex", 0, 8);
  if (/^(fffe0000|0000feff|(..000000){2}|(000000..){2})/.test(head)) {
    throw badInput("The text is UTF-32, which is not read; save it as UTF-8.");
  }
  if (/^(fffe|([0-7].00){4})/.test(head)) return decodeUtf16(bytes, "utf-16le");
  if (/^(feff|(00[0-7].){4})/.test(head)) return decodeUtf16(bytes, "utf-16be");
  if (isBinary(bytes)) return undefined;
  if (!isUtf8(bytes)) {
    throw badInput(
      `The text is not valid UTF-8 on line ${firstInvalidLine(bytes)}. ` +
        "It may be in a code page such as Windows-1252; save it as UTF-8.",
    );
  }
  return bytes.toString("utf8").replace(/^\uFEFF+/, "");
}

/** The tags of binary protobuf are mostly control characters, which the text forms escape. */
function isBinary(bytes: Buffer): boolean {
  if (/^(\xef\xbb\xbf|[{[])/.test(bytes.toString("latin1", 0, 3))) return false;
  return bytes
    .subarray(0, 1024)
    .some((byte) => byte < 0x20 && byte !== 0x09 && byte !== 0x0a && byte !== 0x0d);
}

function decodeUtf16(bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw badInput("The text is not valid UTF-16: it is cut short or damaged.");
  }
}

function firstInvalidLine(bytes: Buffer): number {
  let line = 1;
  for (let start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}
