import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

// This module runs from dist/src when built, and from src under the tests.
const ROOT = new URL(import.meta.url.endsWith(".ts") ? "../" : "../../", import.meta.url);

/** The path of a file that ships with the package. */
export function packageFile(relativePath: string): string {
  return fileURLToPath(new URL(relativePath, ROOT));
}

export const PACKAGE: { description: string; version: string } = JSON.parse(
  readFileSync(packageFile("package.json"), "utf8"),
);
