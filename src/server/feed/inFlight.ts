/** Those who ask for the same thing while it is being fetched share that one fetch. Nothing is kept afterwards. */
export class InFlight<Value> {
  private readonly pending = new Map<string, Promise<Value>>();

  share(key: string, fetch: () => Promise<Value>): Promise<Value> {
    let value = this.pending.get(key);
    if (!value) {
      value = fetch().finally(() => this.pending.delete(key));
      this.pending.set(key, value);
    }
    return value;
  }
}
