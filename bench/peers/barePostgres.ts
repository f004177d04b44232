// The least that HTTP in front of Postgres can do: hand-written SQL, and COPY of rows that are ready.
import { createServer, type IncomingMessage } from "node:http";
import { buffer, json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import pg from "pg";
import copyStreams from "pg-copy-streams";
import { TABLES } from "../tables.ts";
import { announce } from "./announce.ts";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, options: "-c jit=off" });
let copies: [table: string, rows: Buffer][] = [];

const FROM_TABLES = `
  select date_trunc('month', vehicle_start_time at time zone interval '0') at time zone interval '0' as month, vehicle_label collate "C" as vehicle,
    sum(route_total_cost) as cost, sum(routes.travel_distance_meters) as meters
  from tourgraph.routes join tourgraph.runs on runs.id = run_id
  where status = 'CURRENT' and used
  group by 1, 2 order by 1, 2`;

const FROM_JSONB = `
  select date_trunc('month', "vehicleStartTime") as month, "vehicleLabel" collate "C" as vehicle,
    sum("routeTotalCost") as cost, sum((metrics ->> 'travelDistanceMeters')::float8) as meters
  from responses, jsonb_to_recordset(response -> 'routes')
    as route ("vehicleStartTime" timestamptz, "vehicleLabel" text, "routeTotalCost" float8, metrics jsonb)
  where is_current and "vehicleStartTime" is not null
  group by 1, 2 order by 1, 2`;

const ORDER_STOP = `
  select shipments.status, visits.position, visits.start_time as "startTime", routes.vehicle_label as "vehicleLabel"
  from tourgraph.order_links join tourgraph.runs on runs.id = run_id and runs.status = 'CURRENT'
  join tourgraph.shipments using (run_id, shipment_index)
  left join tourgraph.visits using (run_id, shipment_index)
  left join tourgraph.routes on (routes.run_id, routes.vehicle_index) = (visits.run_id, visits.vehicle_index)
  where order_id = $1`;

const handlers: Record<string, (request: IncomingMessage) => Promise<unknown>> = {
  "/tables": async () => (await pool.query({ name: "tables", text: FROM_TABLES })).rows,
  "/jsonb": async () => (await pool.query({ name: "jsonb", text: FROM_JSONB })).rows,
  "/sql": async (request) => (await pool.query({ text: String(await json(request)), rowMode: "array" })).rows,
  "/order": async (request) =>
    (await pool.query({ name: "order", text: ORDER_STOP, values: [await json(request)] })).rows,
  // Takes the rows that tourgraph has just stored, for /runs to store again.
  "/remember": () =>
    withClient(async (client) => {
      copies = [];
      for (const table of TABLES) {
        copies.push([table, await buffer(client.query(copyStreams.to(`copy ${table} to stdout`)))]);
      }
    }),
  "/runs": (request) =>
    withClient(async (client) => {
      JSON.parse((await buffer(request)).toString());
      await client.query("begin");
      for (const [table, rows] of copies) {
        await pipeline([rows], client.query(copyStreams.from(`copy ${table} from stdin`)));
      }
      await client.query("commit");
    }),
};

async function withClient(work: (client: pg.PoolClient) => Promise<void>): Promise<object> {
  const client = await pool.connect();
  await work(client).finally(() => client.release());
  return {};
}

announce(
  createServer(async (request, response) =>
    response.end(JSON.stringify(await handlers[request.url ?? ""]?.(request))),
  ),
);
