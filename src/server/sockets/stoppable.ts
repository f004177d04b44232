const DONE = { done: true, value: undefined } as const;

/** A generator's own `return` waits for its next value, which may be days away. This one ends at once, and signals it. */
export function stoppable<Value>(
  generate: (signal: AbortSignal) => AsyncGenerator<Value>,
): AsyncIterableIterator<Value> {
  const stop = new AbortController();
  const source = generate(stop.signal);
  let answerWaiter: ((result: IteratorResult<Value>) => void) | undefined;
  return {
    next: () =>
      new Promise((resolve, reject) => {
        answerWaiter = resolve;
        source.next().then(resolve, reject);
      }),
    async return() {
      stop.abort();
      answerWaiter?.(DONE);
      void source.return(undefined);
      return DONE;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
