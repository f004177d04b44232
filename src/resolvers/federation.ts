import type { GraphQLResolveInfo } from "graphql";
import { type Lookup, lookups } from "../db/graph/links.js";
import { type Key, loadRow } from "../db/graph/loadRows.js";
import { parseRouteKey, parseRunKey, parseVisitKey } from "../db/ids.js";
import { badInput } from "../errors.js";
import type { Context } from "./context.js";
import { selectionOf } from "./selectionOf.js";

type Reference = { id?: unknown };

/** Entities go through the loaders, so `_entities` takes one statement for each type. */
export const federationResolvers = {
  Run: entity(lookups.run, parseRunKey),
  Route: entity(lookups.route, parseRouteKey),
  Visit: entity(lookups.visit, parseVisitKey),
  Order: { __resolveReference: (reference: Reference) => ({ id: idIn(reference) }) },
};

function entity(lookup: Lookup, parseKey: (id: string) => Key | undefined) {
  return {
    __resolveReference: (reference: Reference, { reader }: Context, info: GraphQLResolveInfo) =>
      loadRow(reader, lookup, parseKey(idIn(reference)), selectionOf(info)),
  };
}

function idIn({ id }: Reference): string {
  if (typeof id === "string" || Number.isSafeInteger(id)) return String(id);
  throw badInput("each needs an id.", "representations");
}
