// A vehicle's day is read in one statement. An hour more, and it takes the plain way, which says what the answer must be.
import { getNamedType, isLeafType } from "graphql";
import { beforeAll, expect, test } from "vitest";
import { Random } from "../../src/demo/random.js";
import { buildSchema } from "../../src/resolvers/schema.js";
import { generateQuery } from "../support/generateQuery.js";
import { sample } from "../support/samples.js";
import { statementsOf, useServer } from "../support/server.js";

const server = useServer({ TOURGRAPH_MAX_ALIASES: "10000", TOURGRAPH_MAX_FIELDS: "10000" });
const schema = buildSchema();
const [A_DAY, LONGER] = ["2026-03-03T01:00:00Z", "2026-03-03T02:00:00Z"];
const dayOf = (body) =>
  `routes(filter: { vehicleLabels: ["van"], vehicleStartTime: { from: "2026-03-02T00:00:00Z", to: "${A_DAY}" } }) { nodes { ${body} } }`;

beforeAll(async () => {
  const labelled = sample((response, request) => {
    for (const route of response.routes) route.vehicleLabel = "van";
    for (const vehicle of request.model.vehicles) vehicle.label = "van";
  });
  await server.store(labelled, { plan: "sample" });
  const route = { vehicleLabel: "van", vehicleStartTime: "2026-03-02T07:00:00Z" };
  const visits = [
    "0001-01-01T00:00:00Z",
    undefined,
    "2026-03-02T08:00:00.12Z",
    "2026-03-02T08:00:00.000001Z",
  ].map((startTime, shipmentIndex) => ({
    startTime,
    shipmentIndex,
    shipmentLabel: ['"\\\n😀', "null", "2026-03-02T08:00:00", ""][shipmentIndex],
    detour: "0.000000001s",
    loadDemands: { ["__proto__"]: { amount: "-9223372036854775807" } },
  }));
  const transitions = [{ travelDistanceMeters: 0.1 + 0.2 }, { travelDistanceMeters: 1e100 }];
  await server.store({
    routes: [
      { ...route, visits, transitions },
      { ...route, vehicleIndex: 1 },
    ],
  });
});

async function bothWays(query, variables) {
  const answers = [];
  const counts = [];
  for (const text of [query, query.replace(A_DAY, LONGER)])
    counts.push((await statementsOf(async () => answers.push(await server.graphql(text, variables)))).length);
  expect(JSON.stringify(answers[0].data), query).toBe(JSON.stringify(answers[1].data));
  return { counts, data: answers[0].data };
}

/** Every field that needs no statement of its own, so many links deep. */
function everything(type, depth) {
  const fields = Object.values(type.getFields()).flatMap(({ name, type }) => {
    const inner = getNamedType(type);
    if (isLeafType(inner)) return name;
    const isLink = inner.getInterfaces().length > 0;
    if (/^(route|run|orders|skipped|visits|pickup|delivery)$/.test(name) || (isLink && depth === 0))
      return [];
    return `${name} { ${everything(inner, depth - Number(isLink))} }`;
  });
  return fields.join(" ");
}

test("every field of every list of a route comes in one statement, and is the same", async () => {
  const lists = ["visits", "transitions", "breaks", "routeCosts", "loadUtilization"].map(
    (name) => `${name} { ${everything(getNamedType(schema.getType("Route").getFields()[name].type), 1)} }`,
  );
  const { counts, data } = await bothWays(`{ ${dayOf(lists.join(" "))} }`);
  expect(data.routes.nodes.map(({ visits }) => visits.length)).toEqual([4, 0, 3, 1]);
  expect(counts[0]).toBe(1);
  expect(counts[1]).toBeGreaterThan(5);
});

test("a list that is too wide, or that leads back up, takes the plain way", async () => {
  for (const fields of [everything(schema.getType("Visit"), 3), "route { id }"]) {
    const { counts } = await bothWays(`{ ${dayOf(`visits { ${fields} }`)} }`);
    expect(counts[0]).toBe(counts[1]);
  }
});

test("generated selections get the same answer", async () => {
  const valuesFor = (name) => ({ first: [1, 3], index: [0, 1] })[name];
  let shortened = 0;
  for (let seed = 0; seed < 250; seed++) {
    const { query, variables } = generateQuery(schema, new Random(seed), valuesFor, {
      root: schema.getType("Route"),
      wrap: dayOf,
    });
    const { counts } = await bothWays(query, variables);
    if (counts[0] < counts[1]) shortened++;
  }
  expect(shortened).toBeGreaterThan(50);
});
