import type { IncomingMessage } from "node:http";
import { badInput } from "../errors.js";

/**
 * Reads a body, and lets `checkSize` refuse it: first by its declared length, before a byte is read,
 * then as it grows. The rest of a refused body is discarded, so that the client gets to read the answer.
 */
export function readBody(
  request: IncomingMessage,
  checkSize: (total: number, added: number) => void,
): Promise<Buffer> {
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
