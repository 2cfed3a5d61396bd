import { describeResult } from "./describe.js";
import { shrink } from "./shrink.js";

/** Plays each seed or scenario that the command sends, and answers with the result. */
export function answerWith({ play, scenarioOf, script }) {
  process.on("message", async ({ seed, scenario = scenarioOf(seed), server, shrinks, traces }) => {
    const start = process.cpuUsage();
    const result = await play(scenario, { server });
    const { user, system } = process.cpuUsage(start);
    const { counts, failure } = result;
    const shown = failure && shrinks ? await shrink(result, { play }) : result;
    const text = failure || traces ? describeResult(shown, script) : undefined;
    process.send({ counts, hasFailed: !!failure, text, cpuSeconds: (user + system) / 1e6 });
  });
}
