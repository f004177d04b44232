// DuckDB in memory, on the current runs' rows in typed columns. A request's body is its SQL.
import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { DuckDBInstance } from "@duckdb/node-api";
import pg from "pg";
import copyStreams from "pg-copy-streams";
import { announce } from "./announce.ts";

const TABLES = {
  visits: `select visits.start_time, vehicle_label, visits.wait_duration::numeric(12, 1), lateness::numeric(12, 1), is_pickup,
      (load_demands ->> 'weight_kg')::bigint as weight_kg
    from tourgraph.visits join tourgraph.routes using (run_id, vehicle_index) join tourgraph.runs on runs.id = run_id
    where status = 'CURRENT' order by run_id`,
  shipments: `select start_time, shipments.status, is_late from tourgraph.shipments join tourgraph.runs on runs.id = run_id
    where runs.status = 'CURRENT' and not ignored`,
};

const postgres = new pg.Client(process.env.DATABASE_URL);
await postgres.connect();
const duck = await (
  await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" })
).connect();
await duck.run("set TimeZone = 'UTC'");
const folder = await mkdtemp(join(tmpdir(), "tourgraph-duckdb-"));
for (const [table, rows] of Object.entries(TABLES)) {
  const file = join(folder, `${table}.csv`);
  await pipeline(
    postgres.query(copyStreams.to(`copy (${rows}) to stdout (format csv, header)`)),
    createWriteStream(file),
  );
  await duck.run(`create table ${table} as from '${file}'`);
}
await Promise.all([rm(folder, { recursive: true }), postgres.end()]);

announce(
  createServer(async (request, response) =>
    response.end(JSON.stringify((await duck.runAndReadAll(String(await json(request)))).getRowsJson())),
  ),
);
