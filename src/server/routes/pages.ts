import { readFile } from "node:fs/promises";
import type { FastifyInstance } from "fastify";
import { packageFile } from "../../packageFile.js";

const FILES = Object.entries({ explorer: "/", console: "/console" }).flatMap(([page, url]) => [
  { url, file: `${page}/index.html`, type: "text/html" },
  { url: `/${page}.js`, file: `${page}/${page}.js`, type: "text/javascript" },
  { url: `/${page}.css`, file: `${page}/${page}.css`, type: "text/css" },
]);

// GraphiQL's style sheet carries its fonts and icons as data URLs.
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; font-src data:; img-src data:; " +
  "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** The pages hold no data, so they need no key; they ask for one. */
export function pageRoutes(app: FastifyInstance): void {
  // The pages' addresses are relative, so that they work under a proxy's prefix.
  app.get("/console/", { config: { access: "public" } }, (_, reply) => reply.redirect("../console"));
  for (const { url, file, type } of FILES) {
    app.get(url, { config: { access: "public" } }, async (_, reply) =>
      reply
        .type(`${type}; charset=utf-8`)
        .header("content-security-policy", POLICY)
        .send(await readFile(packageFile(`dist/${file}`))),
    );
  }
}
