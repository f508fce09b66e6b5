import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests run on the packages' sources, so an edit needs no build.
  resolve: {
    alias: [
      {
        find: "@penstock/workflows/internal",
        replacement: fileURLToPath(new URL("packages/workflows/src/internal.ts", import.meta.url)),
      },
      {
        find: /^@penstock\/([a-z-]+)$/,
        replacement: `${fileURLToPath(new URL("packages", import.meta.url))}/$1/src/index.ts`,
      },
    ],
  },
  test: {
    include: ["{apps,packages}/*/test/**/*.test.ts", "{bench,scripts}/test/**/*.test.ts"],
    maxWorkers: "100%",
    // No test measures time. The limit only stops one that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
