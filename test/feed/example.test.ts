import { expect, test } from "vitest";
import { createDatabase } from "../support/databases.js";
import { day } from "../support/days.js";
import { start } from "../support/processes.js";
import { withVisits } from "../support/samples.js";
import { useServer } from "../support/server.js";
import { sql } from "../support/sql.js";

const server = useServer();

test("examples/order-sync loads its table, follows, and recovers from a kill and an expired cursor", async () => {
  const own = await createDatabase({ migrated: false });
  const sync = () =>
    start([
      process.execPath,
      "--import",
      "tsx",
      "examples/order-sync/sync.ts",
      own,
      `${server.address}/graphql`,
    ]);
  const expectInStep = async (count) => {
    const truth = await sql(
      server.url,
      "select order_id as id, status, planned_delivery_time from tourgraph_reporting.orders order by 1",
    );
    const copy = () =>
      sql(own, "select * from orders where status <> 'UNPLANNED' order by 1").catch(() => []);
    await expect.poll(copy, { timeout: 60_000, interval: 300 }).toEqual(truth);
    expect(truth).toHaveLength(count);
  };
  await server.store(withVisits(1100), { plan: "p" });
  const first = sync();
  await expectInStep(1100);
  await server.store(withVisits(1000, { seed: 2, firstOrderNumber: 500 }), { plan: "p" });
  await expectInStep(1000);

  await first.stop("SIGKILL");
  await server.store(day("02 07:00", [["A", "02 08:00"], ["B"]]), { plan: "p" });
  await sql(
    server.url,
    "delete from tourgraph.changes where number < (select max(number) from tourgraph.changes)",
  );
  sync();
  await expectInStep(2);
});
