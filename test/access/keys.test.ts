import { beforeAll, describe, expect, test } from "vitest";
import { Client } from "../support/client.js";
import { createDatabase } from "../support/databases.js";
import { eventually, serve, tourgraph } from "../support/processes.js";
import { openRequest } from "../support/rawHttp.js";
import { sample } from "../support/samples.js";
import { sql } from "../support/sql.js";

let DATABASE_URL = "";
beforeAll(async () => {
  DATABASE_URL = await createDatabase();
});

async function statusOf(server, method, path, headers) {
  const { sent, response } = openRequest(server, method, path, headers);
  const { statusCode } = await response;
  sent.destroy();
  return statusCode;
}

describe("with keys", () => {
  let server = null;
  const as = (key) => new Client(server.address, key);
  beforeAll(async () => {
    const keys = {
      TOURGRAPH_READ_KEYS: "read-secret-1, read-secret-2",
      TOURGRAPH_WRITE_KEYS: "write-secret",
    };
    server = await serve({ DATABASE_URL, ...keys, TOURGRAPH_CORS_ORIGINS: "https://app.example" });
    await as("write-secret").store(sample());
  });

  test.each([
    "/graphql?query={__typename}",
    "/runs/1.json",
    "/runs/1.csv",
    "/runs/1.geojson",
    "/runs/1.svg",
    "/metrics",
  ])("%s needs a key", async (path) => {
    const keys = [undefined, "wrong-secret", "read-secret", "read-secret-2", "write-secret"];
    expect(await Promise.all(keys.map(async (key) => (await as(key).fetch(path)).status))).toEqual([
      401, 401, 401, 200, 200,
    ]);
  });

  test.each(["/", "/explorer.js", "/healthz", "/readyz"])(
    "%s holds no data, and needs none",
    async (path) => {
      expect((await server.fetch(path)).status).toBe(200);
    },
  );

  test("a read key cannot write", async () => {
    expect((await server.error("{ __typename }")).code).toBe("UNAUTHENTICATED");
    expect(await as("read-secret-1").post(sample())).toMatchObject({
      httpStatus: 403,
      error: { code: "FORBIDDEN" },
    });
    expect(await as("read-secret-1").graphql('mutation { deleteRun(id: "1") }')).toMatchObject({
      status: 403,
      errors: [{ extensions: { code: "FORBIDDEN" } }],
    });
    expect(await as("read-secret-1").run("1", "id")).toEqual({ id: "1" });
  });

  test("a large body is refused before it is sent", async () => {
    const headers = { "content-type": "application/json", "content-length": "200000000" };
    const asReader = { ...headers, authorization: "Bearer read-secret-1" };
    expect(await statusOf(server, "POST", "/runs", headers)).toBe(401);
    expect(await statusOf(server, "POST", "/graphql", headers)).toBe(401);
    expect(await statusOf(server, "POST", "/runs", asReader)).toBe(403);
    expect(await statusOf(server, "POST", "/graphql", asReader)).toBe(413);
  });

  test("CORS lets in the origins that are listed", async () => {
    const allowed = async (origin) => {
      const response = await server.fetch("/graphql", {
        method: "OPTIONS",
        headers: { origin, "access-control-request-method": "POST" },
      });
      return response.headers.get("access-control-allow-origin");
    };
    expect([await allowed("https://app.example"), await allowed("https://other.example")]).toEqual([
      "https://app.example",
      null,
    ]);
  });

  test("the log is JSON, with request ids and without keys", async () => {
    const response = await as("write-secret").fetch("/runs/1.json?key=write-secret", {
      headers: { "x-request-id": "mine-1" },
    });
    expect(response.headers.get("x-request-id")).toBe("mine-1");
    await eventually(() => server.process.stderr.includes("mine-1"));
    expect(server.process.stderr.trim().split("\n").map(JSON.parse)).toContainEqual(
      expect.objectContaining({ reqId: "mine-1", route: "/runs/:file", status: 400 }),
    );
    expect(server.process.stderr).not.toContain("secret");
  });
});

describe("without keys", () => {
  test("a foreign Origin or Host is forbidden", async () => {
    const server = await serve({ DATABASE_URL, TOURGRAPH_CORS_ORIGINS: "https://app.example" });
    const status = (headers) => statusOf(server, "GET", "/runs/1.json", headers);
    for (const origin of ["https://other.example", "null", "http://127.0.0.1:1"]) {
      expect(await status({ origin })).toBe(403);
    }
    for (const host of ["other.example", "127.0.0.1.other.example"]) {
      expect(await status({ host, origin: `http://${host}` })).toBe(403);
    }
    for (const headers of [
      {},
      { origin: server.address },
      { origin: "https://app.example" },
      { host: "localhost:80" },
      { host: "[::1]:80" },
    ]) {
      expect(await status(headers)).toBe(200);
    }
  });

  test("another address is refused", async () => {
    const { code, stderr } = await tourgraph(["serve", "--host", "0.0.0.0"], { env: { DATABASE_URL } });
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/^tourgraph: Without keys.*--behind-proxy[^\n]*\n$/),
    ]);
  });

  test("behind a proxy, the host may have any name, but the origin may not", async () => {
    const server = await serve({ DATABASE_URL }, { args: ["serve", "--behind-proxy"] });
    expect(
      await statusOf(server, "GET", "/runs/1.json", {
        host: "routes.example",
        origin: "https://routes.example",
      }),
    ).toBe(200);
    expect(
      await statusOf(server, "GET", "/runs/1.json", {
        host: "routes.example",
        origin: "https://other.example",
      }),
    ).toBe(403);
  });
});

test("a fault shows no SQL, parameter or stack, and goes to the log", async () => {
  const url = await createDatabase({ sharded: false });
  const server = await serve({ DATABASE_URL: url });
  const id = await server.store(sample());
  await sql(url, "alter table tourgraph.visits rename to moved");
  const hidden = {
    code: "INTERNAL_SERVER_ERROR",
    message: "Internal error; the server's log has the cause.",
  };
  expect(await server.error(`{ run(id: "${id}") { routes { visits { id } } } }`)).toEqual(hidden);
  expect(await server.post(sample(), { plan: "p" })).toMatchObject({
    httpStatus: 500,
    error: { ...hidden, path: null },
  });
  await eventually(() => server.process.stderr.includes("tourgraph.visits"));
});
