// An error from the API, in the shapes that its clients give it.
import { badInput, quote, type TourgraphError } from "../../errors.js";
import { isEmptyList, type JsonObject, withFoldedKeys } from "../../values/json.js";

const STATUS =
  "CANCELLED|UNKNOWN|INVALID_?ARGUMENT|DEADLINE_?EXCEEDED|NOT_?FOUND|ALREADY_?EXISTS|PERMISSION_?DENIED|RESOURCE_?EXHAUSTED|" +
  "FAILED_?PRECONDITION|ABORTED|OUT_?OF_?RANGE|UNIMPLEMENTED|INTERNAL|UNAVAILABLE|DATA_?LOSS|UNAUTHENTICATED";
const STATUS_NAME = new RegExp(`^(${STATUS})$`, "i");
const PRINTED = [
  // Node and Java
  new RegExp(`^(?:[\\w.]+: )*(?:\\d+ )?(?:${STATUS}): .*`, "m"),
  // Python
  /^(?:google\.api_core\.exceptions\.\w+: |[45]\d\d (?=[A-Z])).*/m,
  // curl -i
  /^HTTP\/[\d.]+ [45]\d\d.*/m,
  // Go
  /\b(?:rpc error: code = |googleapi: Error \d).*/,
  // C#
  /\bStatus\(StatusCode=.*/,
];

/** `key` is the folded name under which the object was found; empty at the top. */
export function apiErrorIn(object: JsonObject, key: string): TourgraphError | undefined {
  const { message, details, detail, error, code, status, statuscode } = withFoldedKeys(object);
  const text = [details, detail, message, error].find((part) => typeof part === "string" && part !== "");
  const codes = [status, statuscode, code].filter(isStatus);
  const isNamedAsError = /^(errors?|err|exception)$/.test(key);
  if (typeof text !== "string" || !(isNamedAsError || (codes.length > 0 && /^(|status|response)$/.test(key))))
    return undefined;
  return apiError(text, codes[0] ?? code);
}

/** An envelope says that its call failed, in whatever words. */
export function reportsFailure(envelope: JsonObject): boolean {
  const { error, errors, err, exception, status, statuscode } = withFoldedKeys(envelope);
  return (
    [error, errors, err, exception].some((part) => part && !isEmptyList(part)) ||
    [status, statuscode].some(isStatus)
  );
}

export function printedApiError(text: string): TourgraphError | undefined {
  const line = PRINTED.map((pattern) => pattern.exec(text.slice(0, 10_000))?.[0]).find(Boolean);
  return line === undefined ? undefined : apiError(line.trim());
}

/** gRPC's, by name or by number, or HTTP's. */
function isStatus(value: unknown): boolean {
  if (typeof value === "string") return STATUS_NAME.test(value);
  return typeof value === "number" && ((value >= 1 && value <= 16) || (value >= 400 && value < 600));
}

function apiError(message: string, status?: unknown): TourgraphError {
  const said = JSON.stringify(message.slice(0, 500)) + (status === undefined ? "" : ` (${quote(status)})`);
  return badInput(
    `This is an error from the API, not a response: ${said}. Mend the call, and save what it then returns.`,
  );
}
