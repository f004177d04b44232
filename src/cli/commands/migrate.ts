import { print } from "../output.js";
import { databaseCommand } from "../usage.js";
import { type DatabaseFlags, settingsFor, withDatabase } from "../withDatabase.js";

export const migrateCommand = databaseCommand(
  "migrate",
  "Apply pending migrations, as every other command does at its start",
  "tourgraph migrate --database-url postgres://owner@localhost/fleet",
).action((flags: DatabaseFlags) =>
  withDatabase(settingsFor(flags), async ({ migrations }) => {
    print(migrations.length > 0 ? `Applied ${migrations.join(", ")}.` : "The database is up to date.");
  }),
);
