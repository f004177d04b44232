// What format1.sql holds: these steps, made against a server of commit 11a9650. Change one, and the dump must be made again.
import { readFileSync } from "node:fs";

const file = (name) => JSON.parse(readFileSync(`test/forms/${name}`, "utf8"));
const sample = { response: file("response.json"), request: file("request.json") };
const at = (hour) => `2026-03-01T${hour}:00:00Z`;
const withoutLoads = JSON.parse(JSON.stringify(sample.response), (key, value) =>
  key === "vehicleLoads" || key === "maxLoads" ? undefined : value,
);
const restSpelling = JSON.parse(
  JSON.stringify(file("clients/python-reserved-names.json")).replace(/"(min|max|type)_"/g, '"$1"'),
);

/** Runs 1 and 2. Their geometry is pruned before the others are stored. */
const PRUNED = [
  [sample, { plan: "pruned" }],
  [file("clients/go.json"), { plan: "pruned go" }],
];

/** Runs 3 and on. */
const WHOLE = [
  [sample, { plan: "north", tag: "depot=north", orderIdSeparator: ",", solvedAt: at(10) }],
  [file("derived/no-metrics.json"), { plan: "north", tag: "depot=north", solvedAt: at(11) }],
  [file("derived/partial-metrics.json"), { plan: "north", draft: "true" }],
  [file("derived/ignored.json"), { tag: "depot=south" }],
  [file("derived/display-names-1.json"), { plan: "names", solvedAt: at(10) }],
  [file("derived/display-names-2.json"), { plan: "names", solvedAt: at(11) }],
  [{ ...sample, response: withoutLoads }, { plan: "no loads" }],
  [file("stored/all-skipped.json"), { plan: "deleted" }],
  [file("stored/validate-only.json"), {}],
  [file("stored/newer-api.json"), { plan: "newer" }],
  [file("stored/largest-load.json"), { plan: "largest" }],
  [file("clients/lower-case-keys.json"), { plan: "lower case" }],
  [file("clients/csharp-unset-values.json"), { plan: "unset values" }],
  [file("clients/go.json"), { plan: "go" }],
  [file("clients/python-reserved-names.json"), { plan: "twins" }],
  [restSpelling, { plan: "twins" }],
];

export const RESULTS = [...PRUNED, ...WHOLE].map(([body, options], index) => ({
  id: String(index + 1),
  body,
  options: { solvedAt: `2026-03-01T12:${10 + index}:00Z`, ...options },
}));

export async function makeHistory(server, pruneGeometry) {
  for (const [index, { body, options }] of RESULTS.entries()) {
    if (index === PRUNED.length) await pruneGeometry();
    await server.store(body, options);
  }
  await server.query(`mutation {
    publishRun(id: "3") { id }
    deleteRun(id: "10")
    linkOrders(runId: "3", links: [{ shipmentIndex: 0, orderIds: ["B", "A"] }, { shipmentIndex: 3, orderIds: [] }]) { id }
    unlabelled: linkOrders(runId: "8", links: [{ shipmentIndex: 1, orderIds: ["C"] }]) { id }
  }`);
}
