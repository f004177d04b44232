import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/databases.js";
import { serve, start } from "../support/processes.js";

test("the tarball works in an empty folder, with no development dependency", {
  timeout: 600_000,
}, async () => {
  const cwd = scratchFolder();
  const run = (program, args, folder) => execFileSync(program, args, { cwd: folder, encoding: "utf8" });
  // Packed from a copy without scripts: some versions of npm would build again, under the feet of the other tests.
  const copy = scratchFolder();
  cpSync(".", copy, { recursive: true, filter: (path) => !/^(node_modules|bench|\.[^/])/.test(path) });
  const { scripts: _, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  const tarball = run("npm", ["pack", "--silent"], copy).trim();
  run("tar", ["xzf", join(copy, tarball), "--strip-components=1"], cwd);
  // With the lock file, the outcome does not depend on what was published today.
  copyFileSync("package-lock.json", join(cwd, "package-lock.json"));
  run("npm", ["ci", "--omit=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--silent"], cwd);
  expect(["src", "node_modules/typescript"].filter((path) => existsSync(join(cwd, path)))).toEqual([]);

  const cli = [join(cwd, manifest.bin.tourgraph)];
  copyFileSync("test/forms/same/app-export.zip", join(cwd, "export.zip"));
  expect((await start([...cli, "ingest", "export.zip"], { cwd }).ended).code).toBe(0);
  const { stdout } = await start([...cli, "query", "{ runs { nodes { metrics { totalCost } } } }"], { cwd })
    .ended;
  expect(JSON.parse(stdout).data.runs.nodes).toEqual([{ metrics: { totalCost: 143.5 } }]);

  for (const command of ["serve", "demo"]) {
    const server = await serve({}, { cli, args: [command], cwd });
    const statuses = await Promise.all(
      ["/", "/explorer.js", "/explorer.css", "/runs/1.svg"].map(
        async (path) => (await server.fetch(path)).status,
      ),
    );
    expect([statuses, (await server.post({ routes: [{}] })).httpStatus]).toEqual([[200, 200, 200, 200], 201]);
    await server.process.stop();
  }
});
