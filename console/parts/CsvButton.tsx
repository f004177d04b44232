import type { ReactElement } from "react";
import { BYTE_ORDER_MARK, toCsv } from "../../src/exports/csvText.js";
import { save } from "../api.js";

/** `rows` begins with the header. */
export function CsvButton({ name, rows }: { name: string; rows: unknown[][] }): ReactElement {
  const download = (): void =>
    save(`${name.toLowerCase().replaceAll(" ", "-")}.csv`, new Blob([BYTE_ORDER_MARK + toCsv(rows)]));
  return (
    <button type="button" className="quiet" aria-label={`CSV of ${name}`} onClick={download}>
      CSV
    </button>
  );
}
