/** For each key, the values of which a run must have one. */
export type TagLimit = Record<string, string[]>;

/** A caller's rights. A limited writer could supersede a plan that it cannot see, so tags go with reading alone. */
export type Grant = { access: "read"; tags?: TagLimit } | { access: "write"; tags?: undefined };

export const READ_ALL: Grant = { access: "read" };
export const WRITE_ALL: Grant = { access: "write" };

/** As an SQL/JSON path predicate: one parameter, whatever the number of keys. */
export function toJsonPath(tags: [key: string, values: string[]][]): string {
  const tests = tags.map(([key, values]) =>
    values.map((value) => `$.${JSON.stringify(key)} == ${JSON.stringify(value)}`).join(" || "),
  );
  return `(${tests.join(") && (")})`;
}
