import { type Column, type SQL, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { Loads } from "../../../../drizzle/columns.js";
import { sortedEntries } from "../../../values/json.js";
import { type Derived, derived, type Fields, type RowOf } from "../../statement.js";

/**
 * A GraphQL type that is a row of a table. `fields` has an entry for each GraphQL field that the row
 * can answer, under that field's name, and for each column that a link starts from.
 * Only the selected ones are read, and those in `always`.
 */
export interface Entity<Table extends PgTable = PgTable, Selected extends Fields = Fields> {
  name: string;
  table: Table;
  /** A function, since a query can join one table several times. */
  fields(table: Table): Selected;
  /** What resolvers need, whatever is selected. */
  always: readonly string[];
}

export type RowFor<Target> = Target extends Entity<infer _Table, infer Selected> ? RowOf<Selected> : never;

export function entity<Table extends PgTable, Selected extends Fields & { runId: Column }>(
  name: string,
  table: Table,
  fields: (table: Table) => Selected,
  always: (keyof Selected & string)[] = [],
): Entity<Table, Selected> {
  return { name, table, fields, always };
}

export function loadList(column: Column): Derived<{ type: string; amount: string }[]> {
  return derived({ loads: sql<Loads | null>`${column}` }, ({ loads }) =>
    sortedEntries(loads ?? undefined).map(([type, amount]) => ({ type, amount })),
  );
}

export function location(latitude: Column, longitude: Column, placeId: Column) {
  const parts = {
    latitude: sql<number | null>`${latitude}`,
    longitude: sql<number | null>`${longitude}`,
    placeId: sql<string | null>`${placeId}`,
  };
  return derived(parts, (place) => (place.latitude === null && place.placeId === null ? null : place));
}

export function listOrEmpty<Item>(column: Column): SQL<Item[]> {
  return sql`coalesce(${column}, '[]')`;
}

/** The API sends `{}` for a transition that goes nowhere, which is no line. */
export function polyline(points: Column | SQL): Derived<{ points: string } | null> {
  return derived({ points: sql<string>`${points}` }, (line) => (line.points ? line : null));
}
