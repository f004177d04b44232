import { eq, type SQL, sql } from "drizzle-orm";
import { bytewise, sameShipment } from "../../../../drizzle/expressions.js";
import { orderLinks, shipments } from "../../../../drizzle/tables.js";
import type { Session } from "../../connection/connection.js";
import { countRows } from "../../countRows.js";
import { derived, nested, select } from "../../statement.js";
import { Keyset } from "../lists/keyset.js";
import type { List } from "../lists/page.js";
import {
  type ChangeKind,
  KIND_NAMES,
  numberOf,
  PAIR_COLUMNS,
  STATE,
  secondsFrom,
  stateColumns,
} from "./changeKinds.js";
import { bothSides, type Matching } from "./matching.js";
import { pairUp } from "./pairUp.js";

export interface OrderChange {
  orderId: string;
  kind: ChangeKind | null;
  timeShift: number | null;
}

/** Only an order as a whole is added or removed. A shipment that joins or leaves one counts by what becomes of its stops. */
const ORDER_KIND = sql`case
  when count(base_status) = 0 then ${numberOf("ADDED")}
  when count(other_status) = 0 then ${numberOf("REMOVED")}
  else min(case
    when kind > ${numberOf("REMOVED")} then kind
    when kind is not null and (base_status = 'SCHEDULED' or other_status = 'SKIPPED') then ${numberOf("NEWLY_SKIPPED")}
    when kind is not null and other_status = 'SCHEDULED' then ${numberOf("NEWLY_SCHEDULED")} end)
  end`;

/** The orders that differ, by id. */
export function orderChangeList(session: Session, matching: Matching): List<OrderChange> {
  const keyset = new Keyset([sql`order_id`], "ASC");
  const node = nested({
    orderId: sql<string>`order_id`,
    kind: derived({ number: sql<number>`kind` }, ({ number }) => KIND_NAMES[number] ?? null),
    timeShift: sql<number | null>`time_shift`,
  });
  const differs = sql`kind is not null`;
  return {
    name: "orders",
    sortKeyTypes: ["text"],
    read: (after, limit) =>
      session.run(
        select({ node, sortKey: keyset.sortKey }, (query) =>
          query
            .from(orderChanges(matching))
            .where(after ? sql`${differs} and ${keyset.isAfterCursor()}` : differs)
            .orderBy(...keyset.orderBy)
            .limit(limit),
        ),
        Keyset.valuesOf(after),
      ),
    count: () => countRows(session, (query) => query.from(orderChanges(matching)).where(differs)),
  };
}

/** An order's shipments are matched among themselves, so one that only changes its label is no change of the order. */
function orderChanges(matching: Matching): SQL {
  const side = (runId: number, isBase: boolean): SQL => sql`
    select ${bytewise(orderLinks.orderId)} as order_id, ${bytewise(matching.shipmentName)} as name, ${stateColumns(matching, isBase)}
    from ${orderLinks} join ${shipments} on ${sameShipment(shipments, orderLinks)}
    where ${eq(orderLinks.runId, runId)}`;
  const rounds = [`order_id, name, ${STATE}`, "order_id, name", `order_id, ${STATE}`, "order_id"];
  return sql`(
    select order_id, ${ORDER_KIND} as kind, ${secondsFrom(sql`max(base_time)`, sql`max(other_time)`)} as time_shift
    from (
      select order_id, ${PAIR_COLUMNS} from ${pairUp(bothSides(matching, side), rounds)} group by order_id, base_index, other_index
    ) as pairs
    group by order_id
  ) as changes`;
}
