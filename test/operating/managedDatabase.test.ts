import { execFileSync } from "node:child_process";
import { appendFileSync, chmodSync, chownSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { EmbeddedPostgres } from "../../src/embedded/embeddedPostgres.js";
import { createDatabase, scratchFolder } from "../support/databases.js";
import { findProgram, serve, start, tourgraph } from "../support/processes.js";
import { sample } from "../support/samples.js";
import { lockTable, sql } from "../support/sql.js";

describe.skipIf(!findProgram("openssl"))("with a certificate for localhost from a private authority", () => {
  const [certificates, folder] = [scratchFolder(), join(scratchFolder(), "data")];
  const root = `sslrootcert=${certificates}/ca.pem`;
  let postgres = null;
  const urlOf = (host, search) => Object.assign(new URL(postgres.url), { hostname: host, search }).href;
  const migrate = (host, search) => tourgraph(["migrate"], { env: { DATABASE_URL: urlOf(host, search) } });

  beforeAll(async () => {
    const certify = (name, ...more) =>
      execFileSync(
        "openssl",
        [
          "req",
          "-x509",
          "-nodes",
          "-newkey",
          "rsa:2048",
          "-keyout",
          `${name}.key`,
          "-out",
          `${name}.pem`,
          "-subj",
          `/CN=${name}`,
          ...more,
        ],
        { cwd: certificates, stdio: "ignore" },
      );
    certify("ca");
    certify("other");
    certify("localhost", "-CA", "ca.pem", "-CAkey", "ca.key", "-addext", "subjectAltName=DNS:localhost");
    await tourgraph(["migrate", "--data-dir", folder]);
    const key = join(certificates, "localhost.key");
    chownSync(key, statSync(folder).uid, statSync(folder).gid);
    chmodSync(key, 0o600);
    appendFileSync(
      join(folder, "pgdata/postgresql.auto.conf"),
      `ssl = on\nssl_cert_file = '${certificates}/localhost.pem'\nssl_key_file = '${key}'\n`,
    );
    postgres = await EmbeddedPostgres.join(folder);
  });
  afterAll(() => postgres.leave());

  test.each([
    ["localhost", "sslmode=require", /^tourgraph: .*sslmode=verify-full&sslrootcert=.*\n$/],
    ["localhost", `sslmode=verify-ca&sslrootcert=${certificates}/other.pem`, /unable to verify/],
    ["localhost", "sslmode=verify-full&sslrootcert=/missing.pem", /Cannot connect .*missing.pem/],
    ["127.0.0.1", `sslmode=verify-full&${root}`, /sslmode=verify-ca&sslrootcert=/],
  ])("%s?%s is refused, with the way out", async (host, search, message) => {
    expect(await migrate(host, search)).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  });

  test.each([
    ["localhost", `sslmode=verify-full&${root}`],
    ["localhost", `sslmode=require&${root}`],
    ["127.0.0.1", `sslmode=verify-ca&${root}`],
  ])("%s?%s connects, here and through libpq", async (host, search) => {
    expect(await migrate(host, search)).toMatchObject({ code: 0, stderr: "" });
    const psql = findProgram("psql");
    if (psql)
      expect(await start([psql, urlOf(host, search), "-c", "select"]).ended).toMatchObject({ code: 0 });
  });
});

test("a role's lock_timeout is a reason to try again", async () => {
  const url = await createDatabase();
  await sql(url, `alter database ${new URL(url).pathname.slice(1)} set lock_timeout = '100ms'`);
  const server = await serve({ DATABASE_URL: url });
  const lock = await lockTable(url, "visits");
  const [write, read] = [await server.post(sample()), await server.error("{ visits { nodes { id } } }")];
  await lock.release();
  expect([write.httpStatus, write.error.code, read.code]).toEqual([503, "UNAVAILABLE", "UNAVAILABLE"]);
  expect((await server.post(sample())).httpStatus).toBe(201);
});
