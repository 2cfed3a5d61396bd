import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("./packages", import.meta.url));
const web = fileURLToPath(new URL("./apps/web/src/index.ts", import.meta.url));
const webdav = fileURLToPath(new URL("./apps/webdav/src/index.ts", import.meta.url));

const CONTRACT_SUITE = "packages/fake-outline/test/contract/**/*.test.ts";

export default defineConfig({
  // Tests import the packages' source, so they need no build. Those in e2e/ run the built CLI.
  resolve: {
    alias: [
      { find: "@outline-sync/web", replacement: web },
      { find: "@outline-sync/webdav", replacement: webdav },
      { find: /^@outline-sync\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    // The contract's files share a real wiki. Otherwise, Vitest would leave one of two cores idle.
    maxWorkers: process.env.OUTLINE_URL ? 1 : Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "contract", include: [CONTRACT_SUITE] } },
      {
        extends: true,
        test: {
          name: "offline",
          include: ["{packages,apps}/*/{src,test}/**/*.test.ts", "e2e/**/*.test.ts"],
          exclude: [...defaultExclude, CONTRACT_SUITE],
          // The wiki in the user's shell is for the contract suite alone.
          env: { OUTLINE_URL: "", OUTLINE_TOKEN: "" },
        },
      },
    ],
  },
});
