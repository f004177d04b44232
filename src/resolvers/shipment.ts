import { links } from "../db/read/graph/links.js";
import { many, one, optional } from "../execution/follow.js";
import type { Resolvers } from "./generated/types.js";

export const shipmentResolvers: Resolvers = {
  Shipment: {
    run: one(links.shipment.run),
    route: optional(links.shipment.route),
    visits: many(links.shipment.visits),
    pickup: optional(links.shipment.pickup),
    delivery: optional(links.shipment.delivery),
    skipped: optional(links.shipment.skipped),
  },
  SkippedShipment: { shipment: one(links.skipped.shipment), reasons: many(links.skipped.reasons) },
  SkipReason: { exampleVehicle: optional(links.reason.exampleVehicle) },
};
