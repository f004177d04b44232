import { parseRouteKey } from "../db/ids.js";
import { routeScope } from "../db/read/filters.js";
import type { Entity, RowFor } from "../db/read/graph/entity.js";
import { type Link, links, lookups } from "../db/read/graph/links.js";
import { loadRow, loadRows } from "../db/read/graph/loadRows.js";
import { Selection } from "../db/read/graph/selection.js";
import { filteredList } from "../db/read/lists/filteredList.js";
import { routeOrderings } from "../db/read/lists/orderings.js";
import { HALT } from "../execution/answerBudget.js";
import { connection } from "../execution/connection.js";
import { follow, many, one, optional, type Resolver, readWith } from "../execution/follow.js";
import { foreseeVisits } from "../execution/foreseeVisits.js";
import { selectionOf } from "../execution/selectionOf.js";
import { toLineString } from "../tours/polyline.js";
import type { Resolvers } from "./generated/types.js";
import type { Route, Shipment, Visit } from "./parents.js";

// A point takes a few characters when encoded, and an array of two numbers when not.
const DECODED_BYTES_PER_CHARACTER = 16;

export const routeResolvers: Resolvers = {
  Query: {
    route: (_, { id }, { reader }, info) =>
      loadRow(reader, lookups.route, parseRouteKey(id), selectionOf(info)),
    routes: (_, args, { reader }, info) =>
      connection(args, info, (selection) =>
        filteredList(
          reader,
          routeOrderings[args.orderBy],
          routeScope(args.filter),
          args.direction,
          selection,
        ),
      ),
  },
  Vehicle: { run: one(links.vehicle.run), route: optional(links.vehicle.route) },
  Route: {
    run: one(links.route.run),
    vehicle: one(links.route.vehicle),
    visits: alongRoute(links.route.visits),
    transitions: alongRoute(links.route.transitions),
    breaks: many(links.route.breaks),
    routeCosts: many(links.route.routeCosts),
    loadUtilization: many(links.route.loadUtilization),
    async shipments(route, _, context, info) {
      const selection = Selection.of("shipmentIndex").merge(Selection.of("shipment", selectionOf(info)));
      const visits = (await follow(links.route.visits, route, context, selection)) as (Visit & {
        shipment: Shipment;
      })[];
      return [...new Map(visits.map((visit) => [visit.shipmentIndex, visit.shipment])).values()];
    },
  },
  Polyline: {
    geoJson: ({ points }, _, { budget }) =>
      budget.spend(points.length * DECODED_BYTES_PER_CHARACTER) ? toLineString([points]) : HALT,
  },
};

/** Like `many`, for a link with a row for each visit. */
function alongRoute<Target extends Entity>(link: Link<Target>): Resolver<Promise<RowFor<Target>[]>, Route> {
  return async (route, _, { reader, budget }, info) => {
    const read = readWith<RowFor<Target>[]>(route, info);
    if (read) return read;
    const { runId, vehicleIndex, used, visitCount } = route;
    const selection = selectionOf(info);
    if (!foreseeVisits(budget, "routes", visitCount, selection)) return HALT;
    const rows = await loadRows(reader, link, [runId, vehicleIndex], selection);
    // Rows that came back prove that the run was not deleted meanwhile. Following it anyway would cost a statement to check that.
    if (used && rows.length === 0) reader.follow(runId);
    return rows;
  };
}
