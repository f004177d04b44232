import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyInstance } from "fastify";
import type { Database } from "../../db/connection/database.js";
import { unavailable } from "../../db/connection/databaseErrors.js";
import { pendingMigrations } from "../../db/migrate.js";
import { TourgraphError } from "../../errors.js";

const PATIENCE_MS = 3000;

export function healthRoutes(app: FastifyInstance, database: Database): void {
  const options = { config: { access: "public" }, logLevel: "warn" } as const;
  app.get("/healthz", options, () => ({ status: "alive" }));
  app.get("/readyz", options, async () => {
    const pending = await Promise.race([
      pendingMigrations(database.lookups),
      sleep(PATIENCE_MS, undefined, { ref: false }),
    ]);
    if (!pending) throw unavailable(new Error(`no answer within ${PATIENCE_MS} ms`));
    if (pending.length > 0) {
      throw new TourgraphError("UNAVAILABLE", "The database lacks migrations; run `tourgraph migrate`.");
    }
    return { status: "ready" };
  });
}
