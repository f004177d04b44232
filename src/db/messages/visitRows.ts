// The rows for visits and transitions.
import type { transitions, visits } from "../../../drizzle/tables.js";
import type { ShipmentRoute } from "../../tours/generated/messages.js";
import { visitDuration } from "../../tours/metrics.js";
import { chosenVisitRequest, latenessOf, placeOf, timesOf } from "../../tours/requestFacts.js";
import type { Result } from "../../tours/result.js";
import { toMicroseconds, toSeconds } from "../../values/time.js";
import { transitionLayout, visitLayout } from "./layouts.js";

export type VisitRow = typeof visits.$inferInsert;

export function visitRows(runId: number, route: ShipmentRoute, { request }: Result): VisitRow[] {
  return (route.visits ?? []).map((visit, position) => {
    const before = route.transitions?.[position];
    const endTime = route.transitions?.[position + 1]?.startTime;
    const { arrivalLocation, arrivalWaypoint, timeWindows } = chosenVisitRequest(visit, request?.model) ?? {};
    const { latitude, longitude, placeId } = placeOf(arrivalLocation, arrivalWaypoint);
    return Object.assign(visitLayout.pack(visit), {
      runId,
      vehicleIndex: route.vehicleIndex ?? 0,
      position,
      endTime: endTime && toMicroseconds(endTime),
      duration: visitDuration(route, position),
      waitDuration: before && toSeconds(before.waitDuration),
      lateness: latenessOf(visit.startTime, timeWindows),
      latitude,
      longitude,
      placeId,
      timeWindows: timesOf(timeWindows),
    });
  });
}

export function* transitionRows(
  runId: number,
  { response }: Result,
): Generator<typeof transitions.$inferInsert> {
  for (const { vehicleIndex = 0, transitions = [] } of response.routes ?? []) {
    for (const [position, transition] of transitions.entries()) {
      yield Object.assign(transitionLayout.pack(transition), { runId, vehicleIndex, position });
    }
  }
}
