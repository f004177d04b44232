// The lists that belong to a parent.
import { type Column, eq, type SQL, sql } from "drizzle-orm";
import type { PgSelectQueryBuilder } from "drizzle-orm/pg-core";
import { sameShipment } from "../../../../drizzle/expressions.js";
import { orderLinks, runs, shipments } from "../../../../drizzle/tables.js";
import type { SelectBuilder } from "../../statement.js";
import type { Entity } from "../graph/entity.js";
import { runEntity } from "../graph/runEntities.js";
import { shipmentEntity } from "../graph/shipmentEntities.js";
import { Keyset } from "./keyset.js";
import type { SortKeyType } from "./page.js";

export interface Nesting<Target extends Entity> {
  name: string;
  target: Target;
  /** The primary key of the target's table. */
  key: Column[];
  from(query: SelectBuilder): PgSelectQueryBuilder;
  parent: Column;
  where?: SQL;
  /** A parent can have so many rows that numbering or counting them is a scan. */
  isLong?: boolean;
  keyset: Keyset;
  sortKeyTypes: SortKeyType[];
}

export const planRevisions: Nesting<typeof runEntity> = {
  name: "revisions",
  target: runEntity,
  key: [runs.id],
  from: (query) => query.from(runs).$dynamic(),
  parent: runs.planKey,
  keyset: new Keyset([runs.solvedAt, runs.id], "DESC"),
  sortKeyTypes: ["time", "id"],
};

export const orderHistory: Nesting<typeof shipmentEntity> = {
  name: "history",
  target: shipmentEntity,
  key: [shipments.runId, shipments.shipmentIndex],
  from: (query) =>
    query
      .from(orderLinks)
      .innerJoin(runs, eq(runs.id, orderLinks.runId))
      .innerJoin(shipments, sameShipment(shipments, orderLinks))
      .$dynamic(),
  parent: orderLinks.orderId,
  // Negated, so that the shipments of one run come in ascending order.
  keyset: new Keyset([runs.solvedAt, runs.id, sql`-${shipments.shipmentIndex}`], "DESC"),
  sortKeyTypes: ["time", "id", "index"],
};

export function runShipments(
  status: (typeof shipments.$inferSelect)["status"] | null | undefined,
): Nesting<typeof shipmentEntity> {
  return {
    name: `shipments ${status ?? ""}`,
    target: shipmentEntity,
    key: [shipments.runId, shipments.shipmentIndex],
    from: (query) => query.from(shipments).$dynamic(),
    parent: shipments.runId,
    isLong: true,
    where: status ? eq(shipments.status, status) : undefined,
    keyset: new Keyset([shipments.shipmentIndex], "ASC"),
    sortKeyTypes: ["index"],
  };
}
