import { print } from "../output.js";
import { checkExposure, type ServerFlags, serveUntilStopped, withServerFlags } from "../serveUntilStopped.js";
import { databaseCommand } from "../usage.js";
import { type DatabaseFlags, settingsFor, withDatabase } from "../withDatabase.js";

export const serveCommand = withServerFlags(
  databaseCommand(
    "serve",
    "Migrate the database, then serve the graph, the exports, the explorer and the console",
    "tourgraph serve --port 8080",
  ),
).action(async (flags: DatabaseFlags & ServerFlags) => {
  const settings = settingsFor(flags);
  checkExposure(settings, flags);
  await withDatabase(settings, (opened) =>
    serveUntilStopped(opened, settings, flags, (address) => print(`tourgraph is serving ${address}`)),
  );
});
