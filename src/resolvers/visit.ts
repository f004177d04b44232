import { parseVisitKey } from "../db/ids.js";
import { visitScope } from "../db/read/filters.js";
import { links, lookups } from "../db/read/graph/links.js";
import { loadRow } from "../db/read/graph/loadRows.js";
import { filteredList } from "../db/read/lists/filteredList.js";
import { visitsByTime } from "../db/read/lists/orderings.js";
import { connection } from "../execution/connection.js";
import { one, optional } from "../execution/follow.js";
import { selectionOf } from "../execution/selectionOf.js";
import type { Resolvers } from "./generated/types.js";

export const visitResolvers: Resolvers = {
  Query: {
    visit: (_, { id }, { reader }, info) =>
      loadRow(reader, lookups.visit, parseVisitKey(id), selectionOf(info)),
    visits: (_, args, { reader }, info) =>
      connection(args, info, (selection) =>
        filteredList(reader, visitsByTime, visitScope(args.filter), args.direction, selection),
      ),
  },
  Visit: {
    route: one(links.visit.route),
    shipment: one(links.visit.shipment),
    transitionBefore: optional(links.visit.transitionBefore),
    transitionAfter: optional(links.visit.transitionAfter),
  },
  Transition: {
    route: one(links.transition.route),
    fromVisit: optional(links.transition.fromVisit),
    toVisit: optional(links.transition.toVisit),
  },
};
