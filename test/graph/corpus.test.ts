import { describe, expect, test } from "vitest";
import { canonical, Request, Response } from "../support/googleMessages.js";
import { corpusCase, corpusCases } from "../support/samples.js";
import { useServer } from "../support/server.js";
import { expectedGraph, GRAPH } from "./expectedGraph.js";

describe.skipIf(corpusCases.length === 0)("real results, from TOURGRAPH_CORPUS", () => {
  const server = useServer();
  const stored = async (name, fields) =>
    server.run(await server.store(corpusCase(name), { plan: name }), fields);

  test.each(corpusCases)("%s matches its file, value by value", async (name) => {
    const file = corpusCase(name);
    const response = canonical(Response, file.response);
    const request = file.request && canonical(Request, file.request);
    expect(await stored(name, "response request")).toEqual({ response, request: request ?? null });
    expect(await stored(name, GRAPH)).toMatchObject(expectedGraph(response, request));
  });

  test.each(corpusCases)("%s has findings only where it was edited", async (name) => {
    // Its routes were edited to show a negative wait, and its totals were not.
    const edited = {
      "negative-wait": ["travelDuration", "waitDuration"].map((field) => ({
        path: `metrics.aggregatedRouteMetrics.${field}`,
      })),
    };
    expect((await stored(name, "findings { path }")).findings).toEqual(edited[name] ?? []);
  });

  test("city-day", async () => {
    const { routes, metrics } = await stored("city-day", GRAPH);
    expect([routes.length, routes.flatMap((route) => route.visits).length]).toEqual([8, 279]);
    expect(metrics).toMatchObject({
      aggregatedRouteMetrics: { travelDistanceMeters: 249_132 },
      skippedMandatoryShipmentCount: 7,
      totalCost: expect.closeTo(13083.1153, 4),
    });
  });

  test("skipped, whose route reports nothing but its total duration", async () => {
    const { routes } = await stored("skipped", GRAPH);
    expect(routes[0].metrics).toMatchObject({ totalDuration: 28_800, performedShipmentCount: 4 });
  });

  test("mostly-unused", async () => {
    const { all, used } = await stored("mostly-unused", "all: routes { id } used: routes(used: true) { id }");
    expect([used.length, all.length]).toEqual([86, 867]);
  });
});
