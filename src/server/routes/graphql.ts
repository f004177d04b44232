import type { FastifyInstance, FastifyRequest } from "fastify";
import { badInput, limitExceeded } from "../../errors.js";
import type { Limits } from "../../settings.js";
import type { GraphqlRequest, GraphqlResponse, GraphqlService } from "../graphql/graphqlService.js";
import { parseBody } from "../graphql/parseBody.js";
import type { IngestQueue, Place } from "../ingest/ingestQueue.js";
import type { Workers } from "../ingest/workers.js";
import { readBody } from "../readBody.js";

// A larger body can only be a write, and is treated as an ingest: it is queued, and parsed on a worker thread.
const LARGEST_PLAIN_BODY = 1024 * 1024;

export function graphqlRoute(
  app: FastifyInstance,
  graphql: GraphqlService,
  workers: Workers,
  queue: IngestQueue,
  limits: Limits,
): void {
  async function answer(request: FastifyRequest, place: Place): Promise<GraphqlResponse> {
    const { mayWrite, log } = request;
    if (request.method !== "POST") return graphql({ ...headOf(request), body: undefined }, { mayWrite, log });
    if (!/^application\/json\b/i.test(request.headers["content-type"] ?? "")) {
      throw badInput("Send the request as application/json.");
    }
    const bytes = await readBody(request.raw, limits.maxInputBytes, (total, added) => {
      if (total <= LARGEST_PLAIN_BODY) return;
      if (!mayWrite) {
        throw limitExceeded(`A body of more than ${LARGEST_PLAIN_BODY} bytes needs a write key.`);
      }
      place.hold(added);
    });
    if (bytes.length > LARGEST_PLAIN_BODY) {
      return workers.run("answerGraphql", { ...headOf(request), bytes }, request.id);
    }
    return graphql({ ...headOf(request), body: parseBody(bytes, limits) }, { mayWrite, log });
  }

  app.all("/graphql", async (request, reply) => {
    const { status, headers, body } = await queue.withPlace((place) => answer(request, place));
    for (const [name, value] of headers) reply.header(name, value);
    reply.code(status);
    return body;
  });
}

/** What Apollo reads of a request, other than its body. */
function headOf({ method, url, headers }: FastifyRequest): Omit<GraphqlRequest, "body"> {
  const passed = (["accept", "content-type"] as const).flatMap((name): [string, string][] =>
    headers[name] ? [[name, headers[name]]] : [],
  );
  return { method, headers: passed, search: url.includes("?") ? url.slice(url.indexOf("?")) : "" };
}
