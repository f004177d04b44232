import { type Column, type SQL, sql } from "drizzle-orm";
import { bytewise } from "../../../drizzle/expressions.js";
import { routes, runs } from "../../../drizzle/tables.js";
import { readAt } from "../../tours/invalidValue.js";
import { readString } from "../../tours/scalars.js";
import { readTimeZone } from "../../tours/timeZone.js";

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

/** The parts of a group's key, in the order that groups are sorted by. */
export function dimensionsOf(grouping: Grouping | null | undefined, time: Column): Record<string, SQL> {
  const { period, timeZone = "UTC", tag = null, plan, run, vehicle } = grouping ?? {};
  const zone = readTimeZone(timeZone, "groupBy.timeZone");
  const dimensions: Record<string, SQL> = {};
  if (period) dimensions.periodStart = periodStart(period.toLowerCase(), time, zone);
  if (tag !== null) {
    dimensions.tag = bytewise(sql`${runs.tags} ->> ${readAt("groupBy.tag", () => readString(tag))}::text`);
  }
  if (plan) dimensions.planKey = bytewise(runs.planKey);
  if (run) dimensions.runId = sql`${runs.id}`;
  if (vehicle) dimensions.vehicleLabel = bytewise(routes.vehicleLabel);
  return dimensions;
}

/** Never leans on the session's zone, which Citus does not pass on to its workers. */
function periodStart(unit: string, time: Column, zone: string): SQL {
  // An offset is twice as fast as a name, which is looked up for each row.
  if (zone === "UTC") {
    return sql`date_trunc(${unit}, ${time} at time zone interval '0') at time zone interval '0'`;
  }
  // Given the zone, date_trunc keeps apart the two hours that share a name when summer time ends.
  return sql`date_trunc(${unit}, ${time}, ${zone})`;
}
