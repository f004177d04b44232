// docs/access.md lists these for users.
import { badInput, quote } from "./errors.js";

export interface SignIn {
  issuer: string;
  audience: string;
  keysUrl?: string;
  /** In lower case. */
  header?: string;
  claim: string;
  defaultAccess: "none" | "read";
}

const NAMES = ["ISSUER", "AUDIENCE", "KEYS_URL", "HEADER", "CLAIM", "DEFAULT_ACCESS"].map(
  (name) => `TOURGRAPH_JWT_${name}`,
);

const WEB_ADDRESS = { test: (text: string): boolean => /^https?:\/\/\S+$/.test(text) && URL.canParse(text) };

/** Undefined where sign-in is off. Half a configuration is refused, since it could leave a server open. */
export function readSignIn(env: NodeJS.ProcessEnv): SignIn | undefined {
  const given = Object.keys(env).filter((name) => name.startsWith("TOURGRAPH_JWT_") && env[name]);
  if (given.length === 0) return undefined;
  const unknown = given.find((name) => !NAMES.includes(name));
  if (unknown) throw badInput(`is no setting; those of sign-in are ${NAMES.join(", ")}.`, unknown);
  const required = (name: string): string => {
    if (!env[name]) throw badInput(`is needed for sign-in, since ${given[0]} is set.`, name);
    return env[name];
  };
  const checked = (name: string, form: Pick<RegExp, "test">, expected: string): string | undefined => {
    const value = env[name] || undefined;
    if (value && !form.test(value)) throw badInput(`found ${quote(value)}, expected ${expected}.`, name);
    return value;
  };
  const [issuer, audience] = [required("TOURGRAPH_JWT_ISSUER"), required("TOURGRAPH_JWT_AUDIENCE")];
  const keysUrl = checked("TOURGRAPH_JWT_KEYS_URL", WEB_ADDRESS, "a URL");
  if (!keysUrl) checked("TOURGRAPH_JWT_ISSUER", WEB_ADDRESS, "a URL, or else TOURGRAPH_JWT_KEYS_URL");
  return {
    issuer,
    audience,
    keysUrl,
    header: checked("TOURGRAPH_JWT_HEADER", /^[\w-]+$/, "the name of a header")?.toLowerCase(),
    claim: env.TOURGRAPH_JWT_CLAIM || "tourgraph",
    defaultAccess:
      checked("TOURGRAPH_JWT_DEFAULT_ACCESS", /^(none|read)$/, "none or read") === "read" ? "read" : "none",
  };
}
