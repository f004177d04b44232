import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { naturalOrder } from "../tours/forms/pairFiles.js";

/**
 * The files that paths name, with folders searched to any depth. Hidden entries are left out, and a
 * folder that links lead to twice is searched once. What cannot be searched is listed, to fail when it is read.
 */
export async function findFiles(paths: string[]): Promise<string[]> {
  const files = new Set<string>();
  const searched = new Set<string>();
  const add = async (path: string, isNamed: boolean): Promise<void> => {
    const entry = path === "-" ? undefined : await stat(path).catch(() => undefined);
    const names = entry?.isDirectory() ? await readdir(path).catch(() => undefined) : undefined;
    if (!names) {
      // A pipe or a socket that merely lies in a folder would block the reading.
      if (isNamed || !entry || entry.isFile() || entry.isDirectory()) files.add(path);
    } else if (!searched.has(await realpath(path))) {
      searched.add(await realpath(path));
      for (const name of names.sort(naturalOrder)) {
        if (!/^(\.|__MACOSX$)/.test(name)) await add(join(path, name), false);
      }
    }
  };
  for (const path of paths) await add(path, true);
  return [...files];
}
