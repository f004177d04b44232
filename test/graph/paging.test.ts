import { beforeAll, expect, test } from "vitest";
import { useServer } from "../support/server.js";

const server = useServer();
const TIMES = [
  "2026-03-02T08:00:00.000002Z",
  undefined,
  "2026-03-02T08:00:00.000001Z",
  "2026-03-02T08:00:00.000002Z",
  undefined,
  "1970-01-01T00:00:00Z",
];
const expected = { runs: [], routes: [], visits: [] };

// Sorts as the schema says: by time, those without one last, then by the numbers that follow.
function inOrder(rows) {
  const text = ({ order: [time = "9", ...numbers] }) => time + numbers.map((n) => String(n).padStart(9, "0"));
  return rows.toSorted((a, b) => (text(a) < text(b) ? -1 : 1)).map((row) => row.id);
}

beforeAll(async () => {
  for (let run = 0; run < 4; run++) {
    const routes = TIMES.map((vehicleStartTime, vehicleIndex) => ({
      vehicleIndex,
      vehicleStartTime,
      visits: TIMES.slice(vehicleIndex % 3, 5).map((startTime, n) => ({
        startTime,
        shipmentIndex: vehicleIndex * 10 + n,
        shipmentLabel: "same",
      })),
    }));
    const id = await server.store(
      { routes, requestLabel: `run ${run}` },
      { plan: `plan ${run % 2}`, solvedAt: "2026-01-01T00:00:00Z" },
    );
    expected.runs.push({ id, order: ["", id] });
    for (const { vehicleIndex, vehicleStartTime, visits } of routes) {
      expected.routes.push({ id: `${id}-r${vehicleIndex}`, order: [vehicleStartTime, id, vehicleIndex] });
      expected.visits.push(
        ...visits.map(({ startTime }, n) => ({
          id: `${id}-r${vehicleIndex}-v${n}`,
          order: [startTime, n, id, vehicleIndex],
        })),
      );
    }
  }
});

const PAGE = "nodes { id } pageInfo { endCursor hasNextPage }";
const ALL = "{ statuses: [CURRENT, SUPERSEDED] }";
const FILTERS = { runs: ALL, routes: `{ run: ${ALL} }`, visits: `{ route: { run: ${ALL} } }` };

test.each(
  Object.keys(FILTERS).flatMap((list) =>
    ["ASC", "DESC"].flatMap((direction) => [1, 7].map((first) => [list, direction, first])),
  ),
)("%s, %s, %i at a time, skips and repeats nothing", async (list, direction, first) => {
  const query = `query ($after: String) { ${list}(filter: ${FILTERS[list]}, direction: ${direction}, first: ${first}, after: $after) { ${PAGE} } }`;
  const ids = (await server.pages(query, (data) => data[list])).map((node) => node.id);
  expect(direction === "ASC" ? ids : ids.reverse()).toEqual(inOrder(expected[list]));
});

test.each(["routes", "visits"].flatMap((list) => ["ASC", "DESC"].map((direction) => [list, direction])))(
  "%s of one run, of two and of a time, %s, are those of the whole list",
  async (list, direction) => {
    const [a, b] = expected.runs.map(({ id }) => id);
    for (const [run, ids] of [
      [{ ids: [a] }, [a]],
      [{ ids: [a, b] }, [a, b]],
      [{ planKeys: ["plan 0"], statuses: ["SUPERSEDED"] }, [a]],
      [{ startTime: { to: "1971-01-01T00:00:00Z" }, statuses: ["SUPERSEDED"] }, [a, b]],
    ]) {
      const filter = list === "routes" ? "{ run: $run }" : "{ route: { run: $run } }";
      const query = `query ($after: String, $run: RunFilter) { ${list}(filter: ${filter}, direction: ${direction}, first: 4, after: $after) { ${PAGE} } }`;
      const found = (await server.pages(query, (data) => data[list], { run })).map((node) => node.id);
      expect(direction === "ASC" ? found : found.reverse()).toEqual(
        inOrder(expected[list].filter(({ id }) => ids.includes(id.split("-")[0]))),
      );
    }
  },
);

test("nested lists page alike for one parent and for several", async () => {
  const [{ id }] = expected.runs;
  const shipments = `shipments(first: 5, after: $after) { ${PAGE} }`;
  const alone = await server.pages(
    `query ($after: String) { run(id: "${id}") { ${shipments} } }`,
    (data) => data.run.shipments,
  );
  const together = await server.pages(
    `query ($after: String) { runs(filter: ${ALL}, direction: ASC) { nodes { ${shipments} } } }`,
    (data) => data.runs.nodes[0].shipments,
  );
  const indices = TIMES.flatMap((_, vehicle) =>
    Array.from({ length: 5 - (vehicle % 3) }, (_, n) => vehicle * 10 + n),
  );
  expect(alone).toEqual(indices.map((index) => ({ id: `${id}-s${index}` })));
  expect(together).toEqual(alone);

  const history = await server.pages(
    `query ($after: String) { orderRoutings(orderIds: ["other", "same"]) { history(first: 7, after: $after) { ${PAGE} } } }`,
    (data) => data.orderRoutings[1].history,
  );
  expect(history).toEqual(
    expected.runs.toReversed().flatMap((run) => indices.map((index) => ({ id: `${run.id}-s${index}` }))),
  );

  const revisions = await server.pages(
    `query ($after: String) { plan(key: "plan 0") { revisions(first: 1, after: $after) { ${PAGE} } } }`,
    (data) => data.plan.revisions,
  );
  expect(revisions).toEqual([{ id: expected.runs[2].id }, { id }]);
});

test("edges, page info and counts", async () => {
  const query =
    "query ($after: String, $first: Int!) { runs(first: $first, after: $after) { totalCount edges { cursor node { id } } pageInfo { startCursor hasNextPage hasPreviousPage } } }";
  const { runs: first } = await server.query(query, { first: 1 });
  expect(first).toMatchObject({
    totalCount: 2,
    pageInfo: { startCursor: first.edges[0].cursor, hasNextPage: true, hasPreviousPage: false },
  });
  const { runs: second } = await server.query(query, { first: 1, after: first.edges[0].cursor });
  expect(second).toMatchObject({
    totalCount: 2,
    edges: [{ node: { id: expected.runs[2].id } }],
    pageInfo: { hasNextPage: false, hasPreviousPage: true },
  });
  expect((await server.query(query, { first: 0 })).runs).toMatchObject({
    edges: [],
    pageInfo: { startCursor: null, hasNextPage: true },
  });
});

test("a cursor of another list, a made-up one and a negative size are bad input", async () => {
  const { endCursor } = (await server.query(`{ runs { ${PAGE} } }`)).runs.pageInfo;
  const madeUp = Buffer.from('["route","soon",1,1]').toString("base64url");
  for (const args of [`after: "${endCursor}"`, `after: "${madeUp}"`, 'after: "x"', "first: -1"]) {
    expect((await server.error(`{ routes(${args}) { nodes { id } } }`)).code).toBe("BAD_USER_INPUT");
  }
});
