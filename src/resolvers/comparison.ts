import type { GraphQLResolveInfo } from "graphql";
import { compareCosts, compareTotals } from "../db/compare/compareTotals.js";
import { matchKeys } from "../db/compare/matching.js";
import { changeList, countChanges } from "../db/compare/shipmentChanges.js";
import { lookups } from "../db/graph/links.js";
import { loadRow } from "../db/graph/loadRows.js";
import { runNotFound } from "../errors.js";
import { connection } from "./connection.js";
import type { Context } from "./context.js";
import { existingRun } from "./existingRun.js";
import type { Resolvers } from "./generated/types.js";
import type { Shipment } from "./parents.js";
import { selectionOf } from "./selectionOf.js";

export const comparisonResolvers: Resolvers = {
  Query: {
    async compareRuns(_, { base, other }, context) {
      const { reader } = context;
      const baseId = reader.follow((await existingRun(base, context)).runId);
      const otherId = reader.follow((await existingRun(other, context)).runId);
      const [totals, keys] = await Promise.all([
        compareTotals(reader.scans, { baseId, otherId }),
        matchKeys(reader.scans, { baseId, otherId }),
      ]);
      if (!totals) throw runNotFound(base);
      return { ...totals, matching: { baseId, otherId, ...keys } };
    },
  },
  RunComparison: {
    base: ({ matching }, _, context, info) =>
      existingRun(String(matching.baseId), context, selectionOf(info)),
    other: ({ matching }, _, context, info) =>
      existingRun(String(matching.otherId), context, selectionOf(info)),
    costs: ({ matching }, _, { reader }) => compareCosts(reader.scans, matching),
    shipmentsMatchedBy: ({ matching }) => matching.shipments,
    changeCounts: ({ matching }, _, { reader }) => countChanges(reader.scans, matching),
    changes: ({ matching }, args, { reader }, info) =>
      connection(args, info, () => changeList(reader.scans, matching, args.kinds ?? undefined)),
  },
  ShipmentChange: {
    base: ({ baseId, baseIndex }, _, context, info) => shipmentAt(baseId, baseIndex, context, info),
    other: ({ otherId, otherIndex }, _, context, info) => shipmentAt(otherId, otherIndex, context, info),
  },
};

function shipmentAt(
  runId: number,
  index: number | null,
  { reader }: Context,
  info: GraphQLResolveInfo,
): Promise<Shipment | null> {
  return loadRow(reader, lookups.shipment, index === null ? undefined : [runId, index], selectionOf(info));
}
