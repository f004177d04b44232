import { type Column, type SQL, sql } from "drizzle-orm";
import pg from "pg";
import { bytewise } from "../../../../drizzle/expressions.js";
import { routes, runs } from "../../../../drizzle/tables.js";
import { readAt } from "../../../values/invalidValue.js";
import { readString } from "../../../values/scalars.js";
import { readTimeZone } from "../../../values/timeZone.js";

export interface Grouping {
  period?: string | null;
  timeZone?: string;
  tag?: string | null;
  plan?: boolean;
  run?: boolean;
  vehicle?: boolean;
}

export interface GroupKey {
  periodStart?: string | null;
  tag?: string | null;
  planKey?: string | null;
  runId?: number;
  vehicleLabel?: string | null;
}

export interface Dimensions {
  /** What rows are grouped by, in the order that groups are sorted by. */
  grouped: Record<string, SQL>;
  /** The parts of a key that follow from those, and so are worked out once for each group. */
  implied: Record<string, SQL>;
}

export function dimensionsOf(grouping: Grouping | null | undefined, time: Column): Dimensions {
  const { period, timeZone = "UTC", tag = null, plan, run, vehicle } = grouping ?? {};
  const zone = readTimeZone(timeZone, "groupBy.timeZone");
  const { grouped, implied } = period
    ? byPeriod(period, time, zone)
    : ({ grouped: {}, implied: {} } as Dimensions);
  if (tag !== null) {
    grouped.tag = bytewise(sql`${runs.tags} ->> ${readAt("groupBy.tag", () => readString(tag))}::text`);
  }
  if (plan) grouped.planKey = bytewise(runs.planKey);
  if (run) grouped.runId = sql`${runs.id}`;
  if (vehicle) grouped.vehicleLabel = bytewise(routes.vehicleLabel);
  return { grouped, implied };
}

/** Never leans on the session's zone, which Citus does not pass on to its workers. */
function byPeriod(period: string, time: Column, timeZone: string): Dimensions {
  const unit = literal(period.toLowerCase());
  // An offset is twice as fast as a name, which is looked up for each row.
  const zone = timeZone === "UTC" ? sql`interval '0'` : literal(timeZone);
  if (period === "HOUR" && timeZone !== "UTC") {
    // Given the zone, date_trunc keeps apart the two hours that share a name when summer time ends.
    return { grouped: { periodStart: sql`date_trunc(${unit}, ${time}, ${zone})` }, implied: {} };
  }
  const localStart = sql`date_trunc(${unit}, ${time} at time zone ${zone})`;
  // Of a midnight that comes twice Postgres takes the second. The first is the end of the day before.
  const periodStart = sql`least(${localStart} at time zone ${zone},
    (${localStart} - interval '1 microsecond') at time zone ${zone} + interval '1 microsecond')`;
  return { grouped: { localStart }, implied: { periodStart } };
}

/** Not a parameter, since Postgres must see that an expression is the one grouped by. */
function literal(text: string): SQL {
  return sql.raw(pg.escapeLiteral(text));
}
