import { fillPlaceholders } from "drizzle-orm";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import type { Statement } from "../statement.js";
import { translate } from "./databaseErrors.js";

export type Values = Record<string, unknown>;

/** Told how many bytes arrive for a statement; it stops the statement by throwing. */
export type Meter = (bytes: number) => void;

/** Whatever can run statements: a lane, or one connection within a transaction. */
export interface Session {
  run<Row>(statement: Statement<Row>, values?: Values): Promise<Row[]>;
}

// Each prepared statement holds memory in its backend, and clients choose the shapes.
const MOST_PREPARED = 200;

/** One client of a pool. Every error that leaves it has been translated. */
export class Connection implements Session {
  meter?: Meter;
  /** False behind a pooler, where the next transaction may run in another backend. */
  keepsState = false;
  private broken = false;
  private readonly prepared = new Set<string>();

  constructor(private readonly client: pg.PoolClient) {
    // The statement in flight reports the error; unheard, it would end the process.
    client.on("error", () => {
      this.broken = true;
    });
    const socket = client.connection.stream;
    socket.prependListener("data", (chunk: Buffer) => {
      try {
        this.meter?.(chunk.length);
      } catch (error) {
        this.broken = true;
        socket.destroy(error as Error);
      }
    });
  }

  /** A pooler hands out a process id of its own, which no backend has. */
  async detectPooler(): Promise<void> {
    const { rows } = await this.send("select pg_backend_pid() as pid");
    this.keepsState = rows[0].pid === (this.client as { processID?: number }).processID;
  }

  async run<Row>({ text, params, name, decode }: Statement<Row>, values: Values = {}): Promise<Row[]> {
    if (name && this.keepsState) this.prepared.add(name);
    const { rows } = await this.send({
      text,
      name: this.keepsState ? name : undefined,
      values: fillPlaceholders(params, values),
      rowMode: "array",
    });
    return rows.map(decode);
  }

  /** For SQL without parameters, which may be several statements. */
  async send(query: string | pg.QueryArrayConfig): Promise<pg.QueryResult> {
    try {
      return await this.client.query(query);
    } catch (error) {
      if (!(error instanceof pg.DatabaseError) || error.severity === "FATAL") this.broken = true;
      throw translate(error);
    }
  }

  /** Writes one chunk at a time, not by `pipeline`: the COPY stream throws if it is touched after an error. */
  async copyIn(text: string, chunks: Iterable<string>): Promise<void> {
    const stream = this.client.query(copyFrom(text));
    const failed = new Promise<never>((_, reject) => stream.on("error", (error) => reject(translate(error))));
    try {
      for (const chunk of chunks)
        await Promise.race([failed, new Promise((done) => stream.write(chunk, done))]);
      await Promise.race([failed, new Promise((done) => stream.end(done))]);
    } catch (error) {
      this.broken = true;
      failed.catch(() => {});
      throw error;
    }
  }

  async rollBack(): Promise<void> {
    if (this.broken) return;
    await this.send("rollback").catch(() => {
      this.broken = true;
    });
  }

  release(): void {
    this.meter = undefined;
    this.client.release(this.broken || this.prepared.size > MOST_PREPARED);
  }
}
