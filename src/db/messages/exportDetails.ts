// What the CSV export needs beyond the rows of the response.
import { eq, sql } from "drizzle-orm";
import { orderIdsOf, sameShipment } from "../../../drizzle/expressions.js";
import { requests, shipments, skippedShipments, visits } from "../../../drizzle/tables.js";
import type { Shipment } from "../../tours/generated/messages.js";
import { placeOf } from "../../tours/requestFacts.js";
import type { Session } from "../connection/connection.js";
import { select } from "../statement.js";

/** Of the run's visits and shipments, sorted. */
export async function readLoadTypes(snapshot: Session, runId: number): Promise<string[]> {
  const types = new Set<string>();
  for (const table of [visits, shipments]) {
    const statement = select({ type: sql<string>`demand` }, (query) =>
      query
        .from(table)
        .crossJoin(sql`jsonb_object_keys(${table.loadDemands}) as demand`)
        .where(eq(table.runId, runId))
        .groupBy(sql`demand`),
    );
    for (const { type } of await snapshot.run(statement)) types.add(type);
  }
  return [...types].sort();
}

/** The skipped shipments, in the response's order. Each has the place of its first delivery, or else pickup. */
export async function readSkipped(snapshot: Session, runId: number) {
  const { shipmentIndex, label, loadDemands } = shipments;
  const skipped = await snapshot.run(
    select({ shipmentIndex, label, loadDemands, orderIds: orderIdsOf(shipments) }, (query) =>
      query
        .from(skippedShipments)
        .innerJoin(shipments, sameShipment(shipments, skippedShipments))
        .where(eq(skippedShipments.runId, runId))
        .orderBy(skippedShipments.position),
    ),
  );
  if (skipped.length === 0) return [];
  const [request] = await snapshot.run(
    select({ shipments: sql<Shipment[] | null>`${requests.document} -> 'model' -> 'shipments'` }, (query) =>
      query.from(requests).where(eq(requests.runId, runId)),
    ),
  );
  return skipped.map((row) => {
    const { deliveries, pickups } = request?.shipments?.[row.shipmentIndex] ?? {};
    const [option] = deliveries ?? pickups ?? [];
    return { ...row, ...placeOf(option?.arrivalLocation, option?.arrivalWaypoint) };
  });
}
