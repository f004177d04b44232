// Visit statistics from the sums that are kept for each route. A route that lies within one group and within the filter's
// times answers for all its visits in one row. Any other is joined to its visits, which answer for themselves.
import { and, type Column, type SQL, sql } from "drizzle-orm";
import { alias, type PgSelectQueryBuilder } from "drizzle-orm/pg-core";
import { sameRoute, visitValues } from "../../../../drizzle/expressions.js";
import { visitSums as sums, VISIT_VALUES, type VisitValue, visits } from "../../../../drizzle/tables.js";
import { type VisitFilter, visitSumsScope } from "../filters.js";
import type { Selection } from "../graph/selection.js";
import type { Scope } from "../scope.js";
import type { Grouping } from "./grouping.js";
import { type Measure, ratio, type Subject, total, visitSubject } from "./measures.js";
import { localTime, type Period, startOf, zoneOf } from "./periods.js";

type Value = Column | SQL;
/** A row's value: the first for a route that answers whole, the second for a visit. */
type Either = (ofRoute: Value, ofVisit: Value) => SQL;
type Times = NonNullable<VisitFilter["startTime"]>;

const visit = alias(visits, "visit");
const { firstVisitTime: first, lastVisitTime: last } = sums;

/** Undefined where the sums cannot give the exact answer. */
export function summedVisits(
  filter: VisitFilter | null | undefined,
  grouping: Grouping | null | undefined,
  selection: Selection,
): [Subject, Scope] | undefined {
  const { route, startTime, ...ofVisits } = filter ?? {};
  const { period, dayOfWeek, hourOfDay } = grouping ?? {};
  const needsVisits = Object.values(ofVisits).some((value) => value !== null && value !== undefined);
  if (needsVisits || period === "HOUR" || hourOfDay || /\bp\d\d\b/.test(selection.key)) return undefined;

  const times = startTime ?? {};
  const unit = dayOfWeek ? "DAY" : period;
  const isWhole = and(within(first, last, times), unit ? inOne(unit, zoneOf(grouping ?? {})) : undefined);
  if (!isWhole) return [subjectOf((ofRoute) => sql`${ofRoute}`), visitSumsScope(route)];

  // As a limit, the test comes before the visits are read, and the planner expects few of them.
  const ownVisits = sql`lateral (
    select * from ${visits} where ${sameRoute(visits, sums)}
    limit case when ${isWhole} then 0 else ${sums.visitCount} end) as visit`;
  const join = (query: PgSelectQueryBuilder): PgSelectQueryBuilder =>
    query.leftJoin(ownVisits, sql`true`) as PgSelectQueryBuilder;
  const either: Either = (ofRoute, ofVisit) =>
    sql`(case when ${visit.runId} is null then ${ofRoute} else ${ofVisit} end)`;
  const time = either(first, visit.startTime);
  return [
    subjectOf(either),
    visitSumsScope(route).narrowed(and(overlaps(times), within(time, time, times)), join),
  ];
}

function within(start: Value, end: Value, { from, to }: Times): SQL | undefined {
  return and(from ? sql`${start} >= ${from}` : undefined, to ? sql`${end} < ${to}` : undefined);
}

/** For the index on this range. A route with untimed visits has one without bounds. */
function overlaps({ from = null, to = null }: Times): SQL | undefined {
  if (!from && !to) return undefined;
  const end = from && to ? sql`greatest(${from}::timestamptz, ${to}::timestamptz)` : to;
  return sql`tstzrange(${first}, ${last}, '[]') && tstzrange(${from}, ${end})`;
}

/** With a margin, since clocks that are set back over midnight can put a visit in another day than those around it. */
function inOne(period: Period, zone: string): SQL {
  const margin = sql`interval '2 hours'`;
  return sql`${startOf(period, sql`${localTime(first, zone)} - ${margin}`)} = ${startOf(period, sql`${localTime(last, zone)} + ${margin}`)}`;
}

function subjectOf(either: Either): Subject {
  const ofVisit = visitValues(visit);
  const countOf = (name: VisitValue): SQL =>
    total(either(sums[`${name}Count`], sql`num_nonnulls(${ofVisit[name]})`));
  const summary = (name: VisitValue): Measure => {
    const sum = total(either(sums[`${name}Sum`], ofVisit[name]));
    return {
      sum,
      avg: ratio(sum, countOf(name)),
      min: sql`min(${either(sums[`${name}Min`], ofVisit[name])})`,
      max: sql`max(${either(sums[`${name}Max`], ofVisit[name])})`,
    };
  };
  const visitCount = total(either(sums.visitCount, sql`1`));
  const pickupCount = total(either(sums.pickupCount, sql`${visit.isPickup}::int`));
  const flow = (part: "0" | "1", test: SQL): SQL =>
    sql`${total(either(sql`(flow.value ->> ${sql.raw(part)})::numeric`, sql`case when ${test} then abs((flow.value #>> '{}')::numeric) end`))}::text`;
  return {
    time: either(first, visit.startTime),
    vehicleLabel: sums.vehicleLabel,
    measures: {
      visitCount,
      pickupCount,
      deliveryCount: sql`${visitCount} - ${pickupCount}`,
      lateVisitCount: countOf("lateBy"),
      ...Object.fromEntries(VISIT_VALUES.map((name) => [name, summary(name)])),
    },
    breakdowns: {
      loads: {
        join: (query) =>
          query.crossJoin(sql`jsonb_each(${either(sums.loadFlows, visit.loadDemands)}) as flow`),
        by: ["type", sql`flow.key`],
        measures: {
          pickedUp: flow("0", sql`${visit.isPickup}`),
          delivered: flow("1", sql`not ${visit.isPickup}`),
        },
      },
    },
    orderings: visitSubject.orderings,
  };
}
