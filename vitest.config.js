import { defineConfig } from "vitest/config";
import { HANG } from "./test/support/hang.js";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    // These need a browser, a Jupyter kernel and other runtimes, and have a script of their own.
    exclude: ["test/environments/**"],
    tags: [{ name: "heavy", description: "Takes seconds, so it runs in `npm run test:heavy` and not in `npm test`." }],
    setupFiles: ["test/support/setup.js"],
    testTimeout: HANG,
    hookTimeout: HANG,
    // No test mocks a module or leaves state behind, so the files can share their workers and warmed-up code.
    isolate: false,
    maxWorkers: "100%",
    // Vitest turns imports into getters, which slow the hot loops. So Node itself loads the build, "zerowalk".
    server: { deps: { external: [/\/dist\/[\w.]+\.js$/] } },
  },
});
