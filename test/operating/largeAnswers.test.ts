import { beforeAll, describe, expect, test } from "vitest";
import { Turns } from "../../src/server/threads/turns.js";
import { withVisits } from "../support/samples.js";
import { statementsOf, useServer } from "../support/server.js";

const [threaded, plain] = [useServer(), useServer({ TOURGRAPH_LARGE_ANSWER_CONCURRENCY: "0" })];

test("a large answer is made on another thread, and is the same", async () => {
  const result = withVisits(3000);
  const run = (alias) =>
    `${alias}: run(id: "1") { routes { visits { id startTime shipment { label } transitionBefore { startTime } } } }`;
  const query = `{ ${[..."abcdefgh"].map(run).join(" ")} }`;
  const [answers, lastStatements] = [[], []];
  for (const server of [threaded, plain]) {
    await server.store(result);
    lastStatements.push((await statementsOf(async () => answers.push(await server.query(query)))).at(-1));
  }
  expect(answers[0].h.routes.flatMap(({ visits }) => visits)).toHaveLength(3000);
  expect(answers[0]).toEqual(answers[1]);
  // Only the thread that finishes an answer checks that its runs are still there.
  expect(lastStatements.map((text) => text.startsWith("select count(*)"))).toEqual([false, true]);
});

describe("an answer that would be too large", () => {
  const small = useServer({ TOURGRAPH_MAX_ANSWER_BYTES: "300000" });
  const VISITS = "visits { id shipment { label } }";
  beforeAll(() => small.store(withVisits(3000)));

  test("is refused before its routes are read", async () => {
    const query = `{ runs { nodes { routes { ${VISITS} } } } }`;
    const statements = await statementsOf(async () =>
      expect((await small.error(query)).message).toContain("TOURGRAPH_MAX_ANSWER_BYTES"),
    );
    expect(statements).toEqual([expect.not.stringContaining('"routes"')]);
  });

  test("is not foreseen of routes that are not used, or of visits that are not asked for", async () => {
    const { idle, all } = await small.run(
      "1",
      `idle: routes(used: false) { ${VISITS} } all: routes { used }`,
    );
    expect(idle.length).toBe(all.filter(({ used }) => !used).length);
  });
});

test("answers take turns in order, and one that waits too long is told to try again", async () => {
  const turns = new Turns(1);
  const done = [];
  await Promise.allSettled(
    [1, 2, 3].map((number) => turns.take(async () => (number === 2 ? Promise.reject() : done.push(number)))),
  );
  expect(done).toEqual([1, 3]);
  void turns.take(() => new Promise(() => {}));
  await expect(turns.take(async () => {})).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
    retryAfterSeconds: 2,
  });
});
