// The rows for shipments, visited or skipped.
import type { shipments, skippedShipments, skipReasons } from "../../../drizzle/tables.js";
import { isIgnored, type Result } from "../../tours/result.js";
import { isBefore, toMicroseconds } from "../../values/time.js";
import { loads } from "./layout.js";
import { reasonLayout, skippedLayout } from "./layouts.js";

export type ShipmentRow = typeof shipments.$inferInsert;

/** By index: the request's shipments, or without one those that the response names. The response's word goes first. */
export function shipmentRows(runId: number, { response, request }: Result): Map<number, ShipmentRow> {
  const rows = new Map<number, ShipmentRow>();
  const rowOf = (shipmentIndex: number): ShipmentRow => {
    let row = rows.get(shipmentIndex);
    if (!row) {
      row = { runId, shipmentIndex, status: "UNASSIGNED", ignored: false };
      rows.set(shipmentIndex, row);
    }
    return row;
  };
  for (const { vehicleIndex = 0, visits = [] } of response.routes ?? []) {
    for (const { shipmentIndex = 0, shipmentLabel, startTime } of visits) {
      const row = rowOf(shipmentIndex);
      row.status = "SCHEDULED";
      row.vehicleIndex ??= vehicleIndex;
      row.label ??= shipmentLabel;
      if (startTime && !isBefore(startTime, row.lastVisitTime ?? undefined)) {
        row.lastVisitTime = toMicroseconds(startTime);
      }
    }
  }
  for (const [position, skipped] of response.skippedShipments?.entries() ?? []) {
    const { index = 0, label, penaltyCost } = skipped;
    const row = rowOf(index);
    if (row.status === "UNASSIGNED") row.status = "SKIPPED";
    row.ignored ||= isIgnored(skipped, request);
    row.skippedPosition ??= position;
    row.label ??= label;
    row.penaltyCost ??= penaltyCost;
  }
  for (const [index, shipment] of request?.model?.shipments?.entries() ?? []) {
    const row = rowOf(index);
    row.label ??= shipment.label;
    row.penaltyCost ??= shipment.penaltyCost;
    row.ignored ||= shipment.ignore ?? false;
    row.displayName = shipment.displayName;
    row.shipmentType = shipment.shipmentType;
    row.loadDemands = shipment.loadDemands && loads.store(shipment.loadDemands);
  }
  return rows;
}

export function* skippedRows(
  runId: number,
  { response }: Result,
): Generator<typeof skippedShipments.$inferInsert> {
  for (const [position, skipped] of response.skippedShipments?.entries() ?? []) {
    const { index, ...columns } = skippedLayout.pack(skipped);
    yield { ...columns, runId, position, shipmentIndex: index };
  }
}

export function* reasonRows(runId: number, { response }: Result): Generator<typeof skipReasons.$inferInsert> {
  for (const [skippedPosition, { reasons = [] }] of response.skippedShipments?.entries() ?? []) {
    for (const [position, reason] of reasons.entries()) {
      yield { ...reasonLayout.pack(reason), runId, skippedPosition, position };
    }
  }
}
