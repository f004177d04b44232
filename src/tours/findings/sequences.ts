import { formatNumber } from "../../format.js";
import { pathStep } from "../../values/invalidValue.js";
import { getOwn } from "../../values/json.js";
import { isBefore, secondsBetween, toSeconds } from "../../values/time.js";
import type { ShipmentRoute } from "../generated/messages.js";
import type { Result } from "../result.js";
import { differ, type Finding } from "./finding.js";

/** Along a route, transitions and visits alternate, and each takes up the time and the load of the one before. */
export function* checkSequences({ response }: Result): Generator<Finding> {
  for (const [index, route] of response.routes?.entries() ?? []) {
    const { visits = [], transitions } = route;
    const path = `routes[${index}]`;
    const alternates = transitions?.length === visits.length + 1;
    if (transitions && !alternates) {
      const message = `${transitions.length} transitions for ${visits.length} visits; expected ${visits.length + 1}.`;
      yield { code: "TRANSITION_COUNT", path: `${path}.transitions`, message };
    }
    yield* checkVisitOrder(route, path);
    if (alternates) {
      yield* checkTransitionTimes(route, path);
      yield* checkLoads(route, path);
    }
  }
}

function broken(path: string, message: string): Finding {
  return { code: "BROKEN_TIMELINE", path, message };
}

function* checkVisitOrder(
  { visits = [], vehicleStartTime, vehicleEndTime }: ShipmentRoute,
  path: string,
): Generator<Finding> {
  let latest = vehicleStartTime;
  for (const [position, { startTime }] of visits.entries()) {
    if (isBefore(startTime, latest)) {
      yield broken(
        `${path}.visits[${position}].startTime`,
        `${startTime} is earlier than the event before it, at ${latest}.`,
      );
    }
    latest = startTime ?? latest;
  }
  if (isBefore(vehicleEndTime, latest)) {
    yield broken(
      `${path}.vehicleEndTime`,
      `${vehicleEndTime} is earlier than the event before it, at ${latest}.`,
    );
  }
}

function* checkTransitionTimes(route: ShipmentRoute, path: string): Generator<Finding> {
  const { visits = [], transitions = [], vehicleStartTime, vehicleEndTime } = route;
  for (const [position, transition] of transitions.entries()) {
    const { startTime, totalDuration, travelDuration, waitDuration, delayDuration, breakDuration } =
      transition;
    const at = (field: string): string => `${path}.transitions[${position}].${field}`;
    const previous = position === 0 ? vehicleStartTime : visits[position - 1]?.startTime;
    if (isBefore(startTime, previous) || (position === 0 && isBefore(previous, startTime))) {
      yield broken(at("startTime"), `${startTime} does not follow on the event before it, at ${previous}.`);
    }
    if (totalDuration === undefined) continue;
    const total = toSeconds(totalDuration);
    const gap = secondsBetween(
      startTime,
      position < visits.length ? visits[position]?.startTime : vehicleEndTime,
    );
    if (gap !== undefined && differ(total, gap)) {
      yield broken(
        at("totalDuration"),
        `${formatNumber(total)} s reported, ${formatNumber(gap)} s until the next event.`,
      );
    }
    // The API promises this sum only for routes that traffic leaves feasible.
    if (route.hasTrafficInfeasibilities || travelDuration === undefined) continue;
    const parts =
      toSeconds(travelDuration) +
      toSeconds(waitDuration) +
      toSeconds(delayDuration) +
      toSeconds(breakDuration);
    if (differ(total, parts)) {
      yield broken(
        at("totalDuration"),
        `${formatNumber(total)} s reported, ${formatNumber(parts)} s summed.`,
      );
    }
  }
}

function* checkLoads({ visits = [], transitions = [] }: ShipmentRoute, path: string): Generator<Finding> {
  for (const [position, { loadDemands }] of visits.entries()) {
    const before = transitions[position]?.vehicleLoads;
    const after = transitions[position + 1]?.vehicleLoads;
    if (!loadDemands || !before) continue;
    for (const type in after) {
      const reported = BigInt(after[type]?.amount ?? 0);
      const carried =
        BigInt(getOwn(before, type)?.amount ?? 0) + BigInt(getOwn(loadDemands, type)?.amount ?? 0);
      if (reported !== carried) {
        yield {
          code: "BROKEN_LOAD_SEQUENCE",
          path: `${path}.transitions[${position + 1}].vehicleLoads${pathStep(type)}`,
          message: `${formatNumber(reported)} reported, ${formatNumber(carried)} left by the visit before it.`,
        };
      }
    }
  }
}
