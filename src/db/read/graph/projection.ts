import { and, type Column, eq, type SQL } from "drizzle-orm";
import { alias, type PgSelectQueryBuilder, type PgTable } from "drizzle-orm/pg-core";
import { type Derived, derived, type Field, type Fields, nested } from "../../statement.js";
import type { Entity, RowFor } from "./entity.js";
import { jsonList } from "./jsonList.js";
import { type Link, linksFrom } from "./links.js";
import type { Selection } from "./selection.js";

// Planning time grows steeply with the number of joins; links past this many are left to their loaders.
const MOST_JOINS = 6;

/**
 * What to read for a selection: its columns, and no others, and a join for each link that leads to one row.
 * A joined row is found on its parent under the link's name, which spares a statement and a promise a row.
 */
export class Projection<Target extends Entity> {
  readonly row: Derived<RowFor<Target>>;
  private readonly joins: { table: PgTable; on: SQL | undefined }[] = [];

  /** `withLists` also reads the target's own lists in this statement, which pays where it has few rows. */
  constructor(target: Target, selection: Selection, withLists = false) {
    const fields = this.project(target, target.table, selection);
    this.row = nested({ ...fields, ...(withLists && listsOf(target, selection)) }) as Derived<RowFor<Target>>;
  }

  /** Adds the joins to a query that has the entity's table. */
  joinTo(query: PgSelectQueryBuilder): PgSelectQueryBuilder {
    return this.joins.reduce(
      (joined, { table, on }) => joined.leftJoin(table, on) as PgSelectQueryBuilder,
      query,
    );
  }

  private project(source: Entity, table: PgTable, selection: Selection): Fields {
    const available = source.fields(table);
    const fields: Fields = {};
    const read = (name: string): void => {
      if (Object.hasOwn(available, name)) fields[name] = available[name] as Field;
    };
    source.always.forEach(read);
    for (const name of selection.fields.keys()) read(name);

    for (const [name, link] of Object.entries(linksFrom(source))) {
      const { target, from, isToOne } = link;
      if (!selection.has(name)) continue;
      if (!isToOne || this.joins.length === MOST_JOINS) {
        from.forEach(read);
        continue;
      }
      const joined = alias(target.table, `${target.name}_${this.joins.length}`);
      this.joins.push({ table: joined, on: matching(link, joined, available) });
      fields[name] = orNull({
        ...this.project(target, joined, selection.get(name)),
        runId: target.fields(joined).runId as Field,
      });
    }
    return fields;
  }
}

function listsOf(source: Entity, selection: Selection): Fields {
  const fields: Fields = {};
  for (const [name, link] of Object.entries(linksFrom(source))) {
    // A way back up repeats a row for each item, and the budget could not stop Postgres from building that.
    if (link.isToOne || !selection.has(name) || /\b(route|run)\b/.test(selection.get(name).key)) continue;
    const { target, where, orderBy = [] } = link;
    const items = new Projection(target, selection.get(name));
    const isLinked = matching(link, target.table, source.fields(source.table));
    const list = jsonList(items.row, orderBy, (query) =>
      items.joinTo(query.from(target.table).$dynamic()).where(and(isLinked, where)),
    );
    if (list) fields[name] = list;
  }
  return fields;
}

function matching({ target, by, from }: Link, table: PgTable, source: Fields): SQL | undefined {
  const keys = target.fields(table);
  return and(...by.map((key, index) => eq(keys[key] as Column, source[from[index] as string] as Column)));
}

/** Every row has a run id, so a null one means that an outer join found none. */
function orNull(fields: Fields): Derived<unknown> {
  return derived(fields, (row) => (row.runId === null ? null : row));
}
