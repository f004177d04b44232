import { expect, test } from "vitest";
import { day } from "../support/days.js";
import { tourgraph } from "../support/processes.js";
import { generated } from "../support/samples.js";
import { useServer } from "../support/server.js";

const server = useServer();
let seed = 0;
const results = (count) => Array.from({ length: count }, () => generated({ seed: seed++ }));
const at = (hour) => ({ solvedAt: `2026-03-01T${hour}:00:00Z` });
const current = async (key) =>
  (await server.query(`{ plan(key: "${key}") { current { id } } }`)).plan.current.id;
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test("a plan solved as A, then B, then A again is A, whichever of the three is retried", async () => {
  const [a, b] = results(2);
  const solves = [
    [a, at(10)],
    [b, at(11)],
    [a, at(12)],
  ].map(
    ([body, time]) =>
      () =>
        server.post(body, { plan: "aba", ...time }),
  );
  const { id } = await solves[0]();
  await solves[1]();
  expect(await solves[2]()).toMatchObject({ id, created: false, status: "CURRENT", warnings: [] });
  for (const retry of [...solves, () => server.post(b, { plan: "aba" })]) {
    await retry();
    expect(await current("aba")).toBe(id);
  }
});

test("a current run that comes again is not published again, which would outrank a mid-day re-plan", async () => {
  const morning = day("02 08:00", [["M", "02 15:00"]]);
  await server.store(morning, { plan: "morning", ...at(10) });
  const rest = await server.store(day("02 13:00", [["M", "02 14:00"]]), { plan: "rest", ...at(11) });
  expect((await server.post(morning, { plan: "morning", ...at(12) })).warnings).toEqual(
    matching(/solvedAt did not apply/),
  );
  expect(await server.query('{ orderRouting(orderId: "M") { run { id } } }')).toEqual({
    orderRouting: { run: { id: rest } },
  });
});

test("a retry undoes no rollback, and neither a tie nor a draft publishes", async () => {
  const [a, b] = results(2);
  const id = await server.store(a, { plan: "back", ...at(10) });
  await server.store(b, { plan: "back", ...at(11) });
  expect((await server.post(a, { plan: "back", ...at(11) })).status).toBe("SUPERSEDED");
  expect((await server.post(a, { plan: "back", draft: "true", ...at(12) })).status).toBe("SUPERSEDED");
  await server.query(`mutation { publishRun(id: "${id}") { id } }`);
  await server.store(b, { plan: "back", ...at(11) });
  expect(await current("back")).toBe(id);
});

test("a run that is stored but superseded is warned of, at every door", async () => {
  const [newer, older] = results(2);
  const id = await server.store(newer, { plan: "late", ...at(12) });
  const options = { plan: "late", ...at(10) };
  const { warnings } = await server.post(older, options);
  expect(warnings).toEqual(
    matching(`superseded: run ${id} of its plan was published later, at 2026-03-01T12:00:00Z`),
  );

  const mutation = "mutation ($input: IngestRunInput!) { ingestRun(input: $input) { warnings } }";
  expect(await server.query(mutation, { input: { ...older, ...options } })).toEqual({
    ingestRun: { warnings },
  });
  const ingest = (...flags) =>
    tourgraph(["ingest", "-", "--plan", "late", ...flags], {
      env: { DATABASE_URL: server.url },
      input: JSON.stringify(older),
    });
  expect(JSON.parse((await ingest("--json")).stdout).warnings).toEqual(warnings);
  expect(await ingest()).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`warning: ${warnings[0]}`),
  });
});

test.each([
  [
    { draft: "true", orderIdSeparator: ",", ...at(10) },
    { draft: "true", orderIdSeparator: ",", ...at(10) },
    [],
  ],
  [{ orderIdSeparator: ",", ...at(10) }, { tag: "a=b" }, []],
  [{}, { draft: "true" }, [/draft did not apply/]],
  [{ draft: "true" }, {}, [/stays a draft/]],
  [
    at(10),
    { ...at(11), orderIdSeparator: "," },
    [/solvedAt did not apply: it stays 2026-03-01T10:00:00Z/, /orderIdSeparator did not/],
  ],
])("stored with %j, then with %j", async (first, second, expected) => {
  const [result] = results(1);
  expect((await server.post(result, first)).warnings).toEqual([]);
  expect((await server.post(result, second)).warnings).toEqual(matching(...expected));
});

test("a response that is current twice is warned of", async () => {
  const [result] = results(1);
  const bare = await server.store(result);
  expect((await server.post(result, { plan: "draft", draft: "true" })).warnings).toEqual([]);
  const { id, warnings } = await server.post(result.response, { plan: "copy" });
  expect(warnings).toEqual(matching(`run ${bare} .no plan., and so counts twice`));
  expect((await server.post(result)).warnings).toEqual(matching(`run ${id} .plan "copy"`));
});
