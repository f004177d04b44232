import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { sample } from "../support/samples.js";
import { useServer } from "../support/server.js";

const server = useServer();
const STATS = `query ($id: ID!, $groupBy: RouteGrouping) { visitStats(filter: { route: { run: { ids: [$id] } } }, groupBy: $groupBy) {
  groups { key { periodStart } aggregate { loads { delivered } } } } }`;
const visiting = (...times) =>
  server.store({
    routes: [
      {
        visits: times.map((startTime, shipmentIndex) => ({
          startTime,
          shipmentIndex,
          loadDemands: { kg: { amount: -1 } },
        })),
      },
    ],
  });

test.each([
  ["Atlantic/Azores", "DAY", "2026-10-25T00:00:00Z", "2026-10-26T00:59:59Z", "midnight comes twice"],
  ["America/Havana", "MONTH", "2026-11-01T04:00:00Z", "2026-12-01T04:59:59Z", "midnight comes twice"],
  [
    "America/Santiago",
    "DAY",
    "2026-04-05T04:00:00Z",
    "2026-04-06T03:59:59Z",
    "the hour before midnight comes twice",
  ],
  [
    "America/Santiago",
    "DAY",
    "2026-09-06T04:00:00Z",
    "2026-09-07T02:59:59Z",
    "the hour after midnight is left out",
  ],
  [
    "America/Nuuk",
    "DAY",
    "2026-03-29T01:00:00Z",
    "2026-03-30T00:59:59Z",
    "the hour before midnight is left out",
  ],
  ["PST", "DAY", "2026-07-01T07:00:00Z", "2026-07-02T06:59:59Z", "an abbreviation is read rightly"],
  ["cet", "DAY", "2026-06-30T22:00:00Z", "2026-07-01T21:59:59Z", "an abbreviation is read rightly"],
])("in %s, a %s lasts from %s to %s: %s", async (timeZone, period, first, last) => {
  const shifted = (time, ms) => new Date(Date.parse(time) + ms).toISOString();
  const id = await visiting(shifted(first, -1), first, shifted(first, 1_800_000), last, shifted(last, 1000));
  const { groups } = (await server.query(STATS, { id, groupBy: { period, timeZone } })).visitStats;
  expect(groups.map(({ aggregate }) => aggregate.loads[0].delivered)).toEqual(["1", "3", "1"]);
  expect(groups[1].key.periodStart).toBe(first);
});

test.each(["BST", "bst", "AST", "NST", "ART", "SST"])("%s is refused", async (timeZone) => {
  expect(await server.error(STATS, { id: "1", groupBy: { period: "DAY", timeZone } })).toMatchObject({
    code: "BAD_USER_INPUT",
    message: expect.stringMatching(/can mean several places/),
  });
  expect((await server.fetch(`/runs/1.svg?timeZone=${timeZone}`)).status).toBe(400);
});

test.each([
  ["UTC", "2026-10-25T00:30:00Z", "2026-10-25T01:30:00.250Z"],
  ["Europe/Amsterdam", "2026-10-25T02:30:00+02:00", "2026-10-25T02:30:00.250+01:00"],
  ["Europe/London", "2026-10-25T01:30:00+01:00", "2026-10-25T01:30:00.250+00:00"],
  ["America/St_Johns", "2026-10-24T22:00:00-02:30", "2026-10-24T23:00:00.250-02:30"],
])("exports write times in %s", async (zone, ...times) => {
  const id = await visiting("2026-10-25T00:30:00Z", "2026-10-25T01:30:00.250Z");
  const download = (format) => server.fetch(`/runs/${id}.${format}?timeZone=${zone}`);
  expect(parse(await (await download("csv")).text(), { columns: true }).map((row) => row.start_time)).toEqual(
    times,
  );
  const { features } = await (await download("geojson")).json();
  expect(features.slice(1).map(({ properties }) => properties.startTime)).toEqual(times);
});

test("a visit's end is in the zone too", async () => {
  const csv = await (
    await server.fetch(`/runs/${await server.store(sample())}.csv?timeZone=Asia/Kolkata`)
  ).text();
  expect(parse(csv, { columns: true })[0].end_time).toBe("2026-03-02T13:45:00+05:30");
});
