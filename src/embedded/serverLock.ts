// Postgres tells whether a folder is in use by a process id and shared memory, neither of which another container can see.
// A lock on a file is seen wherever the file is, and the system lifts it when its last holder dies.
import { type FileHandle, open } from "node:fs/promises";
import { messageOf } from "../errors.js";
import { embeddedFailure } from "./programs.js";

export const SERVER_LOCK = "server.lock";

/** Undefined where a server holds the lock. Postgres and all its backends inherit the handle, and so hold it while they live. */
export async function takeServerLock(path: string): Promise<FileHandle | undefined> {
  let file: FileHandle | undefined;
  try {
    // Loaded here, since it is native code that a user of DATABASE_URL has no need of.
    const { tryLock } = await import("fs-native-extensions");
    file = await open(path, "a", 0o600);
    if (tryLock(file.fd)) return file;
    await file.close();
    return undefined;
  } catch (error) {
    await file?.close();
    throw embeddedFailure(
      `Cannot lock ${path} (${messageOf(error)}); choose another folder with --data-dir, or set DATABASE_URL.`,
    );
  }
}
