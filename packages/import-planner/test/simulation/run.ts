import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { play } from "./play.js";

// npm run simulate:restore -- [SEEDS] [FIRST | random] [--trace]

const words = process.argv.slice(2).filter((it) => !it.startsWith("--"));
const count = Number(words[0] ?? 100);
const first = words[1] === "random" ? randomInt(2 ** 31) : Number(words[1] ?? 1);
const { SIMULATION_URL: url, SIMULATION_TOKENS: keys = "" } = process.env;
const [admin, member, viewer] = keys.split(" ");
const real = url && {
  url,
  fetch,
  tokens: { admin, member, viewer },
  version: "(real)",
  pause: () => sleep(150),
};
if (real && count !== 1) throw new Error("A real Outline must be empty, so it serves one seed.");

const totals = {};
let failures = 0;
for (let seed = first; seed < first + count; seed++) {
  const { failure, trace, counts } = await play(seed, { real });
  for (const [name, times] of Object.entries(counts)) totals[name] = (totals[name] ?? 0) + times;
  if (process.argv.includes("--trace")) console.log(trace.join("\n"));
  if (failure) console.log(`Seed ${seed}: ${failure}`);
  if (failure) failures++;
}
console.log(
  Object.entries(totals)
    .sort()
    .map(([name, times]) => `${name} ${times}`)
    .join("; "),
);
console.log(`${count - failures} of ${count} seeds held, from ${first}.`);
process.exitCode = Number(failures > 0);
