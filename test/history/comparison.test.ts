import { expect, test } from "vitest";
import { useServer } from "../support/server.js";

const server = useServer();

/** Routes as { vehicle: { shipment: hour } }. Indices follow the order of mention, so they differ between runs. */
function store(routes, skipped, costs) {
  let index = 0;
  return server.store({
    routes: Object.entries(routes).map(([vehicleLabel, stops], vehicleIndex) => ({
      vehicleIndex,
      vehicleLabel,
      visits: Object.entries(stops).map(([shipmentLabel, hour]) => ({
        shipmentIndex: index++,
        shipmentLabel,
        startTime: `2026-03-02T${hour}:00:00Z`,
      })),
    })),
    skippedShipments: skipped.map((label) => ({ index: index++, label })),
    metrics: { costs, totalCost: Object.values(costs).reduce((a, b) => a + b, 0) },
  });
}

const compare = async (base, other, fields) =>
  (await server.query(`{ compareRuns(base: "${base}", other: "${other}") { ${fields} } }`)).compareRuns;

test("each kind of change, and a plan that got cheaper by dropping a shipment", async () => {
  const base = await store(
    { a: { same: 10, gone: 11, dropped: 12, moved: 13 }, b: { later: 10 } },
    ["found", "never"],
    { km: 80, fixed: 20 },
  );
  const other = await store(
    { b: { later: 12, moved: 14 }, a: { new: 11, found: 12, same: 10 } },
    ["never", "dropped"],
    { km: 70, penalty: 5 },
  );
  expect(
    await compare(
      base,
      other,
      "base { id } other { id } shipmentsMatchedBy totalCost { base other change relative } costs { key delta { change relative } }",
    ),
  ).toEqual({
    base: { id: base },
    other: { id: other },
    shipmentsMatchedBy: "LABEL",
    totalCost: { base: 100, other: 75, change: -25, relative: -0.25 },
    costs: [
      { key: "fixed", delta: { change: -20, relative: -1 } },
      { key: "km", delta: { change: -10, relative: -0.125 } },
      { key: "penalty", delta: { change: 5, relative: null } },
    ],
  });

  const query = `query ($after: String, $kinds: [ShipmentChangeKind!]) { compareRuns(base: "${base}", other: "${other}") {
    changes(kinds: $kinds, first: 4, after: $after) { nodes { kind timeShift base { label } other { label } } pageInfo { endCursor hasNextPage } } } }`;
  const changes = async (kinds) =>
    (await server.pages(query, (data) => data.compareRuns.changes, { kinds })).map((change) => [
      change.kind,
      change.base?.label,
      change.other?.label,
      change.timeShift,
    ]);
  const all = [
    ["ADDED", undefined, "new", null],
    ["REMOVED", "gone", undefined, null],
    ["NEWLY_SKIPPED", "dropped", "dropped", null],
    ["NEWLY_SCHEDULED", "found", "found", null],
    ["REASSIGNED", "moved", "moved", 3600],
    ["RETIMED", "later", "later", 7200],
  ];
  expect(await changes(null)).toEqual(all);
  expect(await changes(["RETIMED", "REMOVED"])).toEqual([all[1], all[5]]);
  expect((await compare(base, other, "changeCounts { kind count }")).changeCounts).toEqual(
    all.map(([kind]) => ({ kind, count: 1 })),
  );
  expect(await compare(base, base, "changeCounts { kind } costs { delta { change } }")).toEqual({
    changeCounts: [],
    costs: [{ delta: { change: 0 } }, { delta: { change: 0 } }],
  });
});

test("a run that does not exist is named", async () => {
  expect(await server.error('{ compareRuns(base: "1", other: "999") { shipmentsMatchedBy } }')).toMatchObject(
    { code: "NOT_FOUND", message: 'There is no run "999".' },
  );
});
