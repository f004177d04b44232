// Compiles the server, and bundles the explorer so that it needs nothing from the internet.
import { execSync } from "node:child_process";
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
execSync("tsc", { stdio: "inherit" });
chmodSync("dist/src/cli/main.js", 0o755);

const examples = readdirSync("examples/queries")
  .sort()
  .map((name) => readFileSync(`examples/queries/${name}`, "utf8"));
await build({
  entryPoints: ["explorer/explorer.tsx"],
  outdir: "dist/explorer",
  bundle: true,
  minify: true,
  format: "esm",
  alias: { "react-style-singleton": "./explorer/noStyleTags.ts" },
  define: { EXAMPLES: JSON.stringify(examples), "process.env.NODE_ENV": '"production"' },
});
copyFileSync("explorer/index.html", "dist/explorer/index.html");
