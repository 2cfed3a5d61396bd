// Usage: npm run fuzz -- [COUNT] [SEED] [SIZE]
import { generate, grow, type Pattern, smaller } from "./patterns.js";
import { cpuSeconds, Sandbox } from "./sandbox.js";
import { PARSERS, SCANNERS } from "./targets.js";

const [count = 20, seed = 1, fullSize = 1_536_000] = process.argv.slice(2).map(Number);
/** Growing by steps catches a quadratic cost while it is still cheap to wait for. */
const SIZES = [64, 8, 1].map((share) => Math.ceil(fullSize / share));

/** The CPU time allowed: a fixed part, and a part in proportion to the text. */
const secondsFor = (target: string, size: number) =>
  target in PARSERS ? 20 + size * 40e-6 : 3 + size * 4e-6;

const sandbox = new Sandbox();
let slowest = { seconds: 0, what: "" };

async function attempt(pattern: Pattern, size: number, target: string, text = grow(pattern, size)) {
  await sandbox.start();
  const start = cpuSeconds();
  const outcome = await sandbox.run({ target, text }, secondsFor(target, size));
  const seconds = cpuSeconds() - start;
  if (seconds > slowest.seconds) slowest = { seconds, what: describe(pattern, size, target) };
  return outcome.kind === "failed" ? outcome.reason : undefined;
}

const describe = (pattern: Pattern, size: number, target: string) =>
  `${target}(grow(${JSON.stringify(pattern)}, ${size}))`;

async function shrink(pattern: Pattern, size: number, target: string): Promise<Pattern> {
  for (const candidate of smaller(pattern)) {
    if (await attempt(candidate, size, target)) return shrink(candidate, size, target);
  }
  return pattern;
}

async function holds(pattern: Pattern): Promise<boolean> {
  for (const size of SIZES) {
    const text = grow(pattern, size);
    for (const target of Object.keys({ ...SCANNERS, ...PARSERS })) {
      const reason = await attempt(pattern, size, target, text);
      if (!reason) continue;
      console.log(`${reason}\n  found:    ${describe(pattern, size, target)}`);
      console.log(`  smallest: ${describe(await shrink(pattern, size, target), size, target)}`);
      return false;
    }
  }
  return true;
}

let failures = 0;
for (const [index, pattern] of generate(count, seed).entries()) {
  if (!(await holds(pattern))) failures++;
  if (index % 10 === 9) console.error(`${index + 1} of ${count}`);
}
await sandbox.stop();
console.log(`Slowest: ${slowest.seconds.toFixed(1)} s for ${slowest.what}`);
console.log(`${failures} of ${count} patterns failed, from seed ${seed}.`);
process.exitCode = failures > 0 ? 1 : 0;
