import { TourgraphError } from "../../errors.js";

const LONGEST_WAIT_MS = 3000;

/** Lets so many large answers be made at once. The others wait in line, but not for long. */
export class Turns {
  private readonly line = new Set<() => void>();

  constructor(private free: number) {}

  async take<Value>(work: () => Promise<Value>): Promise<Value> {
    if (this.free > 0) this.free--;
    else await this.wait();
    try {
      return await work();
    } finally {
      const [next] = this.line;
      if (next) next();
      else this.free++;
    }
  }

  private wait(): Promise<void> {
    return new Promise((resolve, reject) => {
      const giveUp = setTimeout(() => {
        this.line.delete(go);
        const message =
          "Too many large answers are being made at once (TOURGRAPH_LARGE_ANSWER_CONCURRENCY); try again shortly.";
        reject(new TourgraphError("LIMIT_EXCEEDED", message, { retryAfterSeconds: 2 }));
      }, LONGEST_WAIT_MS);
      const go = (): void => {
        this.line.delete(go);
        clearTimeout(giveUp);
        resolve();
      };
      this.line.add(go);
    });
  }
}
