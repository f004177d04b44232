import type { Timing } from "./timing.ts";

/** "At least" bounds a ratio of speeds, and "at most" one of times or sizes. */
export type Target = { atLeast: number } | { atMost: number };

export function printHeader(): void {
  console.log(
    "| Work | tourgraph: median (p99) | Against | Its median (p99) | Ratio | Target |\n|---|---|---|---|---|---|",
  );
}

export function printRace(
  work: string,
  ours: Timing,
  against: string,
  theirs: Timing,
  target?: Target,
): void {
  const [ratio, of] =
    target && "atLeast" in target
      ? [theirs.median / ours.median, "the speed"]
      : [ours.median / theirs.median, "the time"];
  const show = ({ median, p99 }: Timing): string => `${milliseconds(median)} (${milliseconds(p99)})`;
  printRow(work, show(ours), against, show(theirs), ratio, of, target);
}

export function printRow(
  work: string,
  ours: string,
  against: string,
  theirs: string,
  ratio: number,
  of: string,
  target?: Target,
): void {
  console.log(
    `| ${work} | ${ours} | ${against} | ${theirs} | ${ratio.toFixed(2)}x ${of} | ${target ? verdict(ratio, target) : "none"} |`,
  );
}

function verdict(ratio: number, target: Target): string {
  const [bound, isMet] =
    "atLeast" in target
      ? [`≥ ${target.atLeast}x`, ratio >= target.atLeast]
      : [`≤ ${target.atMost}x`, ratio <= target.atMost];
  return isMet ? bound : `${bound}: **missed**`;
}

export function milliseconds(ms: number): string {
  return `${ms.toFixed(ms < 10 ? 2 : ms < 100 ? 1 : 0)} ms`;
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(0)} MB`;
}
