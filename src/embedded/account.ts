import { execFile } from "node:child_process";
import { stat } from "node:fs/promises";
import { dirname } from "node:path";
import { promisify } from "node:util";

export interface Account {
  name: string;
  uid: number;
  gid: number;
}

const NOBODY: Account = { name: "nobody", uid: 65534, gid: 65534 };

/** Postgres refuses root, so root runs it as the folder's owner, `postgres` or `nobody`. Undefined for other users. */
export async function accountFor(folder: string): Promise<Account | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  const owner = await stat(folder).catch(() => undefined);
  if (owner?.uid) return { name: `user ${owner.uid}`, uid: owner.uid, gid: owner.gid };
  try {
    return { name: "postgres", uid: await idOfPostgres("-u"), gid: await idOfPostgres("-g") };
  } catch {
    return NOBODY;
  }
}

/** The outermost existing folder on a path that the account may not enter. */
export async function firstClosedFolder(path: string, account: Account): Promise<string | undefined> {
  const above = dirname(path) === path ? undefined : await firstClosedFolder(dirname(path), account);
  const folder = await stat(path).catch(() => undefined);
  if (above || !folder) return above;
  const mayEnter = folder.uid === account.uid ? 0o100 : folder.gid === account.gid ? 0o010 : 0o001;
  return folder.mode & mayEnter ? undefined : path;
}

async function idOfPostgres(flag: string): Promise<number> {
  return Number((await promisify(execFile)("id", [flag, "postgres"])).stdout);
}
