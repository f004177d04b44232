import type { IncomingMessage } from "node:http";
import { badInput } from "../errors.js";
import { inputTooLarge } from "../tours/forms/readBudget.js";

/**
 * Reads a body, and refuses it past `maxBytes` or if `admit` throws: first by its declared length, before a
 * byte is read, then as it grows. The rest of a refused body is discarded, so that the client gets the answer.
 */
export function readBody(
  request: IncomingMessage,
  maxBytes: number,
  admit: (total: number, added: number) => void,
): Promise<Buffer> {
  const checkSize = (total: number, added: number): void => {
    if (total > maxBytes) throw inputTooLarge(maxBytes);
    admit(total, added);
  };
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
