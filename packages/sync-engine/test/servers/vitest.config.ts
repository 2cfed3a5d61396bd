import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import base from "../../../../vitest.config.js";

const TESTS = "packages/sync-engine/test";

const scenarios = readdirSync(TESTS)
  .map((name) => `${TESTS}/${name}`)
  .filter((file) => file.endsWith(".test.ts") && readFileSync(file).includes('"./world.js"'));

const skipsByReason = {
  onTestRunEnd(modules) {
    const counts = new Map();
    for (const test of modules.flatMap(({ children }) => [...children.allTests("skipped")])) {
      const { note } = test.result();
      if (note) counts.set(note, (counts.get(note) ?? 0) + 1);
    }
    for (const [note, count] of counts) console.log(`Skipped ${count}: ${note}`);
  },
};

/** For `npm run test:scenarios`. */
export default defineConfig({
  resolve: base.resolve,
  test: {
    include: [...scenarios, "apps/webdav/test/phones/*.test.ts"],
    globalSetup: fileURLToPath(new URL("./set-up.ts", import.meta.url)),
    // A real Outline has one workspace, which each world empties.
    ...(process.env.SCENARIO_URL && { fileParallelism: false, isolate: false }),
    testTimeout: 600_000,
    env: { OUTLINE_URL: "", OUTLINE_TOKEN: "" },
    reporters: ["verbose", skipsByReason],
  },
});
