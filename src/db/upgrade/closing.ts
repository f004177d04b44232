// While stored runs are written again, one by one, a sum over them would be neither the old one nor the new.
// So `runs` goes by another name, and it and the views refuse every reader, also after the upgrade was killed.
import { getTableName, sql } from "drizzle-orm";
import pg from "pg";
import { COLUMN_COMMENTS } from "../../../drizzle/columnComments.js";
import { reporting, tourgraph } from "../../../drizzle/columns.js";
import { runColumns } from "../../../drizzle/tables.js";
import { views } from "../../../drizzle/views.js";
import type { Connection, Session } from "../connection/connection.js";
import { command, only, select } from "../statement.js";

export const closedRuns = tourgraph.table("runs_being_upgraded", runColumns());

const CLOSED_RUNS = `tourgraph.${getTableName(closedRuns)}`;

// Servers of every release turn this SQLSTATE into UNAVAILABLE.
const CREATE_REFUSAL = `create or replace function tourgraph.refuse_during_upgrade() returns boolean stable as $$
  begin
    raise 'tourgraph is upgrading this database' using errcode = 'cannot_connect_now',
      hint = 'If the upgrade was cut short, tourgraph migrate finishes it.';
  end $$ language plpgsql`;

export async function isHistoryClosed(session: Session): Promise<boolean> {
  const isClosed = sql<boolean>`to_regclass(${CLOSED_RUNS}) is not null`;
  return (await only(session.run(select({ isClosed })))).isClosed;
}

export async function closeHistory(transaction: Connection): Promise<void> {
  await transaction.send(`alter table tourgraph.runs rename to ${getTableName(closedRuns)}`);
  await refuseReaders(transaction, "tourgraph.runs", CLOSED_RUNS, CLOSED_RUNS);
  await transaction.send("grant select on tourgraph.runs to public");
}

export async function openHistory(transaction: Connection): Promise<void> {
  await transaction.send("drop view tourgraph.runs");
  await transaction.send(`alter table ${CLOSED_RUNS} rename to runs`);
}

/** This also frees the columns of their views, so that a migration can alter any. */
export async function closeViews(transaction: Connection): Promise<void> {
  for (const { name } of views)
    await refuseReaders(transaction, fullName(name), fullName(name), "tourgraph.runs");
}

export async function openViews(transaction: Connection): Promise<void> {
  for (const { name, comment, query } of views) {
    const view = fullName(name);
    await transaction.send(`create or replace view ${view} as ${command(query).text}`);
    const comments = (await columnsOf(transaction, view)).map(
      (column) =>
        `comment on column ${view}."${column.name}" is ${pg.escapeLiteral(COLUMN_COMMENTS[column.name] ?? "")}`,
    );
    await transaction.send(
      [`comment on view ${view} is ${pg.escapeLiteral(comment)}`, ...comments].join("; "),
    );
  }
  await transaction.send("drop function tourgraph.refuse_during_upgrade");
}

/**
 * Makes `view` one that raises an error, with the columns of `model`, if there is such a relation. It names the
 * table of runs so that Citus copies it to the workers only where the tables are there too.
 */
async function refuseReaders(
  transaction: Connection,
  view: string,
  model: string,
  runs: string,
): Promise<void> {
  const columns = (await columnsOf(transaction, model)).map(({ name, type }) => `null::${type} as "${name}"`);
  if (columns.length === 0) return;
  await transaction.send(CREATE_REFUSAL);
  await transaction.send(
    `create or replace view ${view} as select ${columns} from ${runs} where tourgraph.refuse_during_upgrade()`,
  );
}

function columnsOf(session: Session, relation: string): Promise<{ name: string; type: string }[]> {
  return session.run(
    select({ name: sql<string>`attname`, type: sql<string>`format_type(atttypid, atttypmod)` }, (query) =>
      query
        .from(sql`pg_attribute`)
        .where(sql`attrelid = to_regclass(${relation}) and attnum > 0 and not attisdropped`)
        .orderBy(sql`attnum`),
    ),
  );
}

function fullName(view: string): string {
  return `${reporting.schemaName}.${view}`;
}
