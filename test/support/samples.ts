import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { makeDay } from "../../src/demo/day.js";
import { makeResult } from "../../src/demo/makeResult.js";

export const form = (name) => readFileSync(`test/forms/${name}`);
export const formsIn = (folder) => readdirSync(`test/forms/${folder}`);

/** Three vehicles, two used; four visits; one shipment skipped. test/forms/README.md has more. */
export function sample(change = (_response, _request) => {}) {
  const [response, request] = ["response.json", "request.json"].map((name) => JSON.parse(form(name)));
  change(response, request);
  return { response, request };
}

/** A result that obeys the solver's arithmetic, as plain JSON. */
export function generated({
  vans = 3,
  ordersPerVan = 5,
  start = "2026-03-02T07:00:00Z",
  idleVans = 0,
  ...options
} = {}) {
  const day = makeDay({
    seed: 1,
    label: "generated",
    depot: { latitude: 52.35, longitude: 4.89 },
    shiftStart: Date.parse(start),
    vans: Array.from({ length: vans }, (_, index) => `van-${index}`),
    ordersPerVan,
    firstOrderNumber: 0,
    pickupShare: 0.2,
    oversizeShare: 0.1,
    ...options,
  });
  return JSON.parse(JSON.stringify(makeResult(day, idleVans)));
}

/** Exactly this many visits, a hundred to a route. */
export function withVisits(count, options = {}) {
  return generated({ vans: count / 100, ordersPerVan: 100, pickupShare: 0, oversizeShare: 0, ...options });
}

const CORPUS = process.env.TOURGRAPH_CORPUS;

/** Real results, which are not part of the repository. */
export const corpusCases =
  CORPUS && existsSync(CORPUS)
    ? readdirSync(CORPUS).filter((name) => existsSync(join(CORPUS, name, "response.json")))
    : [];

export function corpusCase(name) {
  const read = (file) =>
    existsSync(join(CORPUS, name, file))
      ? JSON.parse(readFileSync(join(CORPUS, name, file), "utf8"))
      : undefined;
  return { response: read("response.json"), request: read("request.json") };
}
