import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/globalSetup.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
  // Node loads graphql's CommonJS build for the libraries; the tests must use that same copy.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
});
