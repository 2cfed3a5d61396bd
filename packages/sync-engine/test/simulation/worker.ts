// Plays each seed or scenario that run.ts sends, and answers with the result.
import { describeResult } from "./describe.js";
import { play } from "./play.js";
import { scenarioOf } from "./scenario.js";
import { shrink } from "./shrink.js";

process.on("message", async ({ seed, scenario = scenarioOf(seed), server, shrinks, traces }) => {
  const start = process.cpuUsage();
  const result = await play(scenario, { server });
  const { user, system } = process.cpuUsage(start);
  const { counts, failure } = result;
  const shown = failure && shrinks ? await shrink(result) : result;
  const text = failure || traces ? describeResult(shown) : undefined;
  process.send({ counts, hasFailed: !!failure, text, cpuSeconds: (user + system) / 1e6 });
});
