import { type ExecutionResult, getOperationAST, parse } from "graphql";
import { createClient } from "graphql-ws";
import { credentials, post, SOCKET_URL } from "../console/server.js";

export type Answer = ExecutionResult<{ runs?: { nodes: unknown[] } }>;

export interface Request {
  query: string;
  operationName?: string | null;
}

/** Subscriptions go by WebSocket, and all else by POST. */
export function send(
  request: Request,
  { headers }: { headers?: Record<string, string> } = {},
): Promise<Answer> | AsyncIterable<Answer> {
  // Just after a change of tab, GraphiQL still sends the last tab's operation name.
  const body = request.query.includes(request.operationName ?? "")
    ? request
    : { ...request, operationName: null };
  if (!isSubscription(body)) return post(body, headers).then((response) => response.json());
  const connectionParams = { ...credentials(), ...headers };
  // A retry would start again from the first cursor, or from its own moment.
  return createClient({ url: SOCKET_URL, connectionParams, retryAttempts: 0 }).iterate(
    body,
  ) as AsyncIterable<Answer>;
}

function isSubscription({ query, operationName }: Request): boolean {
  try {
    return getOperationAST(parse(query), operationName)?.operation === "subscription";
  } catch {
    return false;
  }
}
