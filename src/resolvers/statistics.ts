import type { GraphQLResolveInfo } from "graphql";
import { routeScope, runScope, shipmentScope, visitScope } from "../db/read/filters.js";
import { lookups } from "../db/read/graph/links.js";
import { loadRow } from "../db/read/graph/loadRows.js";
import { tagsOf } from "../db/read/stats/grouping.js";
import {
  isNotIgnored,
  routeSubject,
  runSubject,
  shipmentSubject,
  visitSubject,
} from "../db/read/stats/measures.js";
import { type GroupPage, Statistics } from "../db/read/stats/statistics.js";
import { summedVisits } from "../db/read/stats/summedVisits.js";
import { selectionOf } from "../execution/selectionOf.js";
import type { Resolvers } from "./generated/types.js";

const stats = {
  total: (statistics: Statistics, _args: unknown, _context: unknown, info: GraphQLResolveInfo) =>
    statistics.total(selectionOf(info)),
  groupCount: (statistics: Statistics) => statistics.groupCount(),
  groups: (statistics: Statistics, page: GroupPage, _context: unknown, info: GraphQLResolveInfo) =>
    statistics.groups(page, selectionOf(info).get("aggregate")),
};

export const statisticsResolvers: Resolvers = {
  Query: {
    runStats: (_, { filter, groupBy }, { reader }) =>
      new Statistics(reader, runSubject, runScope(filter), groupBy),
    routeStats: (_, { filter, groupBy }, { reader }) =>
      new Statistics(reader, routeSubject, routeScope(filter), groupBy),
    visitStats(_, { filter, groupBy }, { reader }, info) {
      const [subject, scope] = summedVisits(filter, groupBy, selectionOf(info)) ?? [
        visitSubject,
        visitScope(filter, groupBy?.vehicle),
      ];
      return new Statistics(reader, subject, scope, groupBy);
    },
    shipmentStats: (_, { filter, groupBy }, { reader }) =>
      new Statistics(reader, shipmentSubject, shipmentScope(filter).narrowed(isNotIgnored), groupBy),
  },
  RunStats: stats,
  RouteStats: stats,
  VisitStats: stats,
  ShipmentStats: stats,
  GroupKey: {
    tags: tagsOf,
    location: ({ latitude, longitude, placeId }) =>
      (placeId ?? latitude ?? null) === null ? null : { latitude, longitude, placeId },
    run: ({ runId }, _, { reader }, info) =>
      loadRow(reader, lookups.run, runId === undefined ? undefined : [runId], selectionOf(info)),
  },
};
