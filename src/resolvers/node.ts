import * as ids from "../db/ids.js";
import { type Lookup, lookups } from "../db/read/graph/links.js";
import { type Key, loadRow } from "../db/read/graph/loadRows.js";
import { selectionOf } from "../execution/selectionOf.js";
import type { Resolvers } from "./generated/types.js";

const TYPES: [name: string, Lookup, parseKey: (id: string) => Key | undefined][] = [
  ["Run", lookups.run, ids.parseRunKey],
  ["Vehicle", lookups.vehicle, ids.parseVehicleKey],
  ["Route", lookups.route, ids.parseRouteKey],
  ["Visit", lookups.visit, ids.parseVisitKey],
  ["Transition", lookups.transition, ids.parseTransitionKey],
  ["Shipment", lookups.shipment, ids.parseShipmentKey],
];

export const nodeResolvers: Resolvers = {
  Query: {
    async node(_, { id }, { reader }, info) {
      const [__typename, lookup, parseKey] = TYPES.find(([, , parse]) => parse(id)) ?? [];
      const row = lookup && (await loadRow(reader, lookup, parseKey?.(id), selectionOf(info)));
      return row ? ({ ...row, __typename } as never) : null;
    },
  },
};
