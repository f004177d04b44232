import { type ExecutionResult, getOperationAST, parse } from "graphql";
import { createClient } from "graphql-ws";

type Answer = ExecutionResult<{ runs?: { nodes: unknown[] } }>;

export interface Request {
  query: string;
  operationName?: string | null;
}

/** Subscriptions go by WebSocket, and all else by POST. */
export function send(
  request: Request,
  key: string,
  ownHeaders: Record<string, string> = {},
): Promise<Answer> | AsyncIterable<Answer> {
  // Just after a change of tab, GraphiQL still sends the last tab's operation name.
  const body = request.query.includes(request.operationName ?? "")
    ? request
    : { ...request, operationName: null };
  const headers = { ...(key && { authorization: `Bearer ${key}` }), ...ownHeaders };
  if (!isSubscription(body)) return post(body, headers);
  const url = new URL("graphql", location.href).href.replace(/^http/, "ws");
  // A retry would start again from the first cursor, or from its own moment.
  return createClient({ url, connectionParams: headers, retryAttempts: 0 }).iterate(
    body,
  ) as AsyncIterable<Answer>;
}

export async function post(body: Request, headers: Record<string, string>): Promise<Answer> {
  const response = await fetch("graphql", {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
  return response.json() as Promise<Answer>;
}

function isSubscription({ query, operationName }: Request): boolean {
  try {
    return getOperationAST(parse(query), operationName)?.operation === "subscription";
  } catch {
    return false;
  }
}
