// See "The simulation" in docs/phones.md.
import { runCommand } from "../../../../packages/sync-engine/test/simulation/command.js";

await runCommand("simulate:phones", new URL("worker.ts", import.meta.url));
