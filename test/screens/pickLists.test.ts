import { beforeAll, expect, test } from "vitest";
import { at, day } from "../support/days.js";
import { sample } from "../support/samples.js";
import { useServer } from "../support/server.js";

const server = useServer();
const LONG = "é😀".repeat(60);
const KEYS = ["Évry 100%", "e\u0301vry_2", "evry\\3", "ΟΔΟΣ", "İzmir", "Straße"];

beforeAll(async () => {
  await server.store(day("09 07:00", [["A-gone", "09 08:00"]]), { plan: KEYS[0], tag: "old=yes" });
  for (const [index, plan] of KEYS.entries()) {
    const stops = ["A-2", "A-10", "a-1", "A%", `${LONG}${index % 2}`, `${LONG}x`].map((label) => [
      label,
      "02 08:00",
    ]);
    const response = day(`0${2 + (index % 2)} 07:00`, stops);
    response.routes.push({ vehicleIndex: 1, vehicleLabel: plan }, { vehicleIndex: 2 });
    await server.ingest({
      response,
      plan,
      tags: [
        { key: "depot", value: ["west", "East", "north"][index % 3] },
        { key: "a", value: "" },
      ],
    });
  }
  await server.store(
    sample((response) => {
      response.metrics.totalCost += 100;
    }),
  );
});

test("plans come latest first, then by key, a page at a time", async () => {
  const query =
    "query ($after: String) { plans(first: 2, after: $after) { nodes { key } pageInfo { hasNextPage endCursor } } }";
  const byDay = [1, 0].flatMap((odd) => KEYS.filter((_, index) => index % 2 === odd).sort());
  expect((await server.pages(query, (data) => data.plans)).map(({ key }) => key)).toEqual(byDay);
  expect(
    await server.query(
      `{ plans(filter: { statuses: [CURRENT, SUPERSEDED] }, first: 1) { totalCount nodes { key current { id } } } }`,
    ),
  ).toEqual({
    plans: { totalCount: 6, nodes: [{ key: KEYS[0], current: { id: "2" } }] },
  });
});

test.each([
  ["éVRY", [0, 1]],
  ["E\u0301V", [0, 1]],
  ["EVRY", [2]],
  ["%", [0]],
  ["y_", [1]],
  ["\\", [2]],
  ["οδος", [3]],
  ["izm", [4]],
  ["STRAẞE", [5]],
  ["\0", []],
])("the search %j", async (search, indices) => {
  const { plans, vehicleLabels } = await server.query(
    "query ($search: String) { plans(search: $search) { nodes { key } } vehicleLabels(search: $search) }",
    { search },
  );
  const expected = indices.map((index) => KEYS[index]).sort();
  expect([plans.nodes.map(({ key }) => key).sort(), vehicleLabels]).toEqual([expected, expected]);
});

test("vehicle labels and tags are sorted, each once, of the runs that match", async () => {
  expect(
    await server.query(
      `{ vehicleLabels(filter: { startTime: { from: "${at("03 00:00")}" } }, first: 3) tagValues { key values } }`,
    ),
  ).toEqual({
    vehicleLabels: ["Straße", KEYS[1], "van of 03 07:00"],
    tagValues: [
      { key: "a", values: [""] },
      { key: "depot", values: ["East", "north", "west"] },
    ],
  });
});

test.each([
  ["A", ["A%", "A-10", "A-2"]],
  ["A%", ["A%"]],
  ["A_", []],
  ["", ["A%", "A-10", "A-2"]],
  ["é", [0, 1, "x"].map((end) => LONG + end)],
  [`${LONG}1`, [`${LONG}1`]],
  ["\0", []],
])("order ids by prefix: case %#", async (prefix, orderIds) => {
  expect(
    await server.query("query ($prefix: String!) { orderIds(startsWith: $prefix, first: 3) }", { prefix }),
  ).toEqual({ orderIds });
});

test.each([
  ['tagsIn: [{ key: "depot", values: ["west", "north"] }]', 4],
  ['tagsIn: [{ key: "depot", values: ["west", "north"] }, { key: "depot", values: ["north", "East"] }]', 2],
  ['tagsIn: [{ key: "depot", values: [] }]', 0],
  ["tagsIn: []", 7],
  ['hasFindings: true, requestLabels: ["nord 2026-03-02"]', 1],
  ['hasFindings: false, requestLabels: ["nord 2026-03-02"]', 0],
])("the filter %s", async (filter, totalCount) => {
  expect(await server.query(`{ runs(filter: { ${filter} }) { totalCount } }`)).toEqual({
    runs: { totalCount },
  });
});
