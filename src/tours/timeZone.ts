import { badInput, quote } from "../errors.js";

// IANA zones with summer time, which Postgres would take for abbreviations of a fixed offset.
const ALSO_ABBREVIATIONS = new Map([
  ["CET", "Europe/Brussels"],
  ["MET", "Europe/Brussels"],
  ["EET", "Europe/Athens"],
  ["WET", "Europe/Lisbon"],
]);

/** Checks an IANA name, and returns one that means the same to Node and to Postgres. */
export function readTimeZone(name: string, path: string): string {
  if (name === "UTC") return name;
  const resolved = resolve(name);
  // Postgres reads "+01:00" by the POSIX rule, as west of Greenwich.
  if (!resolved || /^[+-]/.test(resolved)) {
    throw badInput(`${quote(name)} is not an IANA time zone such as "Europe/Amsterdam".`, path);
  }
  return name.includes("/") ? name : (ALSO_ABBREVIATIONS.get(resolved) ?? resolved);
}

/** The calendar date of a time in a zone, as 2026-03-02. */
export function localDate(time: string | number, timeZone: string): string {
  return new Date(time).toLocaleDateString("sv-SE", { timeZone });
}

function resolve(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}
