// Finds the messages within what people save: client tuples, Operations, envelopes, JSON within strings.
import { badInput, quote, TourgraphError } from "../../errors.js";
import { fieldNamed, type MessageType, requestType, responseType } from "../descriptor.js";
import { fold, isObject, type JsonObject } from "../json.js";
import { NotAResponse } from "./notAResponse.js";
import { parseJson } from "./parseJson.js";
import type { ReadBudget } from "./readBudget.js";
import { isModel, isRequest, likenessToResponse } from "./recognize.js";

/** A response and its request, as they were spelled. */
export interface RawResult {
  response: JsonObject;
  request?: JsonObject;
}

interface Found {
  responses: JsonObject[];
  requests: JsonObject[];
  /** What was found in place of a response. */
  failures: TourgraphError[];
}

export function unwrapResult(document: unknown, budget: ReadBudget): RawResult {
  const { responses, requests, failures } = search(document, budget);
  const [response] = responses;
  if (responses.length > 1) {
    throw badInput(
      `This holds ${responses.length} responses, and one is expected. ` +
        "`tourgraph ingest` reads many from a plain array or from JSON Lines.",
    );
  }
  if (!response) throw failures[0] ?? (requests.length > 0 ? requestForResponse() : notAResponse(document));
  if (requests.length > 1) throw badInput(`This holds one response but ${requests.length} requests.`);
  return { response, request: requests[0] };
}

export function unwrapRequest(document: unknown, budget: ReadBudget): JsonObject {
  const { responses, requests } = search(document, budget);
  if (requests.length > 1) {
    throw badInput(`holds ${requests.length} requests, and one is expected.`, "request");
  }
  if (requests[0]) return requests[0];
  const found = responses.length > 0 ? "it is a response" : "it has no model with shipments or vehicles";
  throw badInput(`is not an OptimizeToursRequest: ${found}.`, "request");
}

/** The results that a document lists. The Node client's `[response, null, null]` is one result. */
export function splitResults(document: unknown): unknown[] {
  if (!Array.isArray(document)) return [document];
  const isCompanion = (item: unknown): boolean =>
    item === null || (isObject(item) && (Object.keys(item).length === 0 || isRequest(item)));
  const isTuple = document.length <= 3 && document.filter((item) => !isCompanion(item)).length <= 1;
  return isTuple ? [document] : document;
}

function search(document: unknown, budget: ReadBudget): Found {
  const found: Found = { responses: [], requests: [], failures: [] };
  const possible: JsonObject[] = [];

  const visit = (value: unknown, key: string, depth: number): void => {
    budget.checkDepth(depth);
    if (typeof value === "string" && /^\s*[{["]/.test(value)) {
      visit(parseEmbedded(value, key, budget, found), key, depth + 1);
    } else if (Array.isArray(value)) for (const item of value) visit(item, key, depth + 1);
    else if (isObject(value)) visitObject(value, key, depth);
  };

  const visitObject = (value: JsonObject, key: string, depth: number): void => {
    const likeness = likenessToResponse(value);
    if (likeness === "certain") {
      const {
        [Object.keys(value).find((name) => fold(name) === "request") ?? "request"]: request,
        ...response
      } = value;
      const bringsRequest = isObject(request) && isRequest(request);
      found.responses.push(bringsRequest ? response : value);
      if (bringsRequest) found.requests.push(request);
      return;
    }
    if (key === "request" && isModel(value)) throw badInput("is a model; wrap it as {model: …}.", "request");
    const asRequest =
      isRequest(value) || (key === "request" && Object.keys(value).map(fold).includes("model"));
    const type = likeness ? responseType : asRequest ? requestType : undefined;
    const before = found.responses.length;
    for (const [name, item] of Object.entries(value)) {
      if (!type || !fieldNamed(type, name)) visit(item, fold(name), depth + 1);
    }
    const isEnvelope = found.responses.length > before;

    if (asRequest) found.requests.push(isEnvelope ? onlyFieldsOf(requestType, value) : value);
    else if (likeness === "likely" && !isEnvelope) found.responses.push(value);
    else if (likeness === "possible" && (key === "" || key === "response")) possible.push(value);
    const failure = failureIn(value);
    if (failure) found.failures.push(failure);
  };

  visit(document, "", 1);
  return found.responses.length > 0 ? found : { ...found, responses: possible };
}

function onlyFieldsOf(type: MessageType, value: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(value).filter(([name]) => fieldNamed(type, name)));
}

/** Text that only starts like JSON is the envelope's own business, unless it was meant as a message. */
function parseEmbedded(text: string, key: string, budget: ReadBudget, found: Found): unknown {
  try {
    return parseJson(text, budget);
  } catch (error) {
    if (!(error instanceof TourgraphError) || error.code !== "BAD_USER_INPUT") throw error;
    if (key === "request") throw badInput(error.message, "request");
    if (text.includes('"routes"')) found.failures.push(error);
    return undefined;
  }
}

function failureIn({ error, name, done, response }: JsonObject): TourgraphError | undefined {
  if (isObject(error) && typeof error.message === "string") {
    const status = error.status ?? error.code;
    return badInput(
      `This is an error from the API, not a response: ${JSON.stringify(error.message.slice(0, 500))}` +
        (status === undefined ? "." : ` (${quote(status)}).`),
    );
  }
  if (typeof name !== "string" || !name.includes("operations/")) return undefined;
  if (done !== true && !response) {
    return badInput("The operation has not finished; poll it until it is done, then store it.");
  }
  return badInput("This operation holds no response; a batch job writes its responses to its output files.");
}

function requestForResponse(): TourgraphError {
  return badInput("This is a request; give the response, and pass this with --request.");
}

function notAResponse(document: unknown): TourgraphError {
  if (isObject(document) && document.routes) {
    return new NotAResponse("its routes have no vehicles, visits or transitions", "routes");
  }
  return new NotAResponse("it has no routes, skipped shipments, validation errors or metrics");
}
