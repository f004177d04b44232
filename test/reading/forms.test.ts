import { beforeAll, describe, expect, test } from "vitest";
import { fingerprintRequest, fingerprintResponse } from "../../src/tours/fingerprint.js";
import { rowCounts } from "../support/databases.js";
import { tourgraph } from "../support/processes.js";
import { form, formsIn, sample } from "../support/samples.js";
import { useServer } from "../support/server.js";

describe("forms/same", () => {
  const server = useServer();
  const { response, request } = sample();
  let id = "";
  beforeAll(async () => {
    id = await server.store(response);
  });

  test.each(formsIn("same"))(
    "%s is the same run through POST /runs, and gives the response back",
    async (name) => {
      expect(await server.post(form(`same/${name}`))).toMatchObject({
        httpStatus: 200,
        id,
        created: false,
        status: "CURRENT",
        findings: [],
      });
      const alone = await server.store(form(`same/${name}`), { plan: name });
      const bringsRequest = ["with-request.json", "app-export.zip"].includes(name);
      expect(await server.run(alone, "response request")).toEqual({
        response,
        request: bringsRequest ? request : null,
      });
    },
  );

  test.each(formsIn("same").filter((name) => /\.json$/.test(name) && !/utf/.test(name)))(
    "%s is the same run through ingestRun",
    async (name) => {
      expect(await server.ingest({ response: JSON.parse(form(`same/${name}`)) })).toEqual({
        created: false,
        run: { id },
      });
    },
  );

  test("all are the same run through ingest", async () => {
    const { code, stdout } = await tourgraph(["ingest", "--json", "test/forms/same"], {
      env: { DATABASE_URL: server.url },
    });
    expect(code).toBe(0);
    expect(stdout.trim().split("\n").map(JSON.parse)).toEqual(
      formsIn("same").map((name) => ({
        file: `test/forms/same/${name}`,
        id,
        created: false,
        status: "CURRENT",
        warnings: expect.any(Array),
      })),
    );
  });

  test("fingerprints stay as they were released, or stored runs would no longer be found", () => {
    expect(
      [fingerprintResponse(response), fingerprintRequest(request)].map((hash) => hash.slice(0, 8)),
    ).toEqual(["960bd045", "cbbbfbc0"]);
  });
});

describe("forms/stored", () => {
  const server = useServer();
  const stored = async (name, fields) => server.run(await server.store(form(`stored/${name}.json`)), fields);

  test.each(formsIn("stored"))("%s comes back as it went in", async (name) => {
    expect(await stored(name.replace(".json", ""), "response")).toEqual({
      response: JSON.parse(form(`stored/${name}`)),
    });
  });

  test("validate-only is unsolved, and keeps an index of 0", async () => {
    expect(
      await stored(
        "validate-only",
        "status validationErrors { code fields { name index key subField { name index } } }",
      ),
    ).toEqual({
      status: "UNSOLVED",
      validationErrors: [
        {
          code: 2805,
          fields: [{ name: "shipments", index: 0, key: null, subField: { name: "deliveries", index: 1 } }],
        },
      ],
    });
  });

  test("all-skipped is current", async () => {
    expect(await stored("all-skipped", "status routes { used } skippedShipments { index }")).toEqual({
      status: "CURRENT",
      routes: [{ used: false }],
      skippedShipments: [{ index: 0 }, { index: 1 }],
    });
  });

  test("newer-api gives an unknown reason by its number", async () => {
    const { skippedShipments } = await stored("newer-api", "skippedShipments { reasons { code } }");
    expect(skippedShipments[0].reasons[1].code).toBe("99");
  });

  test("edited-distance has a finding", async () => {
    expect((await stored("edited-distance", "findings { path message }")).findings).toEqual([
      { path: "routes[1].metrics.travelDistanceMeters", message: "20,000 reported, 24,000 summed." },
    ]);
  });

  test("largest-load keeps every digit", async () => {
    const { routes } = await stored("largest-load", "routes { visits { loadDemands { amount } } }");
    expect(routes[2].visits[0].loadDemands[0].amount).toBe("-9007199254740993");
  });
});

describe("forms/refused", () => {
  const server = useServer();
  const REFUSALS = {
    "a-request.json": [/This is a request; give the response, and pass this with --request/],
    "api-error.json": [/error from the API.*Request contains an invalid argument/],
    "operation-not-done.json": [/operation has not finished/],
    "other-api.json": [/not an OptimizeToursResponse/, "routes"],
    "unrelated.json": [/not an OptimizeToursResponse/],
    "empty.json": [/not an OptimizeToursResponse/],
    "cut-short.json": [/JSON ends early, at line 42, column 21/],
    "bad-duration.json": [/"ten minutes".*"600s"/, "routes[1].transitions[2].travelDuration"],
    "time-without-zone.json": [/has no time zone/, "routes[1].visits[1].startTime"],
    "negative-index.json": [/found -1/, "routes[1].visits[1].shipmentIndex"],
    "vehicle-twice.json": [/vehicle 1 has two routes/, "routes[2].vehicleIndex"],
    "nul-in-label.json": [/character that Postgres cannot store/, "routes[2].vehicleLabel"],
    "wrong-request.json": [
      /does not belong to this response: it has 2 shipments, and the response names shipment 3/,
      "request",
    ],
  };

  test.each(formsIn("refused"))("%s is refused, and nothing is stored", async (name) => {
    const [message, path = null] = REFUSALS[name];
    const { httpStatus, error } = await server.post(form(`refused/${name}`));
    expect({ httpStatus, error }).toEqual({
      httpStatus: 400,
      error: { code: "BAD_USER_INPUT", message: expect.stringMatching(message), path },
    });
    expect(await rowCounts(server.url)).toEqual({});
  });

  test("the mutation gives the same code and path", async () => {
    const response = JSON.parse(form("refused/bad-duration.json"));
    const error = await server.error(
      "mutation ($response: JSON!) { ingestRun(input: { response: $response }) { created } }",
      { response },
    );
    expect(error).toMatchObject({ code: "BAD_USER_INPUT", path: "routes[1].transitions[2].travelDuration" });
  });
});
