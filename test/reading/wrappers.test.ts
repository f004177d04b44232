import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../src/settings.js";
import { readOneResult } from "../../src/tours/readResults.js";
import { form, sample } from "../support/samples.js";

const { response, request } = sample();
const bytesOf = (value) => Buffer.from(value instanceof Uint8Array ? value : JSON.stringify(value));
const read = (value) => readOneResult({ response: bytesOf(value) }, DEFAULT_LIMITS);

test.each([
  { routes: [{ vehicleLabel: "van-1" }] },
  { validationErrors: [{ code: 12 }] },
  { search_mode: "RETURN_FAST", options: { considerRoadTraffic: true } },
  { summary: { metrics: { usedVehicleCount: 2 } }, meta: { requestLabel: "x" }, requestLabel: "x" },
  { request: { url: "/optimize" }, note: "{not JSON", error: { message: "the first attempt failed" } },
])("an envelope's own fields %j do not hide its response", async (fields) => {
  expect(await read({ ...fields, response })).toEqual({ response });
});

test.each([
  ["beside the response's fields", { ...response, request }],
  ["spread beside the response", { ...request, id: 7, response }],
  ["in a pair", [request, response]],
  [
    "in a zip, as text files beside a README",
    zipSync({
      "response.txt": bytesOf(response),
      "request.txt": bytesOf(request),
      README: Buffer.from("Hello"),
    }),
  ],
  ["in a zip within a zip", zipSync({ "monday.zip": form("same/app-export.zip") })],
])("a request is found %s", async (_, input) => {
  expect(await read(input)).toEqual({ response, request });
});

test("a label alone is what VALIDATE_ONLY gives for a valid request", async () => {
  expect(await read([{ requestLabel: "x", routes: [], metrics: null }, null, null])).toEqual({
    response: { requestLabel: "x" },
  });
});
