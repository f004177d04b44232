import { shipmentScope } from "../db/read/filters.js";
import { links } from "../db/read/graph/links.js";
import { filteredList } from "../db/read/lists/filteredList.js";
import { shipmentsByRun } from "../db/read/lists/orderings.js";
import { connection } from "../execution/connection.js";
import { many, one, optional } from "../execution/follow.js";
import type { Resolvers } from "./generated/types.js";

export const shipmentResolvers: Resolvers = {
  Query: {
    shipments: (_, args, { reader }, info) =>
      connection(args, info, (selection) =>
        filteredList(reader, shipmentsByRun, shipmentScope(args.filter), args.direction, selection),
      ),
  },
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
