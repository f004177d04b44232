// graphql-ws has an adapter for ws, but it logs to the console, and bounds neither sockets nor what waits to be sent.
import { randomUUID } from "node:crypto";
import { IncomingMessage, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import type { FastifyInstance } from "fastify";
import { CloseCode, handleProtocols, type Server } from "graphql-ws";
import { type WebSocket, WebSocketServer } from "ws";
import { messageOf, TourgraphError } from "../../errors.js";
import { ROOM } from "../../memory.js";
import type { Limits, Settings } from "../../settings.js";
import { checkOrigin } from "../access/browsers.js";
import { parseBody } from "../graphql/parseBody.js";
import { type PublicError, statusOf, toPublicError } from "../publicError.js";
import { type Peer, TRY_AGAIN_LATER } from "./protocol.js";

const PING_MS = 30_000;
const CLOSING_MS = 2000;
const GOING_AWAY = 1001;
const LONGEST_REASON = 123;

/** Node gives every request with an Upgrade header to the sockets, and Java's client sends `h2c` with ordinary ones. */
export class RequestOrUpgrade extends IncomingMessage {
  declare private asksForUpgrade: boolean;

  get upgrade(): boolean {
    return (
      this.asksForUpgrade &&
      /^websocket$/i.test(this.headers.upgrade ?? "") &&
      /^\/graphql(\?|$)/.test(this.url ?? "")
    );
  }

  set upgrade(asks: boolean) {
    this.asksForUpgrade = asks;
  }
}

/** Returns the sockets that are open. */
export function serveSockets(
  app: FastifyInstance,
  protocol: Server<Peer>,
  { limits, corsOrigins }: Settings,
): ReadonlySet<WebSocket> {
  const server = new WebSocketServer({
    noServer: true,
    handleProtocols,
    maxPayload: ROOM.plainBodyBytes,
    // An operation that is completed has ended before the next message can use its id again.
    allowSynchronousEvents: false,
  });
  app.server.on("upgrade", (request, stream, head) => {
    const log = app.log.child({ reqId: randomUUID() });
    try {
      checkOrigin(request.headers, corsOrigins);
      if (server.clients.size >= limits.maxSockets) {
        const message = `This server has ${limits.maxSockets} sockets open (TOURGRAPH_MAX_SOCKETS).`;
        throw new TourgraphError("LIMIT_EXCEEDED", message, { retryAfterSeconds: 5 });
      }
      server.handleUpgrade(request, stream, head, (socket) => {
        const close = (code: number, reason: string): void => closeSocket(socket, code, reason);
        attach(socket, { headers: request.headers, log, close }, protocol, limits);
      });
    } catch (error) {
      const shown = toPublicError(error, log);
      log.info({ code: shown.code }, "socket refused");
      refuse(stream, shown);
    }
  });
  app.addHook("preClose", async () => {
    server.close();
    for (const socket of server.clients) closeSocket(socket, GOING_AWAY, "The server is stopping.");
  });
  return server.clients;
}

function attach(socket: WebSocket, peer: Peer, protocol: Server<Peer>, limits: Limits): void {
  const isOpen = (): boolean => socket.readyState === socket.OPEN;
  const send = async (text: string): Promise<void> => {
    if (socket.bufferedAmount > limits.maxBacklogBytes) {
      peer.close(TRY_AGAIN_LATER, "Too much is waiting to be read (TOURGRAPH_MAX_BACKLOG_BYTES).");
    }
    if (isOpen()) await new Promise((resolve) => socket.send(text, resolve));
  };
  const receive = async (bytes: Buffer, handle: (text: string) => Promise<void>): Promise<void> => {
    if (!isOpen()) return;
    try {
      parseBody(bytes, limits);
    } catch (error) {
      return peer.close(CloseCode.BadRequest, messageOf(error));
    }
    await handle(bytes.toString()).catch((error) => {
      // graphql-ws throws for a message that only a server may send.
      if (messageOf(error).startsWith("Unexpected message"))
        peer.close(CloseCode.BadRequest, messageOf(error));
      else peer.close(CloseCode.InternalServerError, toPublicError(error, peer.log).message);
    });
  };
  const closed = protocol.opened(
    {
      protocol: socket.protocol,
      send,
      close: peer.close,
      onMessage: (handle) => socket.on("message", (bytes) => receive(bytes as Buffer, handle)),
    },
    peer,
  );
  // ws closes the socket after an error.
  socket.on("error", () => {});
  socket.on("close", (code) => {
    peer.log.info({ code }, "socket closed");
    void closed(code);
  });
  dropWhenSilent(socket);
}

function dropWhenSilent(socket: WebSocket): void {
  let hasAnswered = true;
  const timer = setInterval(() => {
    if (!hasAnswered) return socket.terminate();
    hasAnswered = false;
    socket.ping();
  }, PING_MS);
  socket.on("pong", () => {
    hasAnswered = true;
  });
  socket.on("close", () => clearInterval(timer));
}

function closeSocket(socket: WebSocket, code: number, reason: string): void {
  socket.close(code, reason.replace(/[^ -~]/g, "?").slice(0, LONGEST_REASON));
  setTimeout(() => socket.terminate(), CLOSING_MS).unref();
}

function refuse(stream: Duplex, error: PublicError): void {
  const status = statusOf(error);
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    "connection: close",
    "content-type: application/json; charset=utf-8",
    ...(error.retryAfterSeconds ? [`retry-after: ${error.retryAfterSeconds}`] : []),
  ];
  const body = JSON.stringify({ errors: [{ message: error.message, extensions: { code: error.code } }] });
  stream.on("error", () => {}).end(`${head.join("\r\n")}\r\n\r\n${body}`, () => stream.destroy());
}
