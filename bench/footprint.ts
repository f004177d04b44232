import { Contender } from "./contender.ts";
import { type Histories, sql } from "./histories.ts";
import { milliseconds } from "./report.ts";
import { TABLES } from "./tables.ts";
import { summarize } from "./timing.ts";

/** Bytes a visit, and the time from start to ready. */
export async function benchFootprint(histories: Histories): Promise<void> {
  const url = await histories.usual();
  const sizes = await sql<{ name: string; bytes: number }>(
    url,
    `select name, pg_total_relation_size(name)::float8 / (select count(*) from tourgraph.visits) as bytes
     from unnest($1::text[]) as name order by 2 desc`,
    [TABLES],
  );
  const total = sizes.reduce((sum, { bytes }) => sum + bytes, 0);
  const largest = sizes
    .slice(0, 5)
    .map(({ name, bytes }) => `${name.replace("tourgraph.", "")} ${bytes.toFixed(0)}`);
  console.log(`\nOn disk, with indexes: ${total.toFixed(0)} bytes a visit (${largest.join(", ")}).`);

  const startups: number[] = [];
  for (let round = 0; round < 5; round++) {
    const server = await Contender.start("tourgraph", url);
    startups.push(server.startupMs);
    await server.stop();
  }
  console.log(`From start to ready, on a running Postgres: ${milliseconds(summarize(startups).median)}.`);
}
