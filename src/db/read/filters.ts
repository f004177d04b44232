// Each filter is declared once here, for lists and for statistics alike.
import { and, type Column, eq, or, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { PgSelectQueryBuilder } from "drizzle-orm/pg-core";
import { isCurrent, isLate, orZero, sameRoute } from "../../../drizzle/expressions.js";
import { changes, orderLinks, routes, runs, visits } from "../../../drizzle/tables.js";
import { isStorable } from "../../values/json.js";
import type { Values } from "../connection/connection.js";
import { parseRunId } from "../ids.js";
import type { SelectBuilder } from "../statement.js";
import type { Tag } from "../write/runOptions.js";

/** One test of a row. Its name settles its SQL, so a statement can be kept for each set of names. */
interface Condition {
  name: string;
  value?: unknown;
  test(value: SQLWrapper): SQL;
}

type Rule<Value> = (value: Value, name: string) => Condition[];
type FilterOf<Rules> = {
  [Name in keyof Rules]?: (Rules[Name] extends Rule<infer Value> ? Value : never) | null;
};
type Range<From extends string, To extends string, Value> = Partial<Record<From | To, Value | null>>;

const LONGEST_DAY_MS = 25 * 3_600_000;

const runRules = {
  ids: (ids: string[], name: string) =>
    anyOf(runs.id)(
      ids.flatMap((id) => parseRunId(id) ?? []),
      name,
    ),
  statuses: anyOf(runs.status),
  planKeys: anyOf(runs.planKey),
  requestLabels: anyOf(runs.requestLabel),
  tags: hasTags(runs.tags),
  startTime: timeRange(runs.startTime),
  ingestedAt: timeRange(runs.ingestedAt),
  hasSkippedShipments: whether(sql`${runs.skippedShipmentCount} > 0`),
};

const routeRules = {
  vehicleLabels: anyOf(routes.vehicleLabel),
  vehicleStartTime: dayOrTimeRange(routes.vehicleStartTime),
  travelDistanceMeters: numberRange(routes.travelDistanceMeters),
  totalDuration: numberRange(orZero(routes.totalDuration)),
  routeTotalCost: numberRange(routes.routeTotalCost),
  hasTrafficInfeasibilities: whether(routes.hasTrafficInfeasibilities),
};

const visitRules = {
  startTime: timeRange(visits.startTime),
  isPickup: whether(visits.isPickup),
  orderIds: hasOrder,
  visitLabels: anyOf(visits.visitLabel),
  late: whether(isLate),
};

const changeRules = {
  planKeys: anyOf(changes.planKey),
  tags: hasTags(changes.runTags, changes.previousTags),
};

export type ChangeFilter = FilterOf<typeof changeRules>;
export type RunFilter = FilterOf<typeof runRules>;
export type RouteFilter = FilterOf<typeof routeRules> & { run?: RunFilter | null };
export type VisitFilter = FilterOf<typeof visitRules> & { route?: RouteFilter | null };

/** The rows that a filter leaves: where they come from, and what they must meet. */
export class Scope {
  readonly values: Values;
  /** Equal for scopes that have the same SQL. */
  readonly shape: string;

  constructor(
    readonly from: (query: SelectBuilder) => PgSelectQueryBuilder,
    private readonly conditions: Condition[],
  ) {
    this.values = Object.fromEntries(conditions.map(({ name, value }) => [name, value]));
    this.shape = conditions.map(({ name }) => name).join();
  }

  where(...more: (SQL | undefined)[]): SQL | undefined {
    return and(...this.conditions.map(({ name, test }) => test(sql.placeholder(name))), ...more);
  }
}

export function runScope(filter?: RunFilter | null): Scope {
  return new Scope((query) => query.from(runs).$dynamic(), runConditions(filter));
}

export function routeScope(filter?: RouteFilter | null): Scope {
  const isUsed: Condition = { name: "used", test: () => sql`${routes.used}` };
  return new Scope(
    (query) => query.from(routes).innerJoin(runs, eq(runs.id, routes.runId)).$dynamic(),
    [isUsed, ...apply("route", routeRules, filter), ...runConditions(filter?.run)],
  );
}

/** Routes are joined only if the filter or the caller needs them. */
export function visitScope(filter?: VisitFilter | null, needsRoutes = false): Scope {
  const ofRoute = apply("route", routeRules, filter?.route);
  const from = (query: SelectBuilder): PgSelectQueryBuilder => {
    const withRuns = query.from(visits).innerJoin(runs, eq(runs.id, visits.runId)).$dynamic();
    return needsRoutes || ofRoute.length > 0
      ? withRuns.innerJoin(routes, sameRoute(routes, visits))
      : withRuns;
  };
  return new Scope(from, [
    ...apply("visit", visitRules, filter),
    ...ofRoute,
    ...runConditions(filter?.route?.run),
  ]);
}

export function changeScope(filter?: ChangeFilter | null): Scope {
  return new Scope((query) => query.from(changes).$dynamic(), apply("change", changeRules, filter));
}

/** `changeScope` for a change in hand, so that subscribers with different filters can share one read. */
export function passesChangeFilter(
  change: typeof changes.$inferSelect,
  filter?: ChangeFilter | null,
): boolean {
  const { planKeys, tags } = filter ?? {};
  const hasAll = (own: Record<string, string> | null): boolean =>
    own !== null && (tags ?? []).every(({ key, value }) => own[key] === value);
  return (
    (!planKeys || planKeys.some((key) => key === change.planKey)) &&
    (hasAll(change.runTags) || hasAll(change.previousTags))
  );
}

function runConditions(filter: RunFilter | null | undefined): Condition[] {
  const conditions = apply("run", runRules, filter);
  return filter?.statuses || filter?.ids
    ? conditions
    : [...conditions, { name: "current", test: () => isCurrent }];
}

function apply<Rules extends Record<string, Rule<never>>>(
  prefix: string,
  rules: Rules,
  filter: FilterOf<Rules> | null | undefined,
): Condition[] {
  return Object.entries(rules).flatMap(([field, rule]) => {
    const value = filter?.[field];
    return value === undefined || value === null ? [] : rule(value as never, `${prefix}.${field}`);
  });
}

/** Text that Postgres cannot hold matches nothing. */
function storable<Value>(values: Value[]): Value[] {
  return values.filter((value) => typeof value !== "string" || isStorable(value));
}

function anyOf(column: Column): Rule<(string | number)[]> {
  return (values, name) => [{ name, value: storable(values), test: (list) => sql`${column} = any(${list})` }];
}

function whether(test: Column | SQL): Rule<boolean> {
  return (wanted, name) => [
    { name: `${name}.${wanted}`, test: () => (wanted ? sql`(${test})` : sql`not (${test})`) },
  ];
}

function timeRange(column: Column): Rule<Range<"from", "to", string>> {
  return ({ from, to }, name) => [...bound(name, column, ">=", from), ...bound(name, column, "<", to)];
}

/**
 * A range of up to a day is hidden from the planner, as in `keyArray`. Its guess, that an unseen range
 * is narrow, is then right, and a vehicle's day is not planned anew each time.
 */
function dayOrTimeRange(column: Column): Rule<Range<"from", "to", string>> {
  return (range, name) => {
    const isDay = Date.parse(range.to ?? "") - Date.parse(range.from ?? "") <= LONGEST_DAY_MS;
    if (!isDay) return timeRange(column)(range, name);
    return timeRange(column)(range, `${name}.day`).map(({ test, ...condition }) => ({
      ...condition,
      test: (time) => test(sql`(select ${time}::timestamptz)`),
    }));
  };
}

function numberRange(column: Column | SQL): Rule<Range<"min", "max", number>> {
  return ({ min, max }, name) => [...bound(name, column, ">=", min), ...bound(name, column, "<=", max)];
}

function bound(name: string, column: Column | SQL, operator: ">=" | "<" | "<=", value: unknown): Condition[] {
  if (value === undefined || value === null) return [];
  return [{ name: name + operator, value, test: (limit) => sql`${column} ${sql.raw(operator)} ${limit}` }];
}

/** One of the columns has them all. */
function hasTags(...columns: Column[]): Rule<Tag[]> {
  return (tags, name) => {
    const wanted = new Map(tags.map(({ key, value }) => [key, value]));
    const isPossible = tags.every(
      ({ key, value }) => wanted.get(key) === value && isStorable(key) && isStorable(value),
    );
    // No run contains null.
    const value = isPossible ? JSON.stringify(Object.fromEntries(wanted)) : null;
    const test = (object: SQLWrapper): SQL =>
      or(...columns.map((column) => sql`${column} @> ${object}::jsonb`)) as SQL;
    return [{ name, value, test }];
  };
}

function hasOrder(orderIds: string[], name: string): Condition[] {
  const test = (ids: SQLWrapper): SQL => sql`(${visits.runId}, ${visits.shipmentIndex}) in (
    select ${orderLinks.runId}, ${orderLinks.shipmentIndex} from ${orderLinks} where ${orderLinks.orderId} = any(${ids}))`;
  return [{ name, value: storable(orderIds), test }];
}
