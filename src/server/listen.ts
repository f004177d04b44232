import type { AddressInfo } from "node:net";
import type { FastifyInstance } from "fastify";
import { messageOf, TourgraphError } from "../errors.js";

const GRACE_MS = 30_000;

/** Returns the server's address. */
export async function listen(app: FastifyInstance, host: string, port: number): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    throw new TourgraphError(
      "UNAVAILABLE",
      inUse
        ? `Port ${port} on ${host} is in use; choose another with --port.`
        : `Cannot listen on ${host}, port ${port}: ${messageOf(error)}.`,
    );
  }
  return `http://${host.includes(":") ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
}

/** Stops taking connections, and finishes the requests in flight. */
export async function drain(app: FastifyInstance): Promise<void> {
  // A connection that falls idle from here on would stay open until its keep-alive ends.
  const sweep = setInterval(() => app.server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => app.server.closeAllConnections(), GRACE_MS);
  await app.close();
  clearInterval(sweep);
  clearTimeout(deadline);
}
