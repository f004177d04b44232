// What large answers do to everyone else.
import { Contender } from "./contender.ts";
import type { Histories } from "./histories.ts";
import { manyRuns, orderStop } from "./queries.ts";
import { megabytes, milliseconds, printRow } from "./report.ts";
import { summarize, timed } from "./timing.ts";

export async function benchLargeReads(histories: Histories): Promise<void> {
  const server = await Contender.start("tourgraph", await histories.usual());
  const [reads, longest]: [number[], number[]] = [[], []];
  for (let round = 0, number = 0; round < 7; round++) {
    const waits: number[] = [];
    const reading = timed(() => server.discard(manyRuns(30))).then((ms) => reads.push(ms));
    while (reads.length === round)
      waits.push(await timed(() => server.graphql(orderStop.tourgraph, orderStop.variables(number++))));
    longest.push(Math.max(...waits));
    await reading;
  }
  const [wait, read] = [summarize(longest).median, summarize(reads).median];
  printRow(
    "Longest lookup while 30 runs are read",
    milliseconds(wait),
    "that query",
    milliseconds(read),
    wait / read,
    "the time",
    { atMost: 0.1 },
  );

  const statuses: number[] = [];
  const ms = await timed(() =>
    Promise.all(Array.from({ length: 20 }, async () => statuses.push(await server.discard(manyRuns(200))))),
  );
  const refused = statuses.filter((status) => status === 429).length;
  printRow(
    `Twenty queries of 200 runs at once, until the last ends (${refused} got 429)`,
    milliseconds(ms),
    "the bound",
    "5000 ms",
    ms / 5000,
    "the time",
    { atMost: 1 },
  );
  const peak = server.peakMemoryBytes();
  printRow(
    "Peak memory of the server for that",
    megabytes(peak),
    "the bound",
    "1000 MB",
    peak / 1e9,
    "the size",
    { atMost: 1 },
  );
  await server.stop();
}
