import { beforeAll, describe, expect, test } from "vitest";
import { day } from "../support/days.js";
import { generated, sample } from "../support/samples.js";
import { useServer } from "../support/server.js";

const PAGE = "nodes { id } pageInfo { hasNextPage endCursor }";
const seconds = (duration = "0s") => Number.parseFloat(duration);

describe("across runs", () => {
  const server = useServer();
  // Each seed comes twice, so every value has a tie.
  const results = [0, 1, 2, 0, 1, 2].map((seed) =>
    generated({ seed, start: `2026-03-0${5 - seed}T07:00:00Z`, oversizeShare: 0.2 }),
  );
  const runs = results.map(({ response }, index) => ({ id: String(index + 1), ...response }));
  const routes = runs.flatMap((run) =>
    run.routes.map((route) => ({ ...route, id: `${run.id}-r${route.vehicleIndex ?? 0}` })),
  );
  const list = async (name, args) =>
    (
      await server.pages(
        `query ($after: String) { ${name}(${args}, first: 4, after: $after) { ${PAGE} } }`,
        (data) => data[name],
      )
    ).map(({ id }) => id);

  beforeAll(async () => {
    for (const [index, result] of results.entries())
      await server.store(result, {
        plan: `plan ${index}`,
        solvedAt: `2026-01-0${2 - (index % 2)}T00:00:00Z`,
      });
  });

  test.each([
    ["runs", "SOLVED_AT", ({ id }) => id % 2],
    ["runs", "TOTAL_COST", ({ metrics }) => metrics.totalCost],
    ["runs", "TRAVEL_DISTANCE", ({ metrics }) => metrics.aggregatedRouteMetrics.travelDistanceMeters],
    ["runs", "SKIPPED_SHIPMENT_COUNT", ({ skippedShipments = [] }) => skippedShipments.length],
    ["routes", "TOTAL_COST", (route) => route.routeTotalCost],
    ["routes", "TRAVEL_DISTANCE", ({ metrics }) => metrics.travelDistanceMeters],
    ["routes", "TOTAL_DURATION", ({ metrics }) => seconds(metrics.totalDuration)],
    ["routes", "WAIT_DURATION", ({ metrics }) => seconds(metrics.waitDuration)],
    ["routes", "VISIT_COUNT", ({ visits }) => visits.length],
  ])("%s by %s hold through ties, and refuse another ordering's cursor", async (name, orderBy, value) => {
    const ids = { runs, routes }[name].toSorted((a, b) => value(a) - value(b)).map(({ id }) => id);
    expect(await list(name, `orderBy: ${orderBy}, direction: ASC`)).toEqual(ids);
    expect(await list(name, `orderBy: ${orderBy}, direction: DESC`)).toEqual(ids.reverse());
    const { endCursor } = (await server.query(`{ ${name} { ${PAGE} } }`))[name].pageInfo;
    expect(
      (await server.error(`{ ${name}(orderBy: ${orderBy}, after: "${endCursor}") { ${PAGE} } }`)).code,
    ).toBe("BAD_USER_INPUT");
  });

  test("a cursor that release 0.1.0 wrote goes on", async () => {
    const after = Buffer.from('["run","2026-03-04T00:00:00Z",1]').toString("base64url");
    expect((await server.query(`{ runs(after: "${after}") { nodes { id } } }`)).runs.nodes).toEqual([
      { id: "6" },
      { id: "3" },
    ]);
  });

  test("shipments come by their run's start, then by index", async () => {
    const idsOf = (indices) =>
      [3, 6, 2, 5, 1, 4].flatMap((id) => indices(results[id - 1]).map((index) => `${id}-s${index}`));
    const all = idsOf(({ request }) => [...request.model.shipments.keys()]);
    expect([await list("shipments", "direction: ASC"), await list("shipments", "direction: DESC")]).toEqual([
      all,
      all.toReversed(),
    ]);
    expect(await list("shipments", "filter: { statuses: [SKIPPED] }")).toEqual(
      idsOf(({ response }) => (response.skippedShipments ?? []).map(({ index = 0 }) => index)),
    );
  });

  test("a plan's visits, whose scan is bounded, are those of the whole list", async () => {
    await server.store(
      { routes: [{ visits: [{}, { shipmentIndex: 1, startTime: "2026-03-09T00:00:00Z" }] }] },
      { plan: "untimed" },
    );
    for (const direction of ["ASC", "DESC"]) {
      const all = await list("visits", `direction: ${direction}`);
      const filter = '{ route: { run: { planKeys: ["plan 1", "untimed"] } } }';
      expect(await list("visits", `direction: ${direction}, filter: ${filter}`)).toEqual(
        all.filter((id) => /^[27]-/.test(id)),
      );
    }
  });
});

describe("of one run", () => {
  const server = useServer();

  test("node finds each type by its id, and the subgraph does not offer it", async () => {
    await server.store(sample());
    const ids = {
      Run: "1",
      Vehicle: "1-v1",
      Route: "1-r1",
      Visit: "1-r1-v0",
      Transition: "1-r1-t0",
      Shipment: "1-s0",
    };
    const query =
      "query ($id: ID!) { node(id: $id) { __typename id ... on Visit { route { id } } ... on Route { visits { position } } } }";
    for (const [__typename, id] of Object.entries(ids)) {
      expect((await server.query(query, { id })).node).toMatchObject({ __typename, id });
      expect((await server.query(query, { id: `9${id}` })).node).toBeNull();
    }
    expect((await server.query(query, { id: "ORD-100" })).node).toBeNull();
    expect((await server.query("{ _service { sdl } }"))._service.sdl).not.toMatch(
      /node\(|(interface|implements) Node/,
    );
  });

  test("a shipment is where its last visit is, or else at its first delivery or pickup option", async () => {
    const option = (placeId, hour) => ({
      arrivalWaypoint: { placeId },
      timeWindows: [{ endTime: `2026-03-02T${hour}:00:00Z` }],
    });
    const both = { pickups: [option("from", 11)], deliveries: [option("first", 12), option("second", 13)] };
    const response = day("02 07:00", [["both", "02 08:00", "pickup"], ["skipped"], ["collect"]]);
    response.routes[0].visits.push({ startTime: "2026-03-02T09:00:00Z", visitRequestIndex: 1 });
    const id = await server.store({
      response,
      request: { model: { vehicles: [{}], shipments: [both, both, { pickups: both.pickups }] } },
    });
    const { nodes } = (
      await server.run(id, "shipments { nodes { location { placeId } timeWindows { endTime } } }")
    ).shipments;
    expect(nodes).toEqual(
      [both.deliveries[1], both.deliveries[0], both.pickups[0]].map(
        ({ arrivalWaypoint: location, timeWindows }) => ({ location, timeWindows }),
      ),
    );
  });

  test("previous and sincePrevious follow publication, through a rollback and past a draft", async () => {
    const store = (hour, more) =>
      server.store(day("02 07:00", [["A", `02 ${hour}:00`]]), { plan: "p", ...more });
    const [a, draft, b] = [
      await store("08", { solvedAt: "2026-01-01T00:00:00Z" }),
      await store("12", { draft: "true" }),
      await store("09"),
    ];
    const since = async (id) => {
      const run = await server.run(
        id,
        "previous { id } sincePrevious { orderChanges { nodes { timeShift } } }",
      );
      return [run.previous?.id, run.sincePrevious?.orderChanges.nodes[0].timeShift];
    };
    expect([await since(a), await since(draft), await since(b)]).toEqual([
      [undefined, undefined],
      [undefined, undefined],
      [a, 3600],
    ]);
    expect([await server.run(a, "publishedAt"), await server.run(draft, "publishedAt")]).toEqual([
      { publishedAt: "2026-01-01T00:00:00Z" },
      { publishedAt: null },
    ]);
    await server.query(`mutation { publishRun(id: ${a}) { id } }`);
    expect([await since(a), await since(b)]).toEqual([
      [b, -3600],
      [undefined, undefined],
    ]);
  });
});
