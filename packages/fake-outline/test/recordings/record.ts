/**
 * Records what a real Outline 1.9.2 does with content. It needs `OUTLINE_URL`, an admin's
 * `OUTLINE_TOKEN` and the rate limiter off. In this package:
 *
 *   pnpm record <fixture>
 *     records each case in `fixtures/<fixture>.jsonl` that has no `got` yet.
 *   pnpm record <seed> <count>
 *     plays generated cases, and prints as fixture lines those where the stand-in differs.
 */
import { writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { generate } from "./generate.js";
import { record } from "./real-server.js";
import { fixture, type Recording, readFixture } from "./recording.js";
import { replay } from "./stand-in.js";

const lines = (recordings: Recording[]) =>
  recordings.map((each) => `${JSON.stringify(each)}\n`).join("");

const [name = "", count] = process.argv.slice(2);
if (count) {
  const played = await record(generate(Number(name), Number(count)));
  const differing = played.filter((each) => !isDeepStrictEqual(replay(each), each.got));
  process.stdout.write(lines(differing));
  console.error(`${played.length - differing.length} of ${played.length} agree.`);
} else {
  const cases = readFixture<Recording>(name);
  const added = await record(cases.filter(({ got }) => !got));
  writeFileSync(fixture(name), lines([...cases.filter(({ got }) => got), ...added]));
}
