// See "The simulation" in docs/sync.md.
import { runCommand } from "./command.js";

await runCommand("simulate", new URL("worker.ts", import.meta.url));
