import { getHeapStatistics } from "node:v8";
import { limitExceeded, TourgraphError } from "../errors.js";

/** What a resolver returns to do no more work. Throwing would make an error for each of a million rows. */
export const HALT: PromiseLike<never> = {
  // biome-ignore lint/suspicious/noThenProperty: a real promise would keep every callback alive
  then: () => HALT,
};

// Weights, not measurements: executing takes a few times as much memory.
const OBJECT_BYTES = 128;
const FIELD_BYTES = 12;
// Going round a cycle repeats lists that were loaded once. Weighing those more stops it early, and spares plain large reads.
const REPEAT_WEIGHT = 16;

// The answers that are being made at one time share this, but one that is small or alone is never turned away.
const SHARED_BYTES = getHeapStatistics().heap_size_limit / 6;
const SMALL_ANSWER_BYTES = 4_000_000;
let sharedInUse = 0;

/**
 * Bounds one answer. The graph has cycles, so a short query can ask for any amount; and three things can
 * grow apart from each other: the rows read, the objects made of them, and the text, in which one long
 * string can stand many times. Each has the whole limit.
 */
export class AnswerBudget {
  /** The budget is exceeded, or the answer is made. */
  isOver = false;
  private made = 0;
  private read = 0;
  private shared = 0;
  private readonly listHeads = new Set<object>();
  private stop?: (error: Error) => void;

  constructor(private readonly limit: number) {}

  /** Gives up on the execution at the moment that the budget is exceeded. */
  async watch<Answer>(execute: () => Answer | Promise<Answer>): Promise<Answer> {
    try {
      return await new Promise((resolve, reject) => {
        this.stop = reject;
        Promise.resolve(execute()).then(resolve, reject);
      });
    } finally {
      this.isOver = true;
      sharedInUse -= this.shared;
    }
  }

  /** False once no more work should be done. */
  spend(bytes: number): boolean {
    this.made += bytes;
    return this.check(bytes);
  }

  /** For what a resolver returns: an object, or a list of them. */
  spendOn(value: unknown, fieldsEach: number): boolean {
    const bytesEach = OBJECT_BYTES + fieldsEach * FIELD_BYTES;
    if (!Array.isArray(value)) return this.spend(bytesEach);
    const isRepeat = typeof value[0] === "object" && this.listHeads.has(value[0]);
    this.listHeads.add(value[0]);
    return this.spend(value.length * bytesEach * (isRepeat ? REPEAT_WEIGHT : 1));
  }

  readonly meter = (bytes: number, columns: number): void => {
    const size = OBJECT_BYTES + columns * FIELD_BYTES + bytes;
    this.read += size;
    if (!this.check(size)) throw this.tooLarge();
  };

  /** Before the answer is turned into JSON. */
  checkText(data: unknown): void {
    if (spendOnText(data, this.limit) < 0) throw this.tooLarge();
  }

  private check(added: number): boolean {
    if (this.isOver) return false;
    this.shared += added;
    sharedInUse += added;
    const usedByOthers = sharedInUse - this.shared;
    const isCrowdedOut =
      sharedInUse > SHARED_BYTES && Math.min(this.shared, usedByOthers) > SMALL_ANSWER_BYTES;
    const isTooLarge = this.made > this.limit || this.read > this.limit;
    if (!isTooLarge && !isCrowdedOut) return true;
    this.isOver = true;
    this.stop?.(isTooLarge ? this.tooLarge() : tooManyAtOnce());
    return false;
  }

  private tooLarge(): Error {
    return limitExceeded(
      `The answer would take more than ${this.limit} bytes (TOURGRAPH_MAX_ANSWER_BYTES). Ask for less, or a page at a time.`,
    );
  }
}

function tooManyAtOnce(): Error {
  return new TourgraphError(
    "LIMIT_EXCEEDED",
    "Too many large answers are being made at once; try again shortly.",
    { retryAfterSeconds: 2 },
  );
}

/** What is left of a budget after a value's JSON, roughly. Stops once that is negative. */
function spendOnText(value: unknown, budget: number): number {
  if (typeof value === "string") return budget - value.length - 3;
  if (typeof value !== "object" || value === null) return budget - 6;
  let left = budget - 2;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && left >= 0; index++) left = spendOnText(value[index], left);
  } else {
    for (const key in value) {
      left = spendOnText((value as Record<string, unknown>)[key], left - key.length - 3);
    }
  }
  return left;
}
