import { getTableName, sql } from "drizzle-orm";
import { runParts, runs } from "../../drizzle/tables.js";
import { badInput } from "../errors.js";
import type { Database } from "./connection/database.js";
import { lock } from "./locks.js";
import { command, select } from "./statement.js";

/** Copies `runs` to every Citus worker and spreads the rest by run, all or none. Returns the tables that it moved. */
export function shard(database: Database): Promise<string[]> {
  return database.writes.transaction(async (transaction) => {
    await lock(transaction, "migrations");
    const [citus] = await transaction.run(
      select({ installed: sql<boolean>`exists (select from pg_extension where extname = 'citus')` }),
    );
    if (!citus?.installed) {
      throw badInput("This database has no Citus; run `create extension citus` and add its workers first.");
    }
    // Tables that foreign keys tie together can move in one transaction only over one connection to each worker.
    await transaction.send(
      "set local citus.multi_shard_modify_mode = 'sequential'; set local statement_timeout = 0",
    );

    const moved: string[] = [];
    for (const table of [runs, ...runParts]) {
      const name = `tourgraph.${getTableName(table)}`;
      const [state] = await transaction.run(
        select({
          done: sql<boolean>`exists (select from pg_dist_partition
            where logicalrelid = ${name}::regclass and (partmethod = 'h' or repmodel = 't'))`,
        }),
      );
      if (state?.done) continue;
      const distribute =
        table === runs
          ? sql`select create_reference_table(${name})`
          : sql`select create_distributed_table(${name}, 'run_id', colocate_with => ${table === runParts[0] ? "none" : "tourgraph.routes"})`;
      await transaction.run(command(distribute));
      moved.push(name);
    }
    // The coordinator keeps its copy of the rows, out of sight and out of prune's reach.
    for (const name of moved.toReversed()) {
      await transaction.run(command(sql`select truncate_local_data_after_distributing_table(${name})`));
    }
    return moved;
  });
}
