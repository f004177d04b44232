import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { tourgraph } from "../support/processes.js";
import { form, sample, withVisits } from "../support/samples.js";
import { useServer } from "../support/server.js";

const server = useServer();
const download = async (id, format) =>
  Buffer.from(await (await server.fetch(`/runs/${id}.${format}`)).arrayBuffer()).toString();

test("JSON is the response, also across batches and without routes", async () => {
  for (const response of [
    withVisits(4500).response,
    JSON.parse(form("stored/validate-only.json")),
    { routes: [{}] },
  ]) {
    expect(JSON.parse(await download(await server.store(response), "json"))).toEqual(response);
  }
});

test("CSV has a row for each visit and each skipped shipment, and is made for Excel", async () => {
  const id = await server.store(sample(), { orderIdSeparator: "," });
  const text = await download(id, "csv");
  expect(text).toMatch(/^\uFEFFrun_id,[^\n]*,load_volumeMm3,load_weight_kg\r\n/);
  expect(parse(text, { bom: true, columns: true })).toMatchObject([
    {
      run_id: id,
      vehicle_label: "Camionnette é1",
      visit_type: "pickup",
      start_time: "2026-03-02T08:10:00Z",
      end_time: "2026-03-02T08:15:00Z",
      latitude: "48.88",
      load_weight_kg: "50",
    },
    {
      order_ids: "ORD-101; ORD-102",
      place_id: "place-shop",
      latitude: "",
      load_weight_kg: "-100",
      load_volumeMm3: "",
    },
    { position: "2", lateness_seconds: "600" },
    { vehicle_label: "truck-2", load_volumeMm3: "-3000000000" },
    {
      status: "SKIPPED",
      order_ids: "ORD-103",
      latitude: "48.7",
      skip_reasons: "DEMAND_EXCEEDS_VEHICLE_CAPACITY",
      vehicle_label: "",
      load_weight_kg: "5000",
    },
  ]);
});

test("in CSV a label stays text, and a load stays a number", async () => {
  const labels = ["=1+1", "-5", "+a", "@a", "\t=a", " =a", 'a,"b"\n=c', "a;=b"];
  const visits = labels.map((shipmentLabel, shipmentIndex) => ({
    shipmentIndex,
    shipmentLabel,
    loadDemands: { "=kg": { amount: "-5" } },
  }));
  const text = await download(await server.store({ routes: [{ visits }] }), "csv");
  const rows = parse(text, { bom: true, columns: true });
  expect(rows.map((row) => row.shipment_label)).toEqual([
    "'=1+1",
    "'-5",
    "'+a",
    "'@a",
    "'\t=a",
    "' =a",
    'a,"b"\n=c',
    "a;=b",
  ]);
  expect(rows.map((row) => row["load_=kg"])).toEqual(Array(8).fill("-5"));
  expect(text).toContain('"a;=b"');
});

test("GeoJSON has routes and stops, and joins transitions where a route has no line", async () => {
  // (38.5, -120.2) to (40.7, -120.95), then on to (43.252, -126.453).
  const legs = ["_p~iF~ps|U_ulLnnqC", "_flwFn`faV_mqNvxq`@"];
  const result = sample(({ routes }) => {
    for (const [index, points] of legs.entries()) routes[2].transitions[index].routePolyline = { points };
  });
  const id = await server.store(result);
  const { type, features } = JSON.parse(await download(id, "geojson"));
  expect(type).toBe("FeatureCollection");
  expect(features.map((feature) => [feature.id, feature.geometry?.coordinates])).toEqual([
    [
      `${id}-r1`,
      [
        [2.35, 48.9],
        [2.33, 48.88],
        [2.29, 48.85],
      ],
    ],
    [`${id}-r1-v0`, [2.33, 48.88]],
    [`${id}-r1-v1`, undefined],
    [`${id}-r1-v2`, [2.29, 48.85]],
    [
      `${id}-r2`,
      [
        [-120.2, 38.5],
        [-120.95, 40.7],
        [-126.453, 43.252],
      ],
    ],
    [`${id}-r2-v0`, [2.5, 48.95]],
  ]);
});

test.each(["json", "csv", "geojson", "svg"])("the command writes the same %s", async (format) => {
  const id = await server.store(sample());
  expect(await tourgraph(["export", id, "--format", format], { env: { DATABASE_URL: server.url } })).toEqual({
    code: 0,
    stdout: await download(id, format),
    stderr: "",
  });
});

test.each(["999999.csv", "x.json", "1.pdf", "1", "%0d%0a.svg"])("/runs/%s is not found", async (file) => {
  const response = await server.fetch(`/runs/${file}`);
  expect([response.status, (await response.json()).error.code]).toEqual([404, "NOT_FOUND"]);
});
