import { parseRunKey } from "../db/ids.js";
import { lookups } from "../db/read/graph/links.js";
import { loadRow } from "../db/read/graph/loadRows.js";
import { Selection } from "../db/read/graph/selection.js";
import { runNotFound } from "../errors.js";
import type { Context } from "../execution/context.js";
import type { Run } from "./parents.js";

/** For fields that cannot be null. */
export async function existingRun(
  id: string,
  { reader }: Context,
  selection = Selection.EMPTY,
): Promise<Run> {
  const run = await loadRow(reader, lookups.run, parseRunKey(id), selection);
  if (!run) throw runNotFound(id);
  return run;
}
