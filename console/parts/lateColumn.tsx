import { duration } from "../format.js";
import type { Column } from "./Table.js";

export const LATE_COLUMN: Column<{ lateness: number | null }> = {
  name: "Late by",
  isNumber: true,
  cell: ({ lateness }) => (lateness ? <span className="alarm">{duration(lateness)}</span> : ""),
};
