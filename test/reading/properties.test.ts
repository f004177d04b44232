import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { Random } from "../../src/demo/random.js";
import { arbitraryResult } from "../support/arbitraryResult.js";
import { Request, Response } from "../support/googleMessages.js";
import { form, formsIn } from "../support/samples.js";
import { useServer } from "../support/server.js";
import { respell, toBinary, toTextFormat } from "../support/spellings.js";

const server = useServer();

test("a generated response and its request come back as they went in", async () => {
  const property = fc.asyncProperty(arbitraryResult, async (result) => {
    const id = await server.store(result);
    expect(await server.run(id, "response request")).toEqual(result);
    expect(await (await server.fetch(`/runs/${id}.json`)).json()).toEqual(result.response);
  });
  await fc.assert(property, { seed: 1, numRuns: 60, endOnFailure: true });
});

test("all spellings of a generated result are one run", async () => {
  const property = fc.asyncProperty(arbitraryResult, fc.nat(), async (result, seed) => {
    const random = new Random(seed);
    const choose = (options) => options[random.integer(0, options.length - 1)];
    const mixed = () => ({
      response: respell(Response, result.response, choose),
      request: respell(Request, result.request, choose),
    });
    const zipped = (encode, extension) =>
      zipSync({
        [`day/solution.${extension}`]: Buffer.from(encode(Response, result.response)),
        [`day/scenario.${extension}`]: Buffer.from(encode(Request, result.request)),
      });
    const spellings = [
      mixed(),
      JSON.stringify(JSON.stringify(mixed())),
      gzipSync(JSON.stringify({ saved: [mixed()] })),
      Buffer.from(`\uFEFF${JSON.stringify(mixed(), null, 1).replaceAll("\n", "\r\n")}`, "utf16le"),
      [mixed().response, null, null],
      zipped(toTextFormat, "txtpb"),
      zipped(toBinary, "binpb"),
    ];
    const id = await server.store(result);
    for (const spelling of spellings) expect(await server.store(spelling)).toBe(id);
  });
  await fc.assert(property, { seed: 2, numRuns: 30, endOnFailure: true });
});

test("a damaged file ends in a stored run or in a clear refusal", async () => {
  const random = new Random(3);
  const JUNK = [
    "null",
    "[]",
    "{}",
    "-1",
    "1e999",
    "2000000000",
    '"x"',
    '"\\ud800"',
    "true",
    '{"seconds":{}}',
    "[[[",
    "\0",
  ];
  const damages = [
    (bytes, at) => bytes.subarray(0, at),
    (bytes, at) => Buffer.from(bytes).fill(random.integer(0, 255), at, at + 1),
    (bytes, at) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + random.integer(1, 40))]),
    (bytes, at) => {
      const junk = JUNK[random.integer(0, JUNK.length - 1)];
      const rest = bytes.toString("latin1", at).replace(/: ?("[^"]*"|[\w.-]+|\{[^{}]*\})/, `: ${junk}`);
      return Buffer.concat([bytes.subarray(0, at), Buffer.from(rest, "latin1")]);
    },
  ];
  const outcomes = new Set();
  for (const name of formsIn("same")) {
    const bytes = form(`same/${name}`);
    for (let round = 0; round < 48; round++) {
      const { error } = await server.post(
        damages[round % damages.length](bytes, random.integer(0, bytes.length - 1)),
      );
      expect(["stored", "BAD_USER_INPUT", "LIMIT_EXCEEDED"], `${name}, round ${round}`).toContain(
        error?.code ?? "stored",
      );
      outcomes.add(error?.code ?? "stored");
    }
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(["stored", "BAD_USER_INPUT"]));
});
