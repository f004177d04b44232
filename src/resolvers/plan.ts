import { runScope } from "../db/read/filters.js";
import { lookups } from "../db/read/graph/links.js";
import { loadRow } from "../db/read/graph/loadRows.js";
import { Selection } from "../db/read/graph/selection.js";
import { nestedList } from "../db/read/lists/nestedList.js";
import { planRevisions } from "../db/read/lists/nestings.js";
import { planList } from "../db/read/lists/planList.js";
import { connection } from "../execution/connection.js";
import { selectionOf } from "../execution/selectionOf.js";
import type { Resolvers } from "./generated/types.js";

export const planResolvers: Resolvers = {
  Query: {
    async plan(_, { key }, { reader }) {
      const exists = (await nestedList(reader, planRevisions, key, Selection.EMPTY).count()) > 0;
      return exists ? { key } : null;
    },
    plans: (_, args, { reader }, info) =>
      connection(args, info, () => planList(reader.lookups, runScope(args.filter), args.search)),
  },
  Plan: {
    current: ({ key }, _, { reader }, info) => loadRow(reader, lookups.currentRun, [key], selectionOf(info)),
    revisions: ({ key }, args, { reader }, info) =>
      connection(args, info, (selection) => nestedList(reader, planRevisions, key, selection)),
  },
};
