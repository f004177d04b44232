import type { Timing } from "./timing.ts";

export type Target = { atLeast: number } | { atMost: number };

export function printHeader(): void {
  console.log(
    "| Work | tourgraph: median (p99) | Against | Its median (p99) | Ratio | Target |\n|---|---|---|---|---|---|",
  );
}

/** For a target of "at least", the ratio is of speeds; for "at most", of times. */
export function printRace(work: string, ours: Timing, against: string, theirs: Timing, target: Target): void {
  const ratio = "atLeast" in target ? theirs.median / ours.median : ours.median / theirs.median;
  const show = ({ median, p99 }: Timing): string => `${milliseconds(median)} (${milliseconds(p99)})`;
  printRow(
    work,
    show(ours),
    against,
    show(theirs),
    ratio,
    "atLeast" in target ? "the speed" : "the time",
    target,
  );
}

export function printRow(
  work: string,
  ours: string,
  against: string,
  theirs: string,
  ratio: number,
  of: string,
  target: Target,
): void {
  const [sign, bound, isMet] =
    "atLeast" in target
      ? ["≥", target.atLeast, ratio >= target.atLeast]
      : ["≤", target.atMost, ratio <= target.atMost];
  console.log(
    `| ${work} | ${ours} | ${against} | ${theirs} | ${ratio.toFixed(2)}x ${of} | ${sign} ${bound}x${isMet ? "" : ", missed"} |`,
  );
}

export function milliseconds(ms: number): string {
  return `${ms.toFixed(ms < 10 ? 2 : ms < 100 ? 1 : 0)} ms`;
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(0)} MB`;
}
