import { expect, test } from "vitest";
import { demoHistory } from "../../src/demo/history.js";
import { findContradictions } from "../../src/tours/findings/findContradictions.js";
import { sample, withVisits } from "../support/samples.js";

const set = (object, fields) => Object.assign(object, fields);

test("the sample has none, though it has a negative wait", () => {
  expect(findContradictions(sample())).toEqual([]);
});

test("the demo's history has none, and has all that it promises", () => {
  const results = [...demoHistory()].map(({ result }) => JSON.parse(JSON.stringify(result)));
  expect(results.flatMap(findContradictions)).toEqual([]);
  const routes = results.flatMap(({ response }) => response.routes);
  expect(routes.some((route) => route.breaks?.[0].startTime > route.vehicleEndTime)).toBe(true);
  expect(routes.some((route) => Number.parseFloat(route.metrics?.waitDuration) > 0)).toBe(true);
  expect(routes.some((route) => !route.visits)).toBe(true);
});

test("rounding in costs is none", () => {
  expect(findContradictions(sample(({ routes }) => set(routes[1], { routeTotalCost: 56.000002 })))).toEqual(
    [],
  );
});

test.each([
  [
    "METRIC_MISMATCH",
    "routes[1].metrics.waitDuration",
    ({ routes }) => set(routes[1].metrics, { waitDuration: "61s" }),
  ],
  [
    "METRIC_MISMATCH",
    "routes[1].metrics.maxLoads.weight_kg",
    ({ routes }) => set(routes[1].metrics.maxLoads.weight_kg, { amount: "1" }),
  ],
  ["METRIC_MISMATCH", "metrics.usedVehicleCount", ({ metrics }) => set(metrics, { usedVehicleCount: 3 })],
  [
    "METRIC_MISMATCH",
    "metrics.aggregatedRouteMetrics.performedShipmentCount",
    ({ metrics }) => set(metrics.aggregatedRouteMetrics, { performedShipmentCount: 9 }),
  ],
  ["COST_MISMATCH", "routes[2].routeTotalCost", ({ routes }) => set(routes[2], { routeTotalCost: 13 })],
  [
    "METRIC_MISMATCH",
    "metrics.skippedMandatoryShipmentCount",
    ({ metrics }) => set(metrics, { skippedMandatoryShipmentCount: 9 }),
  ],
  ["COST_MISMATCH", "metrics.totalCost", ({ metrics }) => set(metrics, { totalCost: 150 })],
  ["TRANSITION_COUNT", "routes[1].transitions", ({ routes }) => routes[1].transitions.pop()],
  [
    "BROKEN_TIMELINE",
    "routes[1].visits[1].startTime",
    ({ routes }) => set(routes[1].visits[1], { startTime: "2026-03-02T08:05:00Z" }),
  ],
  [
    "BROKEN_TIMELINE",
    "routes[2].transitions[0].totalDuration",
    ({ routes }) => set(routes[2].visits[0], { startTime: "2026-03-02T08:51:00Z" }),
  ],
  [
    "BROKEN_LOAD_SEQUENCE",
    "routes[1].transitions[2].vehicleLoads.weight_kg",
    ({ routes }) => set(routes[1].visits[1].loadDemands.weight_kg, { amount: "-99" }),
  ],
  ["VISITED_TWICE", "routes[2].visits[0]", ({ routes }) => set(routes[2].visits[0], { shipmentIndex: 1 })],
  [
    "VISITED_AND_SKIPPED",
    "skippedShipments[0]",
    ({ skippedShipments }) => set(skippedShipments[0], { index: 3 }),
  ],
  ["SKIPPED_TWICE", "skippedShipments[1]", ({ skippedShipments }) => skippedShipments.push({ index: 2 })],
  ["DELIVERY_BEFORE_PICKUP", "routes[1].visits[2]", ({ routes }) => routes[1].visits.reverse()],
  [
    "LABEL_MISMATCH",
    "routes[2].visits[0].shipmentLabel",
    (_, { model }) => set(model.shipments[3], { label: "other" }),
  ],
  ["LABEL_MISMATCH", "routes[0].vehicleLabel", (_, { model }) => set(model.vehicles[0], { label: "other" })],
])("%s at %s", (code, path, change) => {
  expect(findContradictions(sample(change))).toContainEqual(expect.objectContaining({ code, path }));
});

test("their number is capped, and the last says so", () => {
  const result = withVisits(300);
  for (const shipment of result.request.model.shipments) shipment.label = "other";
  const findings = findContradictions(result);
  expect([findings.length, findings.at(-1).code]).toEqual([100, "MORE_FINDINGS"]);
});
