import { and, eq, isNotNull, sql } from "drizzle-orm";
import {
  isCurrent,
  type OrderStatus,
  orderRunPreference,
  orderSummary,
  sameShipment,
} from "../../drizzle/expressions.js";
import { orderLinks, runs, shipments, visits } from "../../drizzle/tables.js";
import { isStorable } from "../tours/json.js";
import type { RowFor } from "./graph/entity.js";
import { Projection } from "./graph/projection.js";
import type { Reader } from "./graph/reader.js";
import type { Selection } from "./graph/selection.js";
import { visitEntity } from "./graph/visitEntities.js";
import { groupBy } from "./groupBy.js";
import { keyArray, prepared, queryBuilder, select } from "./statement.js";

export interface OrderRouting {
  orderId: string;
  status: OrderStatus;
  runId: number | null;
  shipmentIndices: number[];
  visits: RowFor<typeof visitEntity>[];
  plannedPickupTime: string | null;
  plannedDeliveryTime: string | null;
}

/** Any number of orders, with their visits, in one statement. */
export function loadOrderRouting(
  reader: Reader,
  orderId: string,
  visitSelection: Selection,
): Promise<OrderRouting> {
  const batch = async (orderIds: readonly string[]): Promise<OrderRouting[]> => {
    const statement = prepared(`orders ${visitSelection.key}`, () => routingStatement(visitSelection));
    const rows = groupBy(
      await reader.lookups.run(statement, { orderIds: orderIds.filter(isStorable) }),
      (row) => row.orderId,
    );
    return orderIds.map((id) => {
      const own = rows.get(id) ?? [];
      const [first] = own;
      return {
        orderId: id,
        status: first?.status ?? "UNPLANNED",
        runId: first?.runId ?? null,
        shipmentIndices: [...new Set(own.map((row) => row.shipmentIndex))].sort((a, b) => a - b),
        visits: own.filter((row) => row.hasVisit).map((row) => row.visit),
        plannedPickupTime: first?.plannedPickupTime ?? null,
        plannedDeliveryTime: first?.plannedDeliveryTime ?? null,
      };
    });
  };
  return reader.loader(loadOrderRouting, visitSelection.key, batch).load(orderId);
}

/** A row for each visit, or for a shipment that has none, each with the summary of its order. */
function routingStatement(visitSelection: Selection) {
  const preference = sql`rank() over (partition by ${orderLinks.orderId} order by ${sql.join(orderRunPreference, sql`, `)})`;
  const { orderId, runId, shipmentIndex } = orderLinks;
  const held = queryBuilder
    .select({ orderId, runId, shipmentIndex, preference: preference.as("preference") })
    .from(orderLinks)
    .innerJoin(runs, eq(runs.id, runId))
    .where(and(sql`${orderId} = any(${keyArray("orderIds", "text")})`, isCurrent))
    .as("held");
  const projection = new Projection(visitEntity, visitSelection);
  const link = { orderId: held.orderId, runId: held.runId, shipmentIndex: held.shipmentIndex };
  const summary = orderSummary(sql`over (partition by ${held.orderId})`);
  return select({ ...link, ...summary, hasVisit: isNotNull(visits.runId), visit: projection.row }, (query) =>
    projection
      .joinTo(
        query
          .from(held)
          .innerJoin(shipments, sameShipment(shipments, held))
          .leftJoin(visits, sameShipment(visits, shipments))
          .$dynamic(),
      )
      .where(eq(held.preference, sql`1`))
      .orderBy(visits.startTime, visits.vehicleIndex, visits.position),
  );
}
