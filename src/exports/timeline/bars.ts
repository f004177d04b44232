import type { StoredRoute } from "../../db/messages/storedRuns.js";

export type BarKind = "travel" | "wait" | "break" | "delay" | "pickup" | "delivery" | "late";

/** Times are milliseconds since 1970. */
export interface Bar {
  kind: BarKind;
  start: number;
  end: number;
  note?: string;
  /** A break that the solver placed before or after the route. */
  isOffDuty?: boolean;
  /** A visit that starts after its soft end time. */
  isLate?: boolean;
}

type Span = Pick<Bar, "start" | "end">;

/** What a vehicle does when, in drawing order. Whatever has no time has no bar. */
export function barsOf(route: StoredRoute): Bar[] {
  const breaks = route.breaks.flatMap(({ startTime, duration }): Bar[] => {
    if (!startTime) return [];
    const start = Date.parse(startTime);
    const end = start + toMs(duration);
    const isOffDuty =
      start >= Date.parse(route.vehicleEndTime ?? "") || end <= Date.parse(route.vehicleStartTime ?? "");
    return [{ kind: "break", start, end, isOffDuty, note: isOffDuty ? "outside the route" : undefined }];
  });
  const visits = route.visits.flatMap((visit): Bar[] => {
    if (!visit.startTime) return [];
    const start = Date.parse(visit.startTime);
    const late = visit.lateness && `${Math.ceil(visit.lateness / 60)} min late`;
    const note = [visit.shipmentLabel ?? `shipment ${visit.shipmentIndex}`, visit.visitLabel, late]
      .filter(Boolean)
      .join(", ");
    return [
      {
        kind: visit.isPickup ? "pickup" : "delivery",
        start,
        end: start + toMs(visit.duration),
        note,
        isLate: Boolean(late),
      },
    ];
  });
  return [
    ...route.transitions.flatMap((transition) => transitionBars(transition, route, breaks)),
    ...breaks,
    ...visits,
  ];
}

/** The API places breaks, and puts the delay last; travel is drawn first in the time that is left, then the wait. */
function transitionBars(
  transition: StoredRoute["transitions"][number],
  route: StoredRoute,
  breaks: Span[],
): Bar[] {
  const { startTime, position, travelDuration, waitDuration, delayDuration, breakDuration, totalDuration } =
    transition;
  if (!startTime) return [];
  const start = Date.parse(startTime);
  const next = position < route.visits.length ? route.visits[position]?.startTime : route.vehicleEndTime;
  const parts = (travelDuration ?? 0) + (waitDuration ?? 0) + (delayDuration ?? 0) + (breakDuration ?? 0);
  const end = Math.max(start, next ? Date.parse(next) : start + toMs(totalDuration ?? parts));
  const delayStart = Math.max(start, end - toMs(delayDuration));
  const free = without({ start, end: delayStart }, breaks);
  const note = `${(transition.travelDistanceMeters / 1000).toFixed(1)} km`;
  const bars: Bar[] = [
    ...take(free, toMs(travelDuration)).map((span): Bar => ({ kind: "travel", ...span, note })),
    ...take(free, toMs(waitDuration)).map((span): Bar => ({ kind: "wait", ...span })),
  ];
  if (delayStart < end) bars.push({ kind: "delay", start: delayStart, end });
  // A negative wait is travel that does not fit before the next event.
  if (waitDuration !== null && waitDuration < 0) {
    bars.push({
      kind: "late",
      start: Math.max(start, end + waitDuration * 1000),
      end,
      note: `${-waitDuration} s more than planned`,
    });
  }
  return bars;
}

function without(span: Span, holes: Span[]): Span[] {
  return holes.reduce(
    (spans, hole) =>
      spans
        .flatMap(({ start, end }) => [
          { start, end: Math.min(end, hole.start) },
          { start: Math.max(start, hole.end), end },
        ])
        .filter(({ start, end }) => start < end),
    [span],
  );
}

/** Removes a length of time from the front of the spans, and returns it. */
function take(spans: Span[], length: number): Span[] {
  const taken: Span[] = [];
  for (let left = length, first = spans[0]; left > 0 && first; first = spans[0]) {
    const end = Math.min(first.end, first.start + left);
    taken.push({ start: first.start, end });
    left -= end - first.start;
    if (end < first.end) spans[0] = { start: end, end: first.end };
    else spans.shift();
  }
  return taken;
}

function toMs(seconds: number | null): number {
  return Math.max(0, Math.round((seconds ?? 0) * 1000));
}
