import { messageOf } from "../../errors.js";
import { ANYONE } from "../../server/access/caller.js";
import { localServices } from "../../server/graphql/localServices.js";
import { parseBody } from "../../server/graphql/parseBody.js";
import type { Limits } from "../../settings.js";
import { decodeText } from "../../tours/forms/decodeText.js";
import { isObject } from "../../values/json.js";
import { print } from "../output.js";
import { readInput } from "../readInput.js";
import { databaseCommand, UsageError } from "../usage.js";
import { type DatabaseFlags, settingsFor, withDatabase } from "../withDatabase.js";

interface Flags extends DatabaseFlags {
  variables?: string;
  operationName?: string;
}

export const queryCommand = databaseCommand(
  "query",
  "Run one GraphQL operation, with no server, and print its JSON",
  "tourgraph query '{ runs { nodes { id metrics { totalCost } } } }'",
  `tourgraph query @eta.graphql --variables '{"order": "ORD-100"}'`,
)
  .argument("<text>", "the operation, or @FILE")
  .option("--variables <json>", "a JSON object, or @FILE")
  .option("--operation-name <name>", "which operation to run, where the text has several")
  .action(async (text: string, flags: Flags) => {
    const settings = settingsFor(flags);
    const { limits, logLevel } = settings;
    const query = decodeText(await contentOf(text, limits));
    const variables =
      flags.variables === undefined ? null : parseVariables(await contentOf(flags.variables, limits), limits);
    await withDatabase(settings, async ({ database }) => {
      // Loaded here, so that other commands start without the server's libraries.
      const [{ startGraphql }, { createLog }] = await Promise.all([
        import("../../server/graphql/graphqlService.js"),
        import("../../server/log.js"),
      ]);
      const log = createLog(logLevel === "info" ? "warn" : logLevel);
      const graphql = await startGraphql(localServices(database, limits), log);
      const body = { query, variables, operationName: flags.operationName ?? null };
      const response = await graphql(
        { method: "POST", headers: [["content-type", "application/json"]], search: "", body },
        { caller: ANYONE, log },
      );
      const result = JSON.parse(response.body);
      print(JSON.stringify(result, null, 2));
      if (result.errors) process.exitCode = 1;
    });
  });

async function contentOf(argument: string, limits: Limits): Promise<Buffer> {
  if (!argument.startsWith("@")) return Buffer.from(argument);
  return readInput(argument.slice(1), limits);
}

function parseVariables(bytes: Buffer, limits: Limits): object {
  let problem = "Expected a JSON object.";
  try {
    const variables = parseBody(bytes, limits);
    if (isObject(variables)) return variables;
  } catch (error) {
    problem = messageOf(error);
  }
  throw new UsageError(`--variables: ${problem}`);
}
