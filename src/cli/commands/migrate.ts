import { counted } from "../../format.js";
import { print } from "../output.js";
import { databaseCommand } from "../usage.js";
import { type DatabaseFlags, settingsFor, withDatabase } from "../withDatabase.js";

export const migrateCommand = databaseCommand(
  "migrate",
  "Upgrade the database, as every other command does at its start",
  "tourgraph migrate --database-url postgres://owner@localhost/fleet",
).action((flags: DatabaseFlags) =>
  withDatabase(settingsFor(flags), async ({ upgrade: { migrations, runCount } }) => {
    if (migrations.length > 0) print(`Applied ${migrations.join(", ")}.`);
    if (runCount > 0) print(`Upgraded ${counted(runCount, "run")}.`);
    if (migrations.length + runCount === 0) print("The database is up to date.");
  }),
);
