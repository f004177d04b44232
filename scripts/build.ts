// Compiles the server, and bundles its two pages so that they need nothing from the internet.
import { execSync } from "node:child_process";
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
execSync("tsc", { stdio: "inherit" });
chmodSync("dist/src/cli/main.js", 0o755);

const examples = readdirSync("examples/queries")
  .sort()
  .map((name) => readFileSync(`examples/queries/${name}`, "utf8"));
for (const page of ["explorer", "console"]) {
  await build({
    entryPoints: [`${page}/${page}.tsx`],
    outdir: `dist/${page}`,
    bundle: true,
    minify: true,
    format: "esm",
    alias: {
      "react-style-singleton": "./explorer/noStyleTags.ts",
      "csv-stringify/sync": "csv-stringify/browser/esm/sync",
    },
    define: { EXAMPLES: JSON.stringify(examples), "process.env.NODE_ENV": '"production"' },
  });
  copyFileSync(`${page}/index.html`, `dist/${page}/index.html`);
}
