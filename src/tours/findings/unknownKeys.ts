import { quote } from "../../errors.js";
import { counted } from "../../format.js";
import type { JsonObject } from "../../values/json.js";
import { type MessageType, messageAt, responseType } from "../descriptor.js";
import type { Result } from "../result.js";
import type { Finding } from "./finding.js";

const MOST_KEYS_NAMED = 8;

/** A message that is mostly unknown keys, and lacks what it usually has, was probably renamed: its figures read as 0. */
export function* checkKeys({ response: { routes = [], skippedShipments = [] } }: Result): Generator<Finding> {
  const routeType = messageAt(responseType, "routes");
  const onRoutes = <Item>(
    name: string,
    itemsOf: (route: (typeof routes)[number]) => Item[] | undefined,
  ): Lists<Item> => routes.map((route, index) => [`routes[${index}].${name}`, itemsOf(route) ?? []]);

  yield* check("route", routeType, [["routes", routes]], (route) => !route.vehicleStartTime || !route.visits);
  yield* check(
    "visit",
    messageAt(routeType, "visits"),
    onRoutes("visits", (route) => route.visits),
    (visit) => !visit.startTime || !(visit.shipmentIndex || visit.detour),
  );
  yield* check(
    "transition",
    messageAt(routeType, "transitions"),
    onRoutes("transitions", (route) => route.transitions),
    (transition) => !transition.travelDuration && !transition.travelDistanceMeters,
  );
  yield* check(
    "skipped shipment",
    messageAt(responseType, "skippedShipments"),
    [["skippedShipments", skippedShipments]],
    (skipped) => !skipped.index,
  );
}

type Lists<Item> = [path: string, items: Item[]][];

/** One finding for all messages of a kind, at the first. */
function* check<Item extends JsonObject>(
  noun: string,
  type: MessageType,
  lists: Lists<Item>,
  lacksItsOwn: (item: Item) => boolean,
): Generator<Finding> {
  const keys = new Set<string>();
  let path: string | undefined;
  let count = 0;
  for (const [list, items] of lists) {
    for (const [index, item] of items.entries()) {
      if (!lacksItsOwn(item)) continue;
      const given = Object.keys(item).filter((key) => saysSomething(item[key]));
      const unknown = given.filter((key) => !type.fields.has(key));
      if (unknown.length * 2 <= given.length) continue;
      path ??= `${list}[${index}]`;
      count++;
      for (const key of unknown) if (keys.size < MOST_KEYS_NAMED) keys.add(key);
    }
  }
  if (path === undefined) return;
  const message = `Most keys of ${counted(count, noun)} are unknown, so figures may be missing: ${[...keys].map(quote).join(", ")}.`;
  yield { code: "UNKNOWN_KEYS", path, message };
}

/** Some clients write out every default, also of the fields that only their version has. */
function saysSomething(value: unknown): boolean {
  return typeof value === "object" && value !== null ? Object.keys(value).length > 0 : Boolean(value);
}
