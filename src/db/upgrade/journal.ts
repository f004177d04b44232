// Which migrations this release has, and which of them a database has had.
import { readFileSync } from "node:fs";
import { sql } from "drizzle-orm";
import { text, timestamp } from "drizzle-orm/pg-core";
import { reporting, tourgraph } from "../../../drizzle/columns.js";
import { quote, TourgraphError } from "../../errors.js";
import { packageFile } from "../../packageFile.js";
import type { Connection, Session } from "../connection/connection.js";
import { command, commandBuilder, only, select } from "../statement.js";

const journal = tourgraph.table("migrations", {
  name: text().primaryKey(),
  appliedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
});

const CREATE_JOURNAL = `create table if not exists tourgraph.migrations (
  name text primary key, applied_at timestamptz not null default now())`;

const known: string[] = JSON.parse(readMigrationFile("meta/_journal.json")).entries.map(
  (entry: { tag: string }) => entry.tag,
);

/** Throws where a newer release has migrated the database. */
export async function pendingMigrations(session: Session): Promise<string[]> {
  // Not to_regclass, whose cache can still miss a table that another process made while this one waited for its lock.
  const hasJournal = sql<boolean>`exists (select from pg_tables where schemaname = 'tourgraph' and tablename = 'migrations')`;
  const found = await only(session.run(select({ journal: hasJournal })));
  const rows = found.journal
    ? await session.run(select({ name: journal.name }, (query) => query.from(journal)))
    : [];
  const applied = rows.map((row) => row.name);
  const newer = applied.find((name) => !known.includes(name));
  if (newer !== undefined) {
    throw new TourgraphError(
      "UNAVAILABLE",
      `The database was migrated by a newer release of tourgraph (migration ${quote(newer)}); upgrade tourgraph.`,
    );
  }
  return known.filter((name) => !applied.includes(name));
}

export async function applyMigrations(transaction: Connection, names: string[]): Promise<void> {
  await createSchemas(transaction);
  await transaction.send(CREATE_JOURNAL);
  for (const name of names) {
    for (const statement of readMigrationFile(`${name}.sql`).split("--> statement-breakpoint")) {
      await transaction.send(statement);
    }
    await transaction.run(command(commandBuilder.insert(journal).values({ name })));
  }
}

/** An administrator may have made them, and even IF NOT EXISTS needs the right to create. */
async function createSchemas(transaction: Session): Promise<void> {
  for (const { schemaName } of [tourgraph, reporting]) {
    const { exists } = await only(
      transaction.run(select({ exists: sql<boolean>`to_regnamespace(${schemaName}) is not null` })),
    );
    if (!exists) await transaction.run(command(sql`create schema ${sql.identifier(schemaName)}`));
  }
}

function readMigrationFile(name: string): string {
  return readFileSync(packageFile(`migrations/${name}`), "utf8");
}
