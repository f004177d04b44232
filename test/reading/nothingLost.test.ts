import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { form, sample } from "../support/samples.js";
import { useServer } from "../support/server.js";

const server = useServer();

test("unknown fields come back in their place, at every depth", async () => {
  const plant = (value, key = "") => {
    if (Array.isArray(value)) return value.map((item) => plant(item));
    if (typeof value !== "object") return value;
    const planted = Object.fromEntries(
      Object.entries(value).map(([name, item]) => [name, plant(item, name)]),
    );
    const isMap = /(costs|loads|loadDemands|loadLimits)$/i.test(key);
    return isMap ? planted : { ...planted, future_field: { list: [1, null, "é"] }, ["__proto__"]: 0 };
  };
  const { response, request } = sample();
  const result = { response: plant(response), request: plant(request) };
  expect(JSON.stringify(result)).toContain('"amount":"50","future_field"');
  expect(await server.run(await server.store(result), "response request")).toEqual(result);
});

test("an older field is the same in any spelling, and a different value is a different run", async () => {
  const withDetour = (fields) =>
    server.store(sample((response) => Object.assign(response.routes[1], fields)).response);
  const id = await withDetour({ vehicleDetour: "60s" });
  expect(await withDetour({ vehicle_detour: { seconds: "60", nanos: 0 }, endLoads: [] })).toBe(id);
  expect(await withDetour({ vehicleDetour: "61s" })).not.toBe(id);
});

test("text format keeps unknown fields by name, and binary keeps them as bytes", async () => {
  const text = `${form("same/text-format.txtpb")}\n# older\ntotal_cost: 143.5 travel_steps { big: 9007199254740993 } travel_steps < kind: KERB >`;
  const fromText = await server.run(await server.store(text), "response");
  expect(fromText.response).toEqual({
    ...sample().response,
    totalCost: 143.5,
    travelSteps: [{ big: "9007199254740993" }, { kind: "KERB" }],
  });

  const fromBinary = await server.run(
    await server.store(Buffer.concat([form("same/binary.binpb"), Buffer.of(15 << 3, 7)])),
    "response",
  );
  expect(fromBinary.response).toEqual({
    ...sample().response,
    $unknown: [{ number: 15, wireType: 0, base64: "Bw==" }],
  });
});

test("a very long label survives, and is still an order id", async () => {
  const label = `\t\\n\n"🚚${randomBytes(100_000).toString("base64")}`;
  const response = {
    requestLabel: label,
    routes: [{ vehicleLabel: label, visits: [{ shipmentLabel: label }], routeCosts: { [label]: 1 } }],
  };
  const id = await server.store(response);
  expect((await server.run(id, "response")).response).toEqual(response);
  const { orderRouting } = await server.query(
    "query ($id: ID!) { orderRouting(orderId: $id) { run { id } } }",
    { id: label },
  );
  expect(orderRouting.run).toEqual({ id });
});

test("nanoseconds come back in the response, and are cut to microseconds in the graph", async () => {
  const response = {
    routes: [
      { visits: [{ startTime: "2026-03-02T08:00:59.999999999Z", detour: "315576000000.000000001s" }] },
    ],
  };
  expect(await server.run(await server.store(response), "response routes { visits { startTime } }")).toEqual({
    response,
    routes: [{ visits: [{ startTime: "2026-03-02T08:00:59.999999Z" }] }],
  });
});

test("a shipment's index may be two billion", async () => {
  const id = await server.store({
    routes: [{ vehicleIndex: 2_000_000_000, visits: [{ shipmentIndex: 2_147_483_647 }] }],
  });
  expect(await server.run(id, "vehicles { index } shipments { totalCount nodes { index } }")).toEqual({
    vehicles: [{ index: 2_000_000_000 }],
    shipments: { totalCount: 1, nodes: [{ index: 2_147_483_647 }] },
  });
});
