/**
 * Records what a real Outline does with content. It needs `OUTLINE_URL`, an admin's `OUTLINE_TOKEN`
 * and the rate limiter off. Cases that start from a tree also need `psql`, and the address of that
 * server's PostgreSQL database in `OUTLINE_DATABASE`. In this package:
 *
 *   pnpm record <fixture>
 *     on 1.9.2, records each case in `fixtures/<fixture>.jsonl` that has no `got` yet.
 *   pnpm record older
 *     on an older release, plays every recording of 1.9.2, and stores those that come out otherwise.
 *   pnpm record <seed> <count>
 *     plays generated cases, and prints as fixture lines those where the stand-in differs.
 */
import { writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { Dialect } from "../../src/content/index.js";
import { releaseOf } from "../contract/releases.js";
import { generate } from "./generate.js";
import { record } from "./real-server.js";
import { canPlay, FIXTURES, fixture, OLDER, type Recording, readFixture } from "./recording.js";
import { replay } from "./stand-in.js";

const lines = (recordings: Recording[]) =>
  recordings.map((each) => `${JSON.stringify(each)}\n`).join("");

const [name = "", count] = process.argv.slice(2);
const release: Dialect = await releaseOf(process.env.OUTLINE_URL, process.env.OUTLINE_TOKEN);
const here = (each: Omit<Recording, "got">) => canPlay(each, release);

if (count) {
  const played = await record(generate(Number(name), Number(count), release).filter(here));
  const differing = played.filter((each) => !isDeepStrictEqual(replay(each, release), each.got));
  process.stdout.write(lines(differing));
  console.error(`${played.length - differing.length} of ${played.length} agree.`);
} else if (name === "older" && OLDER.includes(release)) {
  const known = FIXTURES.flatMap((each) => readFixture<Recording>(each)).filter(here);
  const played = await record(known);
  const differing = played.filter(({ got }, index) => !isDeepStrictEqual(got, known[index]?.got));
  writeFileSync(fixture(release), lines(differing));
} else if (name !== "older" && release === "1.9.2") {
  const cases = readFixture<Recording>(name);
  const added = await record(cases.filter(({ got }) => !got));
  writeFileSync(fixture(name), lines([...cases.filter(({ got }) => got), ...added]));
} else {
  throw new Error(`"${name}" cannot be recorded on this server, which behaves as ${release}.`);
}
