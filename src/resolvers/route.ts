import { routeScope } from "../db/filters.js";
import { links, lookups } from "../db/graph/links.js";
import { loadRow } from "../db/graph/loadRows.js";
import { Selection } from "../db/graph/selection.js";
import { parseRouteKey } from "../db/ids.js";
import { filteredList, routesByTime } from "../db/lists/filteredLists.js";
import { toLineString } from "../tours/polyline.js";
import { HALT } from "./answerBudget.js";
import { connection } from "./connection.js";
import { follow, many, one, optional } from "./follow.js";
import type { Resolvers } from "./generated/types.js";
import type { Shipment } from "./parents.js";
import { selectionOf } from "./selectionOf.js";

// A point takes a few characters when encoded, and an array of two numbers when not.
const DECODED_BYTES_PER_CHARACTER = 16;

export const routeResolvers: Resolvers = {
  Query: {
    route: (_, { id }, { reader }, info) =>
      loadRow(reader, lookups.route, parseRouteKey(id), selectionOf(info)),
    routes: (_, args, { reader }, info) =>
      connection(args, info, (selection) =>
        filteredList(reader, routesByTime, routeScope(args.filter), args.direction, selection),
      ),
  },
  Vehicle: { run: one(links.vehicle.run), route: optional(links.vehicle.route) },
  Route: {
    run: one(links.route.run),
    vehicle: one(links.route.vehicle),
    visits: many(links.route.visits),
    transitions: many(links.route.transitions),
    breaks: many(links.route.breaks),
    routeCosts: many(links.route.routeCosts),
    loadUtilization: many(links.route.loadUtilization),
    async shipments(route, _, context, info) {
      const visits = await follow(
        links.route.visits,
        route,
        context,
        Selection.of("shipment", selectionOf(info)),
      );
      const shipments = visits.map((visit) => (visit as unknown as { shipment: Shipment }).shipment);
      return [...new Map(shipments.map((shipment) => [shipment.index, shipment])).values()];
    },
  },
  Polyline: {
    geoJson: ({ points }, _, { budget }) =>
      budget.spend(points.length * DECODED_BYTES_PER_CHARACTER) ? toLineString([points]) : HALT,
  },
};
