import type { FastifyInstance } from "fastify";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Database } from "../db/connection/database.js";
import type { Webhook } from "./feed/webhook.js";
import type { IngestQueue } from "./threads/ingestQueue.js";

interface Observed {
  database: Database;
  queue: IngestQueue;
  sockets: ReadonlySet<unknown>;
  webhooks: Webhook[];
}

const WEBHOOK_GAUGES = [
  ["lag", "tourgraph_webhook_lag_changes", "Changes that a webhook address has yet to take."],
  ["lagSeconds", "tourgraph_webhook_lag_seconds", "The age of the oldest of those."],
  ["missed", "tourgraph_webhook_missed_changes", "Changes that expired before the address took them."],
] as const;

/** Logs and times each request, and serves /metrics. Both name the route's pattern: a URL can hold anything. */
export function observe(app: FastifyInstance, { database, queue, sockets, webhooks }: Observed): void {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const durations = new Histogram({
    name: "tourgraph_http_request_duration_seconds",
    help: "Time to answer a request.",
    labelNames: ["method", "route", "status"],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10, 30],
    registers,
  });
  new Gauge({
    name: "tourgraph_ingests_in_progress",
    help: "Results that are being received, are waiting or are being stored.",
    registers,
    collect() {
      this.set(queue.length);
    },
  });
  new Gauge({
    name: "tourgraph_database_connections",
    help: "Connections of the serving thread, and the requests that wait for one.",
    labelNames: ["lane", "state"],
    registers,
    collect() {
      for (const [lane, { pool }] of Object.entries(database.lanes)) {
        this.set({ lane, state: "busy" }, pool.totalCount - pool.idleCount);
        this.set({ lane, state: "idle" }, pool.idleCount);
        this.set({ lane, state: "waiting" }, pool.waitingCount);
      }
    },
  });
  new Gauge({
    name: "tourgraph_sockets",
    help: "WebSockets that are open.",
    registers,
    collect() {
      this.set(sockets.size);
    },
  });
  const webhookGauges = WEBHOOK_GAUGES.map(
    ([figure, name, help]) =>
      [figure, new Gauge({ name, help, labelNames: ["webhook"], registers })] as const,
  );
  const measureWebhooks = async (): Promise<void> => {
    // While the database is away, the other metrics are wanted most.
    const settled = await Promise.allSettled(webhooks.map(({ progress }) => progress.read()));
    for (const [index, result] of settled.entries()) {
      if (result.status === "rejected") continue;
      for (const [figure, gauge] of webhookGauges)
        gauge.set({ webhook: webhooks[index]?.name }, result.value[figure]);
    }
  };

  app.addHook("onResponse", (request, reply, done) => {
    const labels = {
      method: request.method,
      route: request.routeOptions.url ?? "none",
      status: reply.statusCode,
    };
    durations.observe(labels, reply.elapsedTime / 1000);
    request.log.info({ ...labels, ms: Math.round(reply.elapsedTime * 10) / 10 }, "request");
    done();
  });
  app.get("/metrics", { config: { access: "unlimited" } }, async (_, reply) => {
    await measureWebhooks();
    return reply.type(registry.contentType).send(await registry.metrics());
  });
}
