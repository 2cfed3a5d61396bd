import { randomInt } from "node:crypto";
import os from "node:os";
import { parseArgs } from "node:util";
import { runInWorkers } from "./workers.js";

const PROGRESS_EVERY = 100;

/** The command `npm run SCRIPT`, whose seeds the file `worker` plays. */
export async function runCommand(script, worker) {
  const usage = `Usage: npm run ${script} -- [COUNT] [FIRST_SEED | random] [--workers N] [--no-shrink] [--trace]
       npm run ${script} -- --replay SCENARIO`;
  const { values: flags, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      workers: { type: "string", default: String(os.availableParallelism()) },
      replay: { type: "string" },
      trace: { type: "boolean" },
      "no-shrink": { type: "boolean" },
    },
  });
  const count = flags.replay ? 1 : Number(positionals[0] ?? 100);
  const first = positionals[1] === "random" ? randomInt(1e6, 1e9) : Number(positionals[1] ?? 1);
  const workers = Math.min(Number(flags.workers), count);
  const url = process.env.SIMULATION_URL;
  const tokens = process.env.SIMULATION_TOKENS?.trim().split(/\s+/) ?? [];
  if (![count, first, workers].every((number) => Number.isSafeInteger(number) && number > 0)) {
    console.error(usage);
    process.exit(2);
  }
  if (url && tokens.length < count) {
    console.error(
      `SIMULATION_TOKENS needs ${count} keys: one of an empty workspace for each seed.`,
    );
    process.exit(2);
  }

  function* tasks() {
    for (let at = 0; at < count; at++) {
      const scenario = flags.replay && JSON.parse(flags.replay);
      yield {
        seed: scenario?.seed ?? first + at,
        scenario,
        server: url ? { url, token: tokens[at] } : undefined,
        // Each try would need another empty workspace.
        shrinks: !url && !scenario && !flags["no-shrink"],
        traces: !!scenario || flags.trace,
      };
    }
  }

  const totals = {};
  const failed = [];
  let done = 0;
  let cpuSeconds = 0;
  const range = flags.replay ? "The scenario" : `Seeds ${first} to ${first + count - 1}`;
  if (!flags.replay) console.log(`${range}, in ${workers} processes`);
  await runInWorkers(worker, tasks(), workers, (result, { seed }) => {
    for (const [name, value] of Object.entries(result.counts))
      totals[name] = (totals[name] ?? 0) + value;
    cpuSeconds += result.cpuSeconds;
    if (result.hasFailed) failed.push(seed);
    if (result.text) console.log(`\n${result.text}`);
    if (++done % PROGRESS_EVERY !== 0 && done < count) return;
    const cost = `${(cpuSeconds / done).toFixed(2)} s of CPU each`;
    console.log(`${done} of ${count}, ${failed.length} failed, ${cost}`);
  });
  console.log(totals);
  console.log(`${range}: ${count - failed.length} passed, ${failed.length} failed`, ...failed);
  process.exitCode = failed.length > 0 ? 1 : 0;
}
