import { Piscina } from "piscina";
import { limitExceeded, TourgraphError } from "../../errors.js";
import { packageFile } from "../../packageFile.js";
import type { Jobs, Reply, WorkerSettings } from "./worker.js";

type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
type Output<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

/** Threads for work that is large, so that it never holds up a lookup. */
export class Workers {
  private readonly pool: Piscina;

  constructor(workerData: WorkerSettings, maxThreads: number) {
    this.pool = new Piscina({
      filename: packageFile("dist/src/server/threads/worker.js"),
      workerData,
      minThreads: 0,
      maxThreads,
      // Ending an idle thread gives its memory back.
      idleTimeout: 60_000,
      // A thread that waits on an atomic would not notice that its connections have closed.
      atomics: "disabled",
    });
    this.pool.on("error", () => {});
  }

  async run<Name extends keyof Jobs>(name: Name, input: Input<Name>, reqId?: string): Promise<Output<Name>> {
    const reply: Reply<Output<Name>> = await this.pool
      .run({ name, input, reqId }, { transferList: movable(input) })
      .catch((error) => {
        throw error.code === "ERR_WORKER_OUT_OF_MEMORY"
          ? limitExceeded("The input needs more memory than this server has.")
          : error;
      });
    if ("value" in reply) return reply.value;
    const { code, message, ...details } = reply.error;
    throw code === "INTERNAL_SERVER_ERROR"
      ? new Error(`The job ${name} failed.`)
      : new TourgraphError(code, message, details);
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}

/** A small buffer is a slice of one that Node shares, and has to be copied instead. */
function movable(input: object): ArrayBuffer[] {
  const { bytes } = input as { bytes?: Uint8Array };
  return bytes && bytes.byteLength === bytes.buffer.byteLength && bytes.byteLength > Buffer.poolSize
    ? [bytes.buffer as ArrayBuffer]
    : [];
}
