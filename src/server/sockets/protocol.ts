// What the messages of a graphql-ws socket mean here: who is calling, and how an operation runs.
import type { IncomingHttpHeaders } from "node:http";
import {
  type DocumentNode,
  type ExecutionArgs,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  getOperationAST,
  parse,
  validate,
} from "graphql";
import { CloseCode, makeServer, type Server, type SubscribePayload } from "graphql-ws";
import { badInput, limitExceeded } from "../../errors.js";
import type { Limits } from "../../settings.js";
import type { Authenticate } from "../access/authenticate.js";
import type { Caller } from "../access/caller.js";
import type { Subscriptions } from "../feed/subscriptions.js";
import { checkDocument } from "../graphql/checkDocument.js";
import {
  type Asker,
  executeOperation,
  type Operation,
  requestError,
  type Services,
} from "../graphql/execute.js";
import { type Log, toPublicError } from "../publicError.js";
import { stoppable } from "./stoppable.js";

export interface Peer {
  headers: IncomingHttpHeaders;
  log: Log;
  close(code: number, reason: string): void;
  /** Once it has been let in. */
  caller?: Caller;
  expiry?: NodeJS.Timeout;
}

export const TRY_AGAIN_LATER = 1013;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function socketProtocol(
  schema: GraphQLSchema,
  services: Services,
  subscriptions: Subscriptions,
  authenticate: Authenticate,
): Server<Peer> {
  const { limits } = services;
  const taskOf = ({ contextValue }: ExecutionArgs): [Asker, Operation] => contextValue as [Asker, Operation];
  return makeServer<Record<string, unknown>, Peer>({
    async onConnect({ connectionParams, extra: peer }) {
      try {
        const { authorization = connectionParams?.Authorization ?? peer.headers.authorization } =
          connectionParams ?? {};
        peer.caller = await authenticate({
          ...peer.headers,
          authorization: typeof authorization === "string" ? authorization : "",
        });
        if (peer.caller.expiresAt !== undefined) closeAt(peer, peer.caller.expiresAt);
        return true;
      } catch (error) {
        const { code, message } = toPublicError(error, peer.log);
        peer.close(code === "UNAVAILABLE" ? TRY_AGAIN_LATER : CloseCode.Forbidden, message);
        return false;
      }
    },
    onSubscribe({ subscriptions: running, extra: { caller, log } }, _, payload) {
      try {
        if (Object.keys(running).length > limits.maxSubscriptions) {
          throw limitExceeded(
            `A socket runs at most ${limits.maxSubscriptions} operations at once (TOURGRAPH_MAX_SUBSCRIPTIONS).`,
          );
        }
        const operation = readOperation(schema, payload, limits);
        return {
          ...operation,
          operationName: payload.operationName,
          contextValue: [{ caller, log }, operation],
        };
      } catch (error) {
        return [error instanceof GraphQLError ? error : requestError(error, log)];
      }
    },
    execute: (args) => executeOperation(services, ...taskOf(args)),
    subscribe: (args) => stoppable((signal) => subscriptions.follow(...taskOf(args), signal)),
    onNext: (_context, _id, _payload, _args, result) => ({
      ...result,
      errors: result.errors?.map(withoutHttp),
    }),
    // graphql-ws wraps whatever a subscription throws, a fault's message included.
    onError({ subscriptions: running, extra: { log } }, id, _payload, errors) {
      // Or it would count towards the limit until its error has been sent.
      delete running[id];
      return errors.map((error) => {
        const cause = error.originalError ?? error;
        return withoutHttp(cause instanceof GraphQLError ? cause : requestError(cause, log));
      });
    },
    onClose: ({ extra }) => clearTimeout(extra.expiry),
  });
}

function closeAt(peer: Peer, expiresAt: number): void {
  const left = expiresAt - Date.now();
  const onTime = (): void =>
    left > LONGEST_TIMER_MS
      ? closeAt(peer, expiresAt)
      : peer.close(CloseCode.Forbidden, "The token has expired.");
  peer.expiry = setTimeout(onTime, Math.min(left, LONGEST_TIMER_MS)).unref();
}

function readOperation(
  schema: GraphQLSchema,
  { query, operationName, variables }: SubscribePayload,
  limits: Limits,
): Operation {
  checkDocument(query, limits);
  const document = parseDocument(query);
  const [invalid] = validate(schema, document);
  if (invalid) throw withCode(invalid, "GRAPHQL_VALIDATION_FAILED");
  const operation = getOperationAST(document, operationName);
  if (!operation) throw badInput("names no operation of the document.", "operationName");
  return { schema, document, operation, variables: variables ?? undefined };
}

function parseDocument(query: string): DocumentNode {
  try {
    return parse(query);
  } catch (error) {
    throw withCode(error as GraphQLError, "GRAPHQL_PARSE_FAILED");
  }
}

/** The codes that Apollo Server gives over HTTP. */
function withCode(error: GraphQLError, code: string): GraphQLError {
  return new GraphQLError(error.message, {
    source: error.source,
    positions: error.positions,
    extensions: { code },
  });
}

/** An error without a code is graphql-js's own, about a variable. */
function withoutHttp(error: GraphQLError): GraphQLFormattedError {
  return { ...error.toJSON(), extensions: { code: "BAD_USER_INPUT", ...error.extensions, http: undefined } };
}
