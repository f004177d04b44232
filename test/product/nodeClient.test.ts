import { readFileSync } from "node:fs";
import { protos } from "@googlemaps/routeoptimization";
import { expect, test } from "vitest";
import { sample } from "../support/samples.js";
import { useServer } from "../support/server.js";

const server = useServer();
const { OptimizeToursRequest } = protos.google.maps.routeoptimization.v1;

test("the manual's conversion gives Google's Node client an injected solution with every value", async () => {
  const { response } = sample(({ routes }) => {
    routes[1].transitions[1].waitDuration = "-0.250s";
    routes[1].visits[0].startTime = "2026-03-02T08:10:00.500Z";
  });
  const run = await server.run(await server.store(response), "response");
  const request = {};
  new Function(
    "request",
    "run",
    /function forNodeClient.*?(?=```)/s.exec(readFileSync("docs/forms.md", "utf8"))[0],
  )(request, run);

  const sent = OptimizeToursRequest.decode(
    OptimizeToursRequest.encode(OptimizeToursRequest.fromObject(request)).finish(),
  );
  const id = await server.store({ routes: sent.toJSON().injectedFirstSolutionRoutes });
  expect((await server.run(id, "response")).response.routes).toEqual(response.routes);
});
