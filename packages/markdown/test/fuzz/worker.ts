import { parentPort } from "node:worker_threads";
import { TranslationLimitError } from "../../src/index.js";
import type { Job, Outcome } from "./sandbox.js";
import { PARSERS, SCANNERS } from "./targets.js";

function run({ target, text }: Job): Outcome {
  try {
    (SCANNERS[target] ?? PARSERS[target])?.(text);
    return { kind: "done" };
  } catch (error) {
    if (error instanceof TranslationLimitError) return { kind: "refused", reason: error.message };
    return { kind: "failed", reason: String(error).slice(0, 200) };
  }
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(run(job)));
parentPort?.postMessage("ready");
