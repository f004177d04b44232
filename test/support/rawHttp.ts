import { once } from "node:events";
import { request } from "node:http";

/** Sends headers, and leaves the body to the caller. Unlike fetch, it can set Host and stop halfway. */
export function openRequest(server, method, path, headers = {}) {
  const sent = request(server.address + path, { method, headers, agent: false });
  sent.on("error", () => {}).flushHeaders();
  return {
    sent,
    response: once(sent, "response").then(
      ([response]) => response,
      () => undefined,
    ),
  };
}

export async function gauge(server, name) {
  const lines = (await (await server.fetch("/metrics")).text()).split("\n");
  return Number(lines.find((line) => line.startsWith(`${name} `)).slice(name.length));
}
