// Usage: npm run simulate -- [COUNT] [FIRST_SEED]
// Even seeds make new collections through the bulk import, and odd ones by single calls.
// With SIMULATION_URL and SIMULATION_TOKENS (one key of an empty workspace for each seed, divided
// by spaces), it runs without faults against a real Outline, and leaves its documents there.
import { simulate } from "./simulate.js";

const [count = 100, first = 1] = process.argv.slice(2).map(Number);
const url = process.env.SIMULATION_URL;
const tokens = process.env.SIMULATION_TOKENS?.split(" ") ?? [];
const totals = { jobs: 0, kills: 0, faults: 0, conflicts: 0, imports: 0 };
let failed = 0;
for (let seed = first; seed < first + count; seed++) {
  try {
    const counts = await simulate(seed, {
      isBulk: seed % 2 === 0,
      server: url ? { url, token: tokens[seed - first] } : undefined,
    });
    for (const name of Object.keys(totals)) totals[name] += counts[name];
  } catch (error) {
    failed++;
    // File times decide how often the index is written, so a rerun may be killed at other steps.
    console.log(error.message);
  }
}
console.log(totals);
console.log(`${count - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
