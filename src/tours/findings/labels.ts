import { quote } from "../../errors.js";
import { chosenVisitRequest } from "../requestFacts.js";
import type { Result } from "../result.js";
import type { Finding } from "./finding.js";

/** The solver copies labels from the request, so another label suggests another request. */
export function* checkLabels({ response, request }: Result): Generator<Finding> {
  if (!request) return;
  const { shipments = [], vehicles = [] } = request.model ?? {};
  const labels: [string | undefined, string | undefined, () => string][] = [];
  const compare = (found: string | undefined, asked: string | undefined, path: () => string): void => {
    if (found !== undefined && asked !== undefined && found !== asked) labels.push([found, asked, path]);
  };

  compare(response.requestLabel, request.label, () => "requestLabel");
  response.routes?.forEach(({ vehicleIndex = 0, vehicleLabel, visits }, route) => {
    compare(vehicleLabel, vehicles[vehicleIndex]?.label, () => `routes[${route}].vehicleLabel`);
    visits?.forEach((visit, position) => {
      const path = (field: string) => () => `routes[${route}].visits[${position}].${field}`;
      compare(visit.shipmentLabel, shipments[visit.shipmentIndex ?? 0]?.label, path("shipmentLabel"));
      compare(visit.visitLabel, chosenVisitRequest(visit, request.model)?.label, path("visitLabel"));
    });
  });
  response.skippedShipments?.forEach(({ index = 0, label }, position) => {
    compare(label, shipments[index]?.label, () => `skippedShipments[${position}].label`);
  });

  for (const [found, asked, path] of labels) {
    yield {
      code: "LABEL_MISMATCH",
      path: path(),
      message: `${quote(found)} here, ${quote(asked)} in the request.`,
    };
  }
}
