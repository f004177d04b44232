import { beforeAll, expect, test } from "vitest";
import { sample, withVisits } from "../support/samples.js";
import { useServer } from "../support/server.js";
import { sql } from "../support/sql.js";

const server = useServer();
const WHOLE = `routes { visits { id position startTime endTime duration detour isPickup shipmentLabel loadDemands { type amount } shipment { label orderIds } }
  transitions { id startTime travelDuration travelDistanceMeters waitDuration totalDuration vehicleLoads { type amount } } }`;
const { response } = withVisits(100_000);
let id = "";

beforeAll(async () => {
  // The worst case for the planner: statistics and cached plans that date from a tiny database.
  const small = await server.store(sample());
  await sql(server.url, "analyze");
  for (let round = 0; round < 12; round++) await server.run(small, WHOLE);
  id = await server.store(response);
});

test("all visits and transitions of a 100,000-visit run can be read", async () => {
  const { routes } = await server.run(id, WHOLE);
  const labels = (list) => list.flatMap((route) => route.visits.map((visit) => visit.shipmentLabel)).join();
  expect(labels(routes)).toBe(labels(response.routes));
  expect(routes.flatMap((route) => route.transitions)).toHaveLength(101_000);
});

test("so can its response", async () => {
  const { routes } = (await server.run(id, "response")).response;
  expect([routes.length, routes[0], routes[999]]).toEqual([1000, response.routes[0], response.routes[999]]);
});

test.each([
  [
    "a cycle",
    "routes { visits { route { run { routes { visits { route { run { routes { visits { id } } } } } } } } } }",
  ],
  ["aliases of the response", Array.from({ length: 40 }, (_, n) => `r${n}: response`).join(" ")],
])("%s is stopped", async (_, fields) => {
  expect(await server.error(`{ run(id: "${id}") { ${fields} } }`)).toMatchObject({
    code: "LIMIT_EXCEEDED",
    message: expect.stringMatching(/MAX_ANSWER_BYTES/),
  });
});

test("two such runs can be compared; the second is stored by the mutation", async () => {
  const changed = structuredClone(response);
  const dropped = changed.routes.pop();
  changed.skippedShipments = dropped.visits.map((visit) => ({
    index: visit.shipmentIndex,
    label: visit.shipmentLabel,
  }));
  const { run } = await server.ingest({ response: changed });
  const { compareRuns } = await server.query(
    `{ compareRuns(base: "${id}", other: "${run.id}") { changeCounts { kind count } changes(first: 3) { totalCount nodes { kind } } } }`,
  );
  expect(compareRuns).toMatchObject({
    changeCounts: [{ kind: "NEWLY_SKIPPED", count: 100 }],
    changes: { totalCount: 100 },
  });
});
