import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { sample, withVisits } from "../support/samples.js";
import { useServer } from "../support/server.js";

const server = useServer({ TOURGRAPH_MAX_INPUT_BYTES: "3000000" });
const post = (path, encoding, body) =>
  server.fetch(path, {
    method: "POST",
    headers: { "content-type": "application/json", "content-encoding": encoding },
    body,
  });

test("large answers and exports are compressed for a client that accepts it, and small ones are not", async () => {
  const result = withVisits(200);
  const id = await server.store(result);
  const large = await server.graphql(`{ run(id: ${id}) { response } }`);
  expect([large.headers.get("content-encoding"), large.headers.get("vary"), large.data.run.response]).toEqual(
    ["gzip", "accept-encoding", result.response],
  );
  expect((await server.graphql("{ __typename }")).headers.get("content-encoding")).toBeNull();
  for (const format of ["json", "csv", "geojson", "svg"]) {
    const [plain, packed] = await Promise.all(
      ["identity", "br"].map((encoding) =>
        server.fetch(`/runs/${id}.${format}`, { headers: { "accept-encoding": encoding } }),
      ),
    );
    expect([plain, packed].map(({ headers }) => headers.get("content-encoding"))).toEqual([null, "br"]);
    expect(await packed.text()).toBe(await plain.text());
  }
});

test.each([
  ["gzip", gzipSync],
  ["deflate", deflateSync],
  ["br", brotliCompressSync],
])("a body in %s is read, within the limits", async (encoding, pack) => {
  expect(await (await post("/graphql", encoding, pack('{"query": "{ __typename }"}'))).json()).toEqual({
    data: { __typename: "Query" },
  });
  const body = pack(JSON.stringify(sample()));
  expect((await post(`/runs?plan=${encoding}`, encoding, body)).status).toBe(201);
  for (const path of ["/graphql", "/runs"]) {
    expect((await post(path, encoding, pack(Buffer.alloc(3_000_001, " ")))).status).toBe(413);
    expect(await (await post(path, encoding, body.subarray(0, -20))).text()).toMatch(/BAD_USER_INPUT/);
  }
});

test.each(["gzip", "utf-8"])("a plain body that is labelled %s is read as it is", async (encoding) => {
  expect((await post(`/runs?plan=plain ${encoding}`, encoding, JSON.stringify(sample()))).status).toBe(201);
});

test("an export's ETag holds until anything changes the run", async () => {
  const id = await server.store(sample().response, { plan: "tagged" });
  let etag = "";
  const status = async () => {
    const response = await server.fetch(`/runs/${id}.csv`, { headers: { "if-none-match": etag } });
    etag = response.headers.get("etag");
    await response.text();
    return response.status;
  };
  for (const change of [
    () => {},
    () => server.store(sample(), { plan: "tagged" }),
    () =>
      server.query(
        `mutation { linkOrders(runId: ${id}, links: [{ shipmentIndex: 0, orderIds: ["x"] }]) { id } }`,
      ),
    () =>
      server.query(
        `mutation { updateRun(id: ${id}, input: { tags: [{ key: "source", value: "generated" }] }) { id } }`,
      ),
  ]) {
    await change();
    expect([await status(), await status()]).toEqual([200, 304]);
  }
});
