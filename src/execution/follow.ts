// Resolvers for the links of the graph.
import type { GraphQLResolveInfo } from "graphql";
import type { Entity, RowFor } from "../db/read/graph/entity.js";
import type { Link } from "../db/read/graph/links.js";
import { type Key, loadRows } from "../db/read/graph/loadRows.js";
import type { Selection } from "../db/read/graph/selection.js";
import type { Context } from "./context.js";
import { selectionOf } from "./selectionOf.js";

export type Resolver<Value, Parent = object> = (
  parent: Parent,
  args: unknown,
  context: Context,
  info: GraphQLResolveInfo,
) => Value;

/** What was read with the parent, if anything, or else the rows that a loader finds. */
export function many<Target extends Entity>(
  link: Link<Target>,
): Resolver<RowFor<Target>[] | Promise<RowFor<Target>[]>> {
  return (parent, _, context, info) =>
    readWith<RowFor<Target>[]>(parent, info) ?? follow(link, parent, context, selectionOf(info));
}

export function optional<Target extends Entity>(
  link: Link<Target>,
): Resolver<RowFor<Target> | null | Promise<RowFor<Target> | null>> {
  return (parent, _, context, info) => {
    const joined = readWith<RowFor<Target> | null>(parent, info);
    if (joined !== undefined) return joined;
    return follow(link, parent, context, selectionOf(info)).then((rows) => rows[0] ?? null);
  };
}

/** The same, for a link that every row has. */
export function one<Target extends Entity>(
  link: Link<Target>,
): Resolver<RowFor<Target> | Promise<RowFor<Target>>> {
  return optional(link) as Resolver<RowFor<Target>>;
}

export function readWith<Value>(parent: object, { fieldName }: GraphQLResolveInfo): Value | undefined {
  return (parent as Record<string, Value>)[fieldName];
}

export function follow<Target extends Entity>(
  link: Link<Target>,
  parent: object,
  { reader }: Context,
  selection: Selection,
): Promise<RowFor<Target>[]> {
  const key = link.from.map((name) => (parent as Record<string, number | null>)[name]);
  reader.follow(key[0] as number);
  return loadRows(reader, link, key as Key, selection);
}
