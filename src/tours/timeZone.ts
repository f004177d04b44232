import { badInput, quote } from "../errors.js";

// IANA zones with summer time, which Postgres would take for abbreviations of a fixed offset.
const ALSO_ABBREVIATIONS = new Map([
  ["CET", "Europe/Brussels"],
  ["MET", "Europe/Brussels"],
  ["EET", "Europe/Athens"],
  ["WET", "Europe/Lisbon"],
]);

// Node takes these for other places than people mean: BST for Dhaka, AST for Alaska, NST for Auckland.
const MISREAD_ABBREVIATIONS = new Set(["ACT", "ART", "AST", "BST", "ECT", "MIT", "NST", "SST"]);

/** Checks an IANA name, and returns one that means the same to Node and to Postgres. */
export function readTimeZone(name: string, path: string): string {
  if (name === "UTC") return name;
  if (MISREAD_ABBREVIATIONS.has(name.toUpperCase())) {
    throw badInput(
      `${quote(name)} can mean several places; give an IANA name such as "Europe/London".`,
      path,
    );
  }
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

/** Writes UTC times as the zone's clocks show them, with the offset: 2026-03-02T09:00:00+01:00. */
export function timeWriter(timeZone: string): (time: string | null) => string | null {
  if (timeZone === "UTC") return (time) => time;
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  return (time) => {
    if (time === null) return null;
    const second = Date.parse(`${time.slice(0, 19)}Z`);
    // RFC 3339 has no place for the seconds that some offsets had before 1972.
    const [, sign = "+", hours = "00", minutes = "00"] =
      /GMT([+-])(\d\d):(\d\d)/.exec(format.format(second)) ?? [];
    const local = new Date(second + Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000);
    return `${local.toISOString().slice(0, -5)}${time.slice(19, -1)}${sign}${hours}:${minutes}`;
  };
}

function resolve(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}
