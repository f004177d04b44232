import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { isCitus, rowCounts } from "../support/databases.js";
import { sample, withVisits } from "../support/samples.js";
import { statementsOf, useServer } from "../support/server.js";
import { sql } from "../support/sql.js";

const server = useServer();
const ROUTING =
  "orderId status run { id } plannedPickupTime plannedDeliveryTime shipments { index } visits { id route { vehicleLabel } } history { totalCount }";
const routing = async (id) =>
  (await server.query(`query ($id: ID!) { orderRouting(orderId: $id) { ${ROUTING} } }`, { id })).orderRouting;
const delivering = (label, day, requestLabel = "") => ({
  requestLabel,
  routes: [
    {
      vehicleStartTime: `2026-03-${day}T07:00:00Z`,
      visits: [{ shipmentLabel: label, startTime: `2026-03-${day}T08:00:00Z` }],
    },
  ],
});
const ids = {};

beforeAll(async () => {
  const orderLinks = [
    { shipmentIndex: 3, orderIds: ["ORD-100", "part", "007"] },
    { shipmentIndex: 2, orderIds: ["ORD-103", "part", "retried"] },
  ];
  ids.monday = (await server.ingest({ ...sample(), orderIdSeparator: ",", orderLinks })).run.id;
  ids.tuesday = await server.store(delivering("retried", "03"));
  await server.store(delivering("retried", "01"));
  await server.store(delivering("retried", "09"), { draft: "true" });
  await server.store(delivering("dropped", "04"), { plan: "wednesday" });
  await server.store(delivering("kept", "04"), { plan: "wednesday" });
  ids.publishedLast = await server.store(delivering("tie", "05", "a"), { solvedAt: "2026-03-02T00:00:00Z" });
  await server.store(delivering("tie", "05", "b"), { solvedAt: "2026-03-01T00:00:00Z" });
});

test("an order that is split over shipments has all their visits, by time", async () => {
  const visit = (path, vehicleLabel) => ({ id: `${ids.monday}-${path}`, route: { vehicleLabel } });
  expect(await routing("ORD-100")).toEqual({
    orderId: "ORD-100",
    status: "SCHEDULED",
    run: { id: ids.monday },
    plannedPickupTime: "2026-03-02T08:10:00Z",
    plannedDeliveryTime: "2026-03-02T09:00:00Z",
    shipments: [{ index: 0 }, { index: 3 }],
    visits: [visit("r1-v0", "Camionnette é1"), visit("r2-v0", "truck-2"), visit("r1-v2", "Camionnette é1")],
    history: { totalCount: 2 },
  });
});

test.each([
  ["ORD-102", "SCHEDULED", "monday", 1],
  ["007", "SCHEDULED", "monday", 1],
  ["7", "UNPLANNED", null, 0],
  ["ORD-104", "UNPLANNED", null, 0],
  ["part", "PARTIALLY_SCHEDULED", "monday", 2],
  ["ORD-103", "SKIPPED", "monday", 1],
  ["retried", "SCHEDULED", "tuesday", 4],
  ["dropped", "UNPLANNED", null, 1],
  ["tie", "SCHEDULED", "publishedLast", 2],
  ["\0", "UNPLANNED", null, 0],
])("%j is %s", async (id, status, run, totalCount) => {
  expect(await routing(id)).toMatchObject({ status, run: run && { id: ids[run] }, history: { totalCount } });
});

test("linkOrders replaces ids, and a link to a shipment that the run lacks changes nothing", async () => {
  const id = await server.store(delivering("before", "06"));
  const link = `mutation ($links: [OrderLinkInput!]!) { linkOrders(runId: "${id}", links: $links) { shipment(index: 0) { orderIds } } }`;
  const links = [{ shipmentIndex: 0, orderIds: ["b", "a", "b"] }];
  const bad = [...links, { shipmentIndex: 9, orderIds: ["c"] }];
  const rows = await rowCounts(server.url);
  expect(await server.error(link, { links: bad })).toMatchObject({
    code: "BAD_USER_INPUT",
    message: "links: the run has no shipment 9.",
  });
  const input = { response: delivering("never", "07"), orderLinks: bad };
  expect(
    (
      await server.error("mutation ($input: IngestRunInput!) { ingestRun(input: $input) { created } }", {
        input,
      })
    ).code,
  ).toBe("BAD_USER_INPUT");
  expect([await rowCounts(server.url), (await routing("before")).status]).toEqual([rows, "SCHEDULED"]);

  expect((await server.query(link, { links })).linkOrders.shipment.orderIds).toEqual(["b", "a"]);
  expect((await routing("before")).status).toBe("UNPLANNED");
});

describe("with many orders", () => {
  const many = Array.from({ length: 1000 }, (_, n) => `ORD-${50_000 + ((n * 7) % 900)}`);
  beforeAll(async () => {
    await server.store(withVisits(5000, { firstOrderNumber: 50_000 }));
    await sql(server.url, "analyze");
    await sql(
      server.url,
      "create table orders (id text primary key, customer text); insert into orders values ('ORD-100', 'Corner bakery'), ('ORD-50001', 'Other')",
    );
  });

  test("1,000 ids take as many statements as two, and keep their order", async () => {
    const query = `query ($ids: [ID!]!) { orderRoutings(orderIds: $ids) { ${ROUTING} } }`;
    const count = async (list) => (await statementsOf(() => server.query(query, { ids: list }))).length;
    expect(await count(many)).toBe(await count(many.slice(0, 2)));
    expect(
      (await server.query(query, { ids: many })).orderRoutings.map(({ orderId, status }) => [
        orderId,
        status,
      ]),
    ).toEqual(many.map((id) => [id, "SCHEDULED"]));
  });

  test("the orders view agrees with orderRouting", async () => {
    const orderIds = ["ORD-100", "ORD-101", "ORD-103", "part", "retried", "dropped", "tie", "ORD-50001"];
    const rows = await sql(server.url, "select * from tourgraph_reporting.orders where order_id = any($1)", [
      orderIds,
    ]);
    for (const id of orderIds) {
      const { status, run, visits, plannedPickupTime, plannedDeliveryTime } = await routing(id);
      const row = run && {
        status,
        run_id: run.id,
        planned_pickup_time: plannedPickupTime && new Date(plannedPickupTime),
        planned_delivery_time: plannedDeliveryTime && new Date(plannedDeliveryTime),
        last_visit_id: visits.at(-1)?.id ?? null,
        vehicle_label: visits.at(-1)?.route.vehicleLabel ?? null,
      };
      expect(rows.filter(({ order_id }) => order_id === id)).toMatchObject(row ? [row] : []);
    }
  });

  test("a role that may read the views alone joins them to its orders, by index", async () => {
    const role = `analyst_${new URL(server.url).pathname.slice(1)}`;
    await sql(
      server.url,
      `create role ${role} login; grant usage on schema tourgraph_reporting to ${role};
      grant select on all tables in schema tourgraph_reporting to ${role}; grant select on orders to ${role}`,
    );
    // Citus runs a query on its workers as the role itself, so there the views alone are not enough.
    if (isCitus) {
      await sql(
        server.url,
        `grant usage on schema tourgraph to ${role}; grant select on all tables in schema tourgraph to ${role}`,
      );
    }
    const asAnalyst = (text) => sql(server.url, `set role ${role}; ${text}`);
    try {
      const join = `select customer, vehicle_label, planned_delivery_time from orders
        join tourgraph_reporting.orders as routed on routed.order_id = orders.id where orders.id = 'ORD-100'`;
      expect(await asAnalyst(join)).toEqual([
        {
          customer: "Corner bakery",
          vehicle_label: "Camionnette é1",
          planned_delivery_time: new Date("2026-03-02T09:00:00Z"),
        },
      ]);
      // Citus does not pass a filter into the orders view.
      const onCitus =
        "set citus.explain_all_tasks = on; explain select from tourgraph_reporting.order_links where order_id = 'ORD-100'";
      const plan = JSON.stringify(await asAnalyst(isCitus ? onCitus : `explain ${join}`));
      expect(plan).toMatch(/Index Scan (using|on) order_links_by_order/);
      if (!isCitus) {
        const plainJoin = /select orders.customer[^;]*/.exec(readFileSync("docs/views.md", "utf8"))[0];
        expect(JSON.stringify(await asAnalyst(`explain ${plainJoin}`))).toMatch(
          /Index Scan (using|on) order_links_by_order/,
        );
        await expect(asAnalyst("select from tourgraph.runs")).rejects.toThrow(/permission denied/);
      }
    } finally {
      await sql(server.url, `drop owned by ${role}; drop role ${role}`);
    }
  });
});
