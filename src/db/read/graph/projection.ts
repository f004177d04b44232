import { and, type Column, eq, type SQL } from "drizzle-orm";
import { alias, type PgSelectQueryBuilder, type PgTable } from "drizzle-orm/pg-core";
import { type Derived, derived, type Field, type Fields, nested } from "../../statement.js";
import type { Entity, RowFor } from "./entity.js";
import { linksFrom } from "./links.js";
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

  constructor(target: Target, selection: Selection) {
    this.row = nested(this.project(target, target.table, selection)) as Derived<RowFor<Target>>;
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

    for (const [name, { target, by, from, isToOne }] of Object.entries(linksFrom(source))) {
      if (!selection.has(name)) continue;
      if (!isToOne || this.joins.length === MOST_JOINS) {
        from.forEach(read);
        continue;
      }
      const joined = alias(target.table, `${target.name}_${this.joins.length}`);
      const keys = target.fields(joined);
      const on = by.map((key, index) => eq(keys[key] as Column, available[from[index] as string] as Column));
      this.joins.push({ table: joined, on: and(...on) });
      fields[name] = orNull({
        ...this.project(target, joined, selection.get(name)),
        runId: keys.runId as Field,
      });
    }
    return fields;
  }
}

/** Every row has a run id, so a null one means that an outer join found none. */
function orNull(fields: Fields): Derived<unknown> {
  return derived(fields, (row) => (row.runId === null ? null : row));
}
