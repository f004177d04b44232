import { runScope } from "../db/read/filters.js";
import { readOrderIds, readTagValues, readVehicleLabels } from "../db/read/lists/pickLists.js";
import type { Resolvers } from "./generated/types.js";

export const pickListResolvers: Resolvers = {
  Query: {
    vehicleLabels: (_, { filter, search, first }, { reader }) =>
      readVehicleLabels(reader.scans, runScope(filter), search, first),
    tagValues: (_, { filter }, { reader }) => readTagValues(reader.scans, runScope(filter)),
    orderIds: (_, { startsWith, first }, { reader }) => readOrderIds(reader.lookups, startsWith, first),
  },
};
