// Small results, written as who stops where and when.

/** `"02 08:30"` is that time on 2 March 2026. */
export const at = (time) => `2026-03-${time.replace(" ", "T")}:00Z`;

/** One route. A stop is `[label, time]`, `[label, time, "pickup"]`, or `[label]` for a shipment that is skipped. */
export function day(start, stops) {
  const indexed = stops.map(([label, time, kind], index) => ({ label, time, kind, index }));
  return {
    routes: [
      {
        vehicleLabel: `van of ${start}`,
        vehicleStartTime: at(start),
        visits: indexed
          .filter(({ time }) => time)
          .map(({ label, time, kind, index }) => ({
            shipmentIndex: index,
            shipmentLabel: label,
            startTime: at(time),
            isPickup: kind === "pickup",
          })),
      },
    ],
    skippedShipments: indexed.filter(({ time }) => !time).map(({ label, index }) => ({ label, index })),
  };
}
