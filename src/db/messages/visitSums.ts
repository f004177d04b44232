// The sums of each route's visits, from which `db/read/stats/summedVisits.ts` answers.
import { type routes, VISIT_VALUES, type VisitValue, type visits } from "../../../drizzle/tables.js";
import type { ShipmentRoute } from "../../tours/generated/messages.js";
import { spanOfVisits } from "../../tours/result.js";
import { toMicroseconds } from "../../values/time.js";

type Visit = typeof visits.$inferInsert;
type Columns = Partial<typeof routes.$inferInsert>;

/** As `visitValues` in drizzle/expressions.ts has them in SQL. */
const VALUE_OF: Record<VisitValue, (visit: Visit) => number | null | undefined> = {
  duration: (visit) => visit.duration,
  waitDuration: (visit) => visit.waitDuration,
  detour: (visit) => visit.detour ?? 0,
  lateness: (visit) => visit.lateness,
  lateBy: (visit) => visit.lateness || null,
};

export class VisitSums {
  private readonly byVehicle = new Map<number, Columns>();

  /** Passes the rows on, and sums them a route at a time. */
  *of(rows: Iterable<Visit>): Generator<Visit> {
    let route: Visit[] = [];
    const finish = (): unknown => route[0] && this.byVehicle.set(route[0].vehicleIndex, sumUp(route));
    for (const row of rows) {
      if (row.position === 0) {
        finish();
        route = [];
      }
      route.push(row);
      yield row;
    }
    finish();
  }

  columnsOf(route: ShipmentRoute): Columns {
    const span = route.visits?.every((visit) => visit.startTime) ? spanOfVisits([route]) : [];
    const [firstVisitTime, lastVisitTime] = span.map((time) => time && toMicroseconds(time));
    return { firstVisitTime, lastVisitTime, ...this.byVehicle.get(route.vehicleIndex ?? 0) };
  }
}

function sumUp(route: Visit[]): Columns {
  const columns: Columns = {
    pickupCount: route.filter((visit) => visit.isPickup).length,
    loadFlows: loadFlowsOf(route),
  };
  for (const name of VISIT_VALUES) {
    const values = route.map(VALUE_OF[name]).filter((value) => typeof value === "number");
    if (values.length === 0) continue;
    columns[`${name}OfVisitsCount`] = values.length;
    columns[`${name}OfVisitsSum`] = values.reduce((a, b) => a + b);
    columns[`${name}OfVisitsMin`] = values.reduce((a, b) => Math.min(a, b));
    columns[`${name}OfVisitsMax`] = values.reduce((a, b) => Math.max(a, b));
  }
  return columns;
}

function loadFlowsOf(route: Visit[]): Columns["loadFlows"] {
  const flows = new Map<string, [bigint, bigint]>();
  for (const { loadDemands, isPickup } of route) {
    for (const [type, amount] of Object.entries(loadDemands ?? {})) {
      const flow = flows.get(type) ?? [0n, 0n];
      flow[isPickup ? 0 : 1] += BigInt(amount.replace("-", ""));
      flows.set(type, flow);
    }
  }
  return Object.fromEntries([...flows].map(([type, [up, down]]) => [type, [String(up), String(down)]]));
}
