import { getTableName } from "drizzle-orm";
import { runParts, runs } from "../drizzle/tables.ts";

export const TABLES = [runs, ...runParts].map((table) => `tourgraph.${getTableName(table)}`);
