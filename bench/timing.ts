export interface Timing {
  median: number;
  p99: number;
}

/** Sends the request with this number; the number varies the ids. */
export type Send = (number: number) => Promise<unknown>;

export interface Pace {
  rounds: number;
  /** Requests in one contender's turn. */
  turn?: number;
  connections?: number;
  /** Runs before each turn, untimed. */
  prepare?: () => Promise<unknown>;
}

/** Times contenders in turns, so that the machine's moods reach them alike. Half as many rounds go first, to warm up. */
export async function race(
  contenders: Send[],
  { rounds, turn = 1, connections = 1, prepare }: Pace,
): Promise<Timing[]> {
  const samples = contenders.map((): number[] => []);
  // No two requests share a number, so no contender finds its rows cached by the one before it.
  let requests = 0;
  for (let round = -Math.ceil(rounds / 2); round < rounds; round++) {
    for (const [index, send] of contenders.entries()) {
      await prepare?.();
      let sent = 0;
      const connection = async (): Promise<void> => {
        while (sent++ < turn) {
          const ms = await timed(() => send(requests++));
          if (round >= 0) samples[index]?.push(ms);
        }
      };
      await Promise.all(Array.from({ length: connections }, connection));
    }
  }
  return samples.map(summarize);
}

export async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export function summarize(samples: number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (fraction: number): number => sorted[Math.floor(sorted.length * fraction)] ?? Number.NaN;
  return { median: at(0.5), p99: at(0.99) };
}
