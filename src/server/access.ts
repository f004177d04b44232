import { createHash, timingSafeEqual } from "node:crypto";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { TourgraphError } from "../errors.js";
import type { Settings } from "../settings.js";

declare module "fastify" {
  interface FastifyContextConfig {
    /** A route that does not say needs a read key. */
    access?: "public" | "write";
  }
  interface FastifyRequest {
    mayWrite: boolean;
  }
}

export interface AccessSettings extends Pick<Settings, "readKeys" | "writeKeys" | "corsOrigins"> {
  /** A proxy decides who may come in, and under which host name. */
  behindProxy: boolean;
}

export function hasKeys({ readKeys, writeKeys }: Pick<Settings, "readKeys" | "writeKeys">): boolean {
  return readKeys.length + writeKeys.length > 0;
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

/** Runs on the headers alone, before any body is read. */
export function guardAccess(app: FastifyInstance, settings: AccessSettings): void {
  const guard = hasKeys(settings)
    ? keyGuard(settings)
    : (request: FastifyRequest) => checkBrowser(request, settings);
  app.decorateRequest("mayWrite", !hasKeys(settings));
  app.addHook("onRequest", (request, _, done) => {
    guard(request);
    done();
  });
}

function keyGuard({ readKeys, writeKeys }: AccessSettings): (request: FastifyRequest) => void {
  const [mayRead, mayWrite] = [matcher(readKeys), matcher(writeKeys)];
  return (request) => {
    const { access } = request.routeOptions.config;
    if (access === "public") return;
    const given = digest(/^Bearer +(.+)$/i.exec(request.headers.authorization ?? "")?.[1] ?? "");
    request.mayWrite = mayWrite(given);
    if (!mayRead(given) && !request.mayWrite) {
      throw new TourgraphError("UNAUTHENTICATED", "Send a valid key, as `Authorization: Bearer KEY`.");
    }
    if (access === "write" && !request.mayWrite) {
      throw new TourgraphError("FORBIDDEN", "Storing a result needs a write key.");
    }
  };
}

/** Digests have one length, and every key is compared, so the time taken says nothing about any of them. */
function matcher(keys: string[]): (given: Buffer) => boolean {
  const digests = keys.map(digest);
  return (given) => digests.reduce((found, key) => timingSafeEqual(key, given) || found, false);
}

function digest(key: string): Buffer {
  return createHash("sha256").update(key).digest();
}

/** Without keys, any web page could reach a local server: by its address, or by pointing its own name at it. */
function checkBrowser(
  { headers: { host = "", origin }, hostname }: FastifyRequest,
  settings: AccessSettings,
): void {
  if (!settings.behindProxy && !isLoopback(hostname)) {
    throw new TourgraphError("FORBIDDEN", "Without keys, this server answers only to localhost.");
  }
  if (
    origin !== undefined &&
    origin.replace(/^https?:\/\//, "") !== host &&
    !settings.corsOrigins.includes(origin)
  ) {
    throw new TourgraphError("FORBIDDEN", "This origin is not listed in TOURGRAPH_CORS_ORIGINS.");
  }
}
