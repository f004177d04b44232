// Any web page can make its visitor's browser send a request, with that visitor's address and cookies.
import type { IncomingHttpHeaders } from "node:http";
import { TourgraphError } from "../../errors.js";

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

/** A page could point its own name at a local server. */
export function checkHost({ host = "" }: IncomingHttpHeaders): void {
  if (!isLoopback(host.replace(/:\d*$/, ""))) {
    throw new TourgraphError("FORBIDDEN", "Without keys, this server answers only to localhost.");
  }
}

export function checkOrigin({ host = "", origin }: IncomingHttpHeaders, corsOrigins: string[]): void {
  if (origin !== undefined && origin.replace(/^https?:\/\//, "") !== host && !corsOrigins.includes(origin)) {
    throw new TourgraphError("FORBIDDEN", "This origin is not listed in TOURGRAPH_CORS_ORIGINS.");
  }
}
