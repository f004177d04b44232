import { idOf, orderIdsOf } from "../../../../drizzle/expressions.js";
import { shipments, skippedShipments, skipReasons } from "../../../../drizzle/tables.js";
import { derived } from "../../statement.js";
import { entity, listOrEmpty, loadList } from "./entity.js";

export const shipmentEntity = entity("shipment", shipments, (shipment) => ({
  runId: shipment.runId,
  vehicleIndex: shipment.vehicleIndex,
  skippedPosition: shipment.skippedPosition,
  id: idOf.shipment(shipment),
  index: shipment.shipmentIndex,
  label: shipment.label,
  status: shipment.status,
  ignored: shipment.ignored,
  orderIds: orderIdsOf(shipment),
  orders: derived({ ids: orderIdsOf(shipment) }, ({ ids }) => ids.map((id) => ({ id }))),
  displayName: shipment.displayName,
  shipmentType: shipment.shipmentType,
  loadDemands: loadList(shipment.loadDemands),
  penaltyCost: shipment.penaltyCost,
}));

export const skippedEntity = entity("skipped", skippedShipments, (skipped) => ({
  runId: skipped.runId,
  position: skipped.position,
  index: skipped.shipmentIndex,
  label: skipped.label,
  penaltyCost: skipped.penaltyCost,
  estimatedIncompatibleVehicleRatio: skipped.estimatedIncompatibleVehicleRatio,
}));

export const reasonEntity = entity("reason", skipReasons, (reason) => ({
  runId: reason.runId,
  skippedPosition: reason.skippedPosition,
  code: reason.code,
  exampleVehicleIndex: reason.exampleVehicleIndex,
  exampleVehicleIndices: listOrEmpty<number>(reason.exampleVehicleIndices),
  exampleExceededCapacityType: reason.exampleExceededCapacityType,
}));
