import type { IncomingMessage } from "node:http";
import type { Transform } from "node:stream";
import { createBrotliDecompress, createUnzip } from "node:zlib";
import { badInput, messageOf, TourgraphError } from "../errors.js";
import { inputTooLarge } from "../tours/forms/readBudget.js";

type CheckSize = (total: number, added: number) => void;

/**
 * Reads a body, and refuses it past `maxBytes` or if `admit` throws: first by its declared length, before a
 * byte is read, then as it grows, and again as it is decompressed. The rest of a refused body is discarded, so that the client gets the answer.
 */
export async function readBody(
  request: IncomingMessage,
  maxBytes: number,
  admit: CheckSize,
): Promise<Buffer> {
  const checkSize: CheckSize = (total, added) => {
    if (total > maxBytes) throw inputTooLarge(maxBytes);
    admit(total, added);
  };
  const bytes = await receive(request, checkSize);
  const encoding = request.headers["content-encoding"]?.toLowerCase() ?? "";
  const decoder = decoderFor(encoding, bytes);
  if (!decoder) return bytes;
  const chunks: Buffer[] = [];
  let total = 0;
  try {
    for await (const chunk of decoder.end(bytes)) {
      total += chunk.length;
      checkSize(total, chunk.length);
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof TourgraphError
      ? error
      : badInput(`The ${encoding} data is damaged or cut short: ${messageOf(error)}.`);
  }
  return Buffer.concat(chunks);
}

/** Clients mislabel bodies, as with `utf-8` here. Such a one is read as it is, and its content tells. */
function decoderFor(encoding: string, bytes: Buffer): Transform | undefined {
  if (encoding === "br") return createBrotliDecompress();
  const hasHeader =
    bytes[0] === 0x1f || ((bytes[0] ?? 0) % 16 === 8 && bytes.length > 1 && bytes.readUInt16BE() % 31 === 0);
  return /^((x-)?gzip|deflate)$/.test(encoding) && hasHeader ? createUnzip() : undefined;
}

function receive(request: IncomingMessage, checkSize: CheckSize): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    checkSize(Number(request.headers["content-length"] ?? 0), 0);
    const chunks: Buffer[] = [];
    let total = 0;
    const finish = (): void => resolve(Buffer.concat(chunks.splice(0)));
    const collect = (chunk: Buffer): void => {
      try {
        total += chunk.length;
        checkSize(total, chunk.length);
        chunks.push(chunk);
      } catch (error) {
        request.off("data", collect).off("end", finish);
        chunks.length = 0;
        reject(error);
      }
    };
    const abandon = (): void => {
      if (!request.readableEnded) reject(badInput("The request ended before its body did."));
    };
    if (request.destroyed) abandon();
    request.on("data", collect).on("end", finish).on("close", abandon);
  });
}
