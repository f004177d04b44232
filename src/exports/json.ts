import type { Session } from "../db/connection/connection.js";
import { rebuildAllButRoutes, rebuildRoute } from "../db/messages/rebuildResponse.js";
import { type StoredRun, streamRoutes } from "../db/messages/storedRuns.js";

/** `Run.response`, a route at a time. */
export async function* writeJson(snapshot: Session, run: StoredRun): AsyncGenerator<string> {
  const rest = JSON.stringify(rebuildAllButRoutes(run));
  let opening = '{"routes":[';
  for await (const route of streamRoutes(snapshot, run.routes)) {
    yield opening + JSON.stringify(rebuildRoute(route));
    opening = ",";
  }
  if (run.routes.length === 0) yield `${rest}\n`;
  else yield rest === "{}" ? "]}\n" : `],${rest.slice(1)}\n`;
}
