// What general serializers, warehouses and consoles write.
import { expect, test } from "vitest";
import { corpusCase, corpusCases, form, sample } from "../support/samples.js";
import { useServer } from "../support/server.js";

const server = useServer();
const stored = async (name, fields) =>
  server.run(await server.store(form(`clients/${name}`), { plan: name }), fields);

test.each(["php.json", "csharp.json", "bigquery-times.json", "bigquery-maps.json"])(
  "%s is the clean run",
  async (name) => {
    expect(await stored(name, "response findings { code }")).toEqual({
      response: sample().response,
      findings: [],
    });
  },
);

test("go.json is the clean run, with its request", async () => {
  expect(await stored("go.json", "response request")).toEqual(sample());
  expect(
    await stored(
      "go.json",
      "shipment(index: 1) { delivery { location { placeId } } } vehicle(index: 2) { startLocation { latitude } }",
    ),
  ).toEqual({
    shipment: { delivery: { location: { placeId: "place-shop" } } },
    vehicle: { startLocation: { latitude: 48.9 } },
  });
});

test("csharp-unset-values.json has no zeros for what is unset", async () => {
  const { response, ...run } = await stored(
    "csharp-unset-values.json",
    "response shipments { nodes { penaltyCost } } vehicles { loadLimits { maxLoad softMaxLoad } } metrics { skippedMandatoryShipmentCount }",
  );
  expect(run).toEqual({
    shipments: { nodes: [{ penaltyCost: null }, { penaltyCost: null }] },
    vehicles: [{ loadLimits: [{ maxLoad: null, softMaxLoad: "80" }] }],
    metrics: { skippedMandatoryShipmentCount: 1 },
  });
  expect(response.skippedShipments).toEqual([{ index: 1, label: "B", reasons: [{ code: "NO_VEHICLE" }] }]);
});

test("python-reserved-names.json is one run with its REST spelling", async () => {
  const { id, request } = await stored("python-reserved-names.json", "id request");
  expect(request.model).toMatchObject({
    objectives: [{ type: "MIN_DISTANCE" }],
    vehicles: [{ loadLimits: { kg: { startLoadInterval: { min: "1", max: "5" } } } }],
  });
  const rest = String(form("clients/python-reserved-names.json")).replaceAll('_"', '"');
  expect(await server.store(rest, { plan: "python-reserved-names.json" })).toBe(id);
});

test("lower-case-keys.json", async () => {
  expect(
    await stored(
      "lower-case-keys.json",
      "metrics { totalCost } routes { visits { shipmentIndex startTime } }",
    ),
  ).toEqual({
    metrics: { totalCost: 56 },
    routes: [{ visits: [{ shipmentIndex: 4, startTime: "2026-03-02T08:10:00Z" }] }],
  });
});

test("map keys are data, and a field of one's own is no marker", async () => {
  const loadDemands = { Weight_KG: { amount: "1" }, weightkg: { amount: "2" }, HasAmount: {} };
  const response = {
    routes: [
      { hasVisits: false, hasTrafficInfeasibilities: true, visits: [{ loadDemands, hasDetour: "maybe" }] },
    ],
  };
  expect(await server.run(await server.store(response), "response")).toEqual({ response });
});

test.each(corpusCases)("the real result %s is the same run as PHP saves it", async (name) => {
  const file = corpusCase(name);
  const asPhp = JSON.stringify(file, (_, value) =>
    value?.constructor === Object && Object.keys(value).length === 0 ? [] : value,
  );
  expect(await server.store(asPhp, { plan: name })).toBe(await server.store(file, { plan: name }));
});
