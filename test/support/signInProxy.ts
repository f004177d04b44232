import { once } from "node:events";
import { createServer, request } from "node:http";
import { connect } from "node:net";

/** Serves a server under /fleet/, and passes a visitor's cookie on as the header x-token. */
export async function startSignInProxy(address) {
  const { hostname: host, port } = new URL(address);
  const passedOn = ({ method, url, headers }) => ({
    method,
    path: url.replace("/fleet", ""),
    headers: { ...headers, "x-token": headers.cookie?.replace("session=", "") ?? "" },
  });
  const proxy = createServer((incoming, outgoing) =>
    incoming.pipe(
      request({ host, port, ...passedOn(incoming) }, (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
      ).on("error", () => outgoing.destroy()),
    ),
  );
  proxy.on("upgrade", (incoming, socket) => {
    const { path, headers } = passedOn(incoming);
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const upstream = connect(Number(port), host);
    upstream.write(`GET ${path} HTTP/1.1\r\n${lines.join("")}\r\n`);
    for (const [from, to] of [
      [socket, upstream],
      [upstream, socket],
    ])
      from.on("error", () => to.destroy()).pipe(to);
  });
  await once(proxy.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${proxy.address().port}/fleet`;
}
