import { spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/databases.js";
import { CLI, eventually, serve, start, tourgraph } from "../support/processes.js";
import { sample, withVisits } from "../support/samples.js";
import { sql } from "../support/sql.js";

function newFolder(name = "data dir") {
  const folder = join(scratchFolder(), name);
  const env = { TOURGRAPH_DATA_DIR: folder };
  const read = (name) => readFileSync(join(folder, name), "utf8");
  return {
    folder,
    env,
    url: () => `postgres://postgres:${read("password")}@127.0.0.1:${read("port")}/postgres`,
    pid: () => Number.parseInt(read("pgdata/postmaster.pid"), 10),
    // Postgres removes this file as the last step of its shutdown.
    isRunning: () => existsSync(join(folder, "pgdata/postmaster.pid")),
    ingest: (file) => tourgraph(["ingest", `test/forms/${file}`], { env }),
    query: async (text) => JSON.parse((await tourgraph(["query", text], { env })).stdout).data,
  };
}

const COUNT = "{ runs { totalCount } }";

test("three commands start it together, and leave no server behind", async () => {
  const { ingest, query, isRunning } = newFolder();
  const outcomes = await Promise.all(
    ["response.json", "stored/all-skipped.json", "stored/newer-api.json"].map(ingest),
  );
  expect(outcomes.map(({ code }) => code)).toEqual([0, 0, 0]);
  expect(isRunning()).toBe(false);
  expect(await query(COUNT)).toEqual({ runs: { totalCount: 3 } });
  expect(isRunning()).toBe(false);
});

test("commands share it with servers, and the last to leave stops it", async () => {
  const { folder, env, url, ingest, query, isRunning } = newFolder();
  const first = await serve(env);
  expect((await ingest("response.json")).code).toBe(0);
  expect(await query(COUNT)).toEqual({ runs: { totalCount: 1 } });

  expect(
    await sql(
      url(),
      "select current_setting('fsync') as a, current_setting('listen_addresses') as b, current_setting('server_encoding') as c",
    ),
  ).toEqual([{ a: "on", b: "127.0.0.1", c: "UTF8" }]);
  await expect(sql(url().replace(/:\w+@/, ":wrong@"), "select")).rejects.toThrow(
    /password authentication failed/,
  );
  expect(statSync(join(folder, "password")).mode & 0o077).toBe(0);

  const second = await serve(env);
  await first.process.stop("SIGINT");
  expect(await second.query(COUNT)).toEqual({ runs: { totalCount: 1 } });
  await second.process.stop();
  expect(isRunning()).toBe(false);
});

test("a command that is interrupted leaves no server behind", async () => {
  const { env, isRunning } = newFolder();
  const file = join(scratchFolder(), "large.json");
  writeFileSync(file, JSON.stringify(withVisits(20_000)));
  const ingesting = start([...CLI, "ingest", file], { env });
  await eventually(isRunning);
  expect((await ingesting.stop("SIGINT")).code).toBe(130);
  expect(isRunning()).toBe(false);
});

test.each(["the server", "Postgres", "both"])(
  "after kill -9 of %s during ingests, every acknowledged run is there and none is partial",
  async (victim) => {
    const { env, pid, query, isRunning } = newFolder();
    const server = await serve(env);
    const { response } = withVisits(2000);
    const acknowledged = [];
    let isKilled = false;
    const writers = [0, 1, 2].map(async (writer) => {
      for (let n = 0; !isKilled && n < 100; n++) {
        const { id } = await server.post(response, { plan: `${writer} ${n}` }).catch(() => ({}));
        if (id) acknowledged.push(id);
      }
    });
    await eventually(() => acknowledged.length >= 3);
    const postmaster = pid();
    if (victim !== "Postgres") server.process.child.kill("SIGKILL");
    if (victim !== "the server") process.kill(postmaster, "SIGKILL");
    isKilled = true;
    await Promise.all(writers);
    if (victim === "Postgres") {
      await eventually(
        async () => (await server.post(sample(), { draft: "true" })).id && pid() !== postmaster,
      );
      await server.process.stop();
    }

    const { runs, visitStats } = await query(
      "{ runs { nodes { id shipments { totalCount } } } visitStats(groupBy: { run: true }) { groups { aggregate { visitCount } } } }",
    );
    expect(runs.nodes.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
    expect(runs.nodes.map(({ shipments }) => shipments.totalCount)).toEqual(runs.nodes.map(() => 2000));
    expect(visitStats.groups.map(({ aggregate }) => aggregate.visitCount)).toEqual(
      runs.nodes.map(() => 2000),
    );
    expect(isRunning()).toBe(false);
  },
);

test("a copy of the folder is a backup, and opens beside the original", async () => {
  const [original, restored] = [newFolder(), newFolder()];
  await original.ingest("same/with-request.json");
  cpSync(original.folder, restored.folder, { recursive: true });
  const server = await serve(original.env);
  await server.query('mutation { deleteRun(id: "1") }');
  expect(await restored.query('{ run(id: "1") { response request } }')).toEqual({ run: sample() });
  expect(await server.query(COUNT)).toEqual({ runs: { totalCount: 0 } });
});

test("a folder that holds other files is left alone", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "notes.txt"), "");
  expect(await tourgraph(["migrate", "--data-dir", folder])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/holds other files/),
  });
});

test.runIf(process.getuid?.() === 0)(
  "root is told what to do about a folder that Postgres cannot enter",
  async () => {
    const closed = join(scratchFolder(), "closed");
    mkdirSync(closed, { mode: 0o700 });
    expect(await tourgraph(["migrate"], { cwd: closed })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`chmod o+x ${closed}`),
    });
  },
);

test("a folder's name is no business of the shell's", async () => {
  const { ingest, query } = newFolder('$HOME `id` "a" \\ 50%');
  expect((await ingest("response.json")).code).toBe(0);
  expect(await query(COUNT)).toEqual({ runs: { totalCount: 1 } });
});

const CONTAINER = ["unshare", "--pid", "--net", "--ipc", "--fork", "--kill-child", "--mount-proc"];
// A new network namespace has its loopback down, and may have no tool to raise it.
const LOOPBACK_UP = `import fcntl, os, socket, struct, sys
fcntl.ioctl(socket.socket(), 0x8914, struct.pack("16sH22x", b"lo", 0x41))
os.execv(sys.argv[1], sys.argv[1:])`;
const inContainer = (args, env) =>
  start([...CONTAINER, "python3", "-c", LOOPBACK_UP, ...CLI, ...args], { env });
const hasContainers = spawnSync(CONTAINER[0], [...CONTAINER.slice(1), "python3", "-c", ""]).status === 0;

test.runIf(hasContainers)(
  "a second container on the folder is refused, until the first is killed",
  async () => {
    const { env, query } = newFolder();
    await inContainer(["ingest", "test/forms/response.json"], env).ended;
    const first = inContainer(["serve"], env);
    await eventually(() => first.stdout);
    const second = () => inContainer(["ingest", "test/forms/stored/all-skipped.json"], env).ended;
    const refused = await second();
    await first.stop("SIGKILL");
    expect(refused).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/in use by a Postgres .* another container/),
    });
    expect((await second()).code).toBe(0);
    expect(await query(COUNT)).toEqual({ runs: { totalCount: 2 } });
  },
);

test("a start that fails quotes its own cause, not an older one", async () => {
  const { folder, ingest } = newFolder();
  await ingest("response.json");
  appendFileSync(join(folder, "postgres.log"), "FATAL:  an older cause\n");
  const wal = join(folder, "pgdata/pg_wal");
  for (const name of readdirSync(wal).filter((file) => /^\d/.test(file))) rmSync(join(wal, name));
  expect((await ingest("response.json")).stderr).toMatch(
    /did not start: could not locate a valid checkpoint record/,
  );
});

test("a server follows its database to another port", async () => {
  const { folder, env, pid, url } = newFolder();
  const server = await serve(env);
  await server.store(sample());
  const oldPort = Number(new URL(url()).port);
  server.process.child.kill("SIGSTOP");
  process.kill(pid(), "SIGQUIT");
  await eventually(() => !existsSync(join(folder, "pgdata/postmaster.pid")));
  const squatter = createServer((socket) => socket.destroy()).listen(oldPort, "127.0.0.1");
  await once(squatter, "listening");
  server.process.child.kill("SIGCONT");
  await eventually(async () => (await server.post(sample(), { plan: "after" })).id);
  squatter.close();
  expect(await server.query(COUNT)).toEqual({ runs: { totalCount: 2 } });
});
