// Loads a table `orders` and keeps it in step with tourgraph.
// npx tsx examples/order-sync/sync.ts POSTGRES_URL [GRAPHQL_URL], with any key in TOURGRAPH_KEY
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";

type Routing = { orderId: string; status: string; plannedDeliveryTime: string | null };
type Page<Node> = { nodes: Node[]; pageInfo: { hasNextPage: boolean; endCursor: string | null } };
type Feed = { cursor: string; nodes: { orders: Page<{ routing: Routing }> }[] };

const ROUTING = "routing { orderId status plannedDeliveryTime }";
const PAGE = "pageInfo { hasNextPage endCursor }";
const END = "{ planChanges(first: 0) { latestCursor } }";
const ALL = `query ($page: String) { shipments(first: 1000, after: $page) { nodes { orders { ${ROUTING} } } ${PAGE} } }`;
const NEXT = `query ($cursor: String, $page: String) { planChanges(after: $cursor, first: 1) {
  cursor nodes { orders(first: 1000, after: $page) { nodes { ${ROUTING} } ${PAGE} } } } }`;

const [connectionString, url = "http://127.0.0.1:4000/graphql"] = process.argv.slice(2);
const database = new pg.Client({ connectionString });
await database.connect();
await database.query(`
  create table if not exists orders (id text primary key, status text, planned_delivery_time timestamptz);
  create table if not exists feed_cursor (cursor text not null)`);

for (;;) {
  try {
    // The rows and the cursor commit together, so a crash at any point loses nothing.
    await database.query("begin");
    const cursor: string | undefined = (await database.query("delete from feed_cursor returning cursor"))
      .rows[0]?.cursor;
    const next = await (cursor ? applyNextChange(cursor) : loadAll());
    await database.query("insert into feed_cursor values ($1)", [next]);
    await database.query(next === cursor ? "rollback" : "commit");
    if (next === cursor) await sleep(1000);
  } catch (error) {
    await database.query("rollback");
    console.error(String(error));
    if ((error as Error).cause === "CURSOR_EXPIRED") await database.query("delete from feed_cursor");
    else await sleep(1000);
  }
}

async function loadAll(): Promise<string> {
  // Taken first, so that whatever changes during the load is applied after it.
  const { latestCursor } = await ask<{ latestCursor: string }>(END);
  await database.query("update orders set status = 'UNPLANNED', planned_delivery_time = null");
  for (let page: string | null = null; ; ) {
    const { nodes, pageInfo }: Page<{ orders: { routing: Routing }[] }> = await ask(ALL, { page });
    await write(nodes.flatMap((shipment) => shipment.orders));
    if (!pageInfo.hasNextPage) return latestCursor;
    page = pageInfo.endCursor;
  }
}

async function applyNextChange(cursor: string): Promise<string> {
  for (let page: string | null = null; ; ) {
    const feed: Feed = await ask(NEXT, { cursor, page });
    const orders = feed.nodes[0]?.orders;
    if (orders) await write(orders.nodes);
    if (!orders?.pageInfo.hasNextPage) return feed.cursor;
    page = orders.pageInfo.endCursor;
  }
}

async function write(orders: { routing: Routing }[]): Promise<void> {
  await database.query(
    `insert into orders (id, status, planned_delivery_time)
     select distinct on (1) * from json_to_recordset($1) as given ("orderId" text, status text, "plannedDeliveryTime" timestamptz)
     on conflict (id) do update set status = excluded.status, planned_delivery_time = excluded.planned_delivery_time`,
    [JSON.stringify(orders.map(({ routing }) => routing))],
  );
}

/** The value of the query's one field. */
async function ask<Value>(query: string, variables?: object): Promise<Value> {
  const headers = {
    "content-type": "application/json",
    authorization: `Bearer ${process.env.TOURGRAPH_KEY ?? ""}`,
  };
  const response = await fetch(url, { method: "POST", headers, body: JSON.stringify({ query, variables }) });
  const { data, errors } = (await response.json()) as {
    data: object;
    errors?: { message: string; extensions: { code: string } }[];
  };
  if (errors?.[0]) throw new Error(errors[0].message, { cause: errors[0].extensions.code });
  return Object.values(data)[0];
}
