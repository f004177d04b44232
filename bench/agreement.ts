import { deepStrictEqual, ok } from "node:assert";

/** Parses an answer with its times in one spelling and its sums rounded, since their order of adding differs. */
// biome-ignore lint/suspicious/noExplicitAny: each contender's answer has a shape of its own
export function parseAnswer(text: string): any {
  return JSON.parse(text, (_, value) => {
    if (typeof value === "string" && /^\d{4}-\d\d-\d\d[T ]/.test(value)) return new Date(value).toISOString();
    return typeof value === "number" ? Number(value.toFixed(4)) : value;
  });
}

export function assertAgree(ours: unknown[], theirs: unknown[]): void {
  ok(ours.length > 0, "The answer is empty.");
  deepStrictEqual(ours, theirs);
}
