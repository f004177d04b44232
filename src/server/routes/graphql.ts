import type { FastifyInstance, FastifyRequest } from "fastify";
import { badInput, limitExceeded } from "../../errors.js";
import { ROOM } from "../../memory.js";
import type { Limits } from "../../settings.js";
import type { GraphqlRequest, GraphqlResponse, GraphqlService } from "../graphql/graphqlService.js";
import { parseBody } from "../graphql/parseBody.js";
import type { IngestQueue, Place } from "../ingest/ingestQueue.js";
import type { Workers } from "../ingest/workers.js";
import { readBody } from "../readBody.js";

// What a gateway sends for one entity, with a long id.
const BYTES_PER_ENTITY = 200;

/** A large body is a write, or a gateway's entities. It is treated as an ingest: queued, and parsed on a worker thread. */
export function graphqlRoute(
  app: FastifyInstance,
  graphql: GraphqlService,
  workers: Workers,
  queue: IngestQueue,
  limits: Limits,
): void {
  const largestRead = Math.max(limits.maxEntities * BYTES_PER_ENTITY, 1024 * 1024);

  async function answer(request: FastifyRequest, place: Place): Promise<GraphqlResponse> {
    const { caller, log } = request;
    if (request.method !== "POST") return graphql({ ...headOf(request), body: undefined }, { caller, log });
    if (!/^application\/json\b/i.test(request.headers["content-type"] ?? "")) {
      throw badInput("Send the request as application/json.");
    }
    const bytes = await readBody(request.raw, limits.maxInputBytes, (total, added) => {
      if (caller.grant.access !== "write" && total > largestRead) {
        throw limitExceeded(
          `A body of more than ${largestRead} bytes needs a write key (TOURGRAPH_MAX_ENTITIES).`,
        );
      }
      if (total > ROOM.plainBodyBytes) place.hold(added);
    });
    if (bytes.length > ROOM.plainBodyBytes) {
      return workers.run("answerGraphql", { ...headOf(request), bytes, caller }, request.id);
    }
    return graphql({ ...headOf(request), body: parseBody(bytes, limits) }, { caller, log });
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
