import { readFile } from "node:fs/promises";
import type { FastifyInstance } from "fastify";
import { packageFile } from "../../packageFile.js";

const FILES = [
  { url: "/", file: "index.html", type: "text/html" },
  { url: "/explorer.js", file: "explorer.js", type: "text/javascript" },
  { url: "/explorer.css", file: "explorer.css", type: "text/css" },
];

// GraphiQL's style sheet carries its fonts and icons as data URLs.
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; font-src data:; img-src data:; " +
  "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** The page holds no data, so it needs no key; it asks for one. */
export function explorerRoutes(app: FastifyInstance): void {
  for (const { url, file, type } of FILES) {
    app.get(url, { config: { access: "public" } }, async (_, reply) =>
      reply
        .type(`${type}; charset=utf-8`)
        .header("content-security-policy", POLICY)
        .send(await readFile(packageFile(`dist/explorer/${file}`))),
    );
  }
}
