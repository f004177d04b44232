import type { Result } from "../result.js";
import type { Finding } from "./finding.js";

/** A shipment is picked up at most once, then delivered at most once by the same vehicle, or else skipped once. */
export function* checkShipments({ response }: Result): Generator<Finding> {
  // Each holds the route of a shipment's first such visit.
  const pickups = new Map<number, number>();
  const deliveries = new Map<number, number>();
  for (const [route, { visits = [] }] of response.routes?.entries() ?? []) {
    for (const [position, { shipmentIndex = 0, isPickup }] of visits.entries()) {
      const finding = (code: Finding["code"], problem: string): Finding => ({
        code,
        path: `routes[${route}].visits[${position}]`,
        message: `Shipment ${shipmentIndex} ${problem}.`,
      });
      const [same, other] = isPickup ? [pickups, deliveries] : [deliveries, pickups];
      const otherRoute = other.get(shipmentIndex);
      if (same.has(shipmentIndex)) {
        yield finding("VISITED_TWICE", `is ${isPickup ? "picked up" : "delivered"} twice`);
      } else if (otherRoute !== undefined && otherRoute !== route) {
        yield finding("VISITED_TWICE", `is also on routes[${otherRoute}]`);
      } else if (isPickup && otherRoute !== undefined) {
        yield finding("DELIVERY_BEFORE_PICKUP", "is delivered before this pickup");
      }
      same.set(shipmentIndex, route);
    }
  }
  const skipped = new Set<number>();
  for (const [position, { index = 0 }] of response.skippedShipments?.entries() ?? []) {
    const path = `skippedShipments[${position}]`;
    if (pickups.has(index) || deliveries.has(index)) {
      yield { code: "VISITED_AND_SKIPPED", path, message: `Shipment ${index} is both visited and skipped.` };
    } else if (skipped.has(index)) {
      yield { code: "SKIPPED_TWICE", path, message: `Shipment ${index} is listed as skipped twice.` };
    }
    skipped.add(index);
  }
}
