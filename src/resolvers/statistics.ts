import type { GraphQLResolveInfo } from "graphql";
import { routeScope, runScope, visitScope } from "../db/read/filters.js";
import { lookups } from "../db/read/graph/links.js";
import { loadRow } from "../db/read/graph/loadRows.js";
import { routeSubject, runSubject, visitSubject } from "../db/read/stats/measures.js";
import { type GroupPage, Statistics } from "../db/read/stats/statistics.js";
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
    visitStats: (_, { filter, groupBy }, { reader }) =>
      new Statistics(reader, visitSubject, visitScope(filter, groupBy?.vehicle), groupBy),
  },
  RunStats: stats,
  RouteStats: stats,
  VisitStats: stats,
  GroupKey: {
    run: ({ runId }, _, { reader }, info) =>
      loadRow(reader, lookups.run, runId === undefined ? undefined : [runId], selectionOf(info)),
  },
};
