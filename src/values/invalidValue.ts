import { badInput, quote } from "../errors.js";

/** A value that cannot be read. Its path is gathered as the error unwinds, so good input pays nothing for it. */
export class InvalidValue extends Error {
  path = "";
}

export function expected(form: string, found: unknown): InvalidValue {
  return new InvalidValue(`found ${quote(found)}, expected ${form}.`);
}

/** Notes that an error arose under this key or index. */
export function under(key: string | number, error: unknown): unknown {
  if (error instanceof InvalidValue) error.path = pathStep(key) + error.path;
  return error;
}

export function pathStep(key: string | number): string {
  return typeof key === "string" && /^[a-z_]\w{0,80}$/i.test(key) ? `.${key}` : `[${quote(key)}]`;
}

/** Runs a reader, and reports an invalid value as bad input at its path below `root`. */
export function readAt<Value>(root: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    throw badInput(error.message, (root + error.path).replace(/^\./, "") || undefined);
  }
}
