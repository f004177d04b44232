// Columns that several tables share. The large tables list their 8-byte columns first, which saves padding.
import { bigint, doublePrecision, integer, jsonb, pgSchema, timestamp } from "drizzle-orm/pg-core";

// drizzle-kit does not read this file, and so leaves the schemas to the migrator, which creates those that are missing.
export const tourgraph = pgSchema("tourgraph");
export const reporting = pgSchema("tourgraph_reporting");

/** Amounts by load type. They are decimal strings, since JSON numbers cannot carry 64 bits. */
export type Loads = Record<string, string>;

export const runId = () => bigint({ mode: "number" }).notNull();
export const time = () => timestamp({ withTimezone: true, mode: "string" });
/** Null where the message leaves the duration out, which is not the same as "0s". */
export const seconds = () => doublePrecision();
export const loads = () => jsonb().$type<Loads>();
/** The fields of the message that no column holds whole: unknown ones, and times finer than a microsecond. */
export const extra = () => jsonb().$type<Record<string, unknown>>();

/** AggregatedMetrics as reported, or derived where the response has none. */
export const aggregatedMetrics = () => ({
  travelDuration: seconds(),
  waitDuration: seconds(),
  delayDuration: seconds(),
  breakDuration: seconds(),
  visitDuration: seconds(),
  totalDuration: seconds(),
  travelDistanceMeters: doublePrecision().notNull(),
  performedShipmentPenaltyCostSum: doublePrecision(),
  performedShipmentCount: integer().notNull(),
  performedMandatoryShipmentCount: integer(),
  maxLoads: loads(),
});
