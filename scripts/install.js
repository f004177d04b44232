// Installs a folder's dependencies unless they are up to date, so that `npm test` and `npm run demo` work on a fresh clone.
// Plain JavaScript, since nothing is installed yet.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";

const folder = process.argv[2] ?? ".";
const modified = (file) => statSync(`${folder}/${file}`, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  console.error("Installing dependencies, a Postgres among them. The first time, this takes about a minute…");
  execSync("npm ci --include=dev --no-audit --no-fund --loglevel=error", { cwd: folder, stdio: "inherit" });
}
