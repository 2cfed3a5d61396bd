// A scenario is plain data: `{ seed, version, isBulk, moves }`. A move is `{ n, who, does }`, where
// `who` is "A", "B" or "outline". Its choices, words and ids follow from the seed and `n` alone, so
// it does the same when other moves are removed. For what a job meets, see interruptions.ts.
import { createRandom } from "./random.js";

const STEPS = 40;
export const VAULTS = ["A", "B"];

export const withOdds = (odds) =>
  Object.entries(odds).flatMap(([name, count]) => Array(count).fill(name));
const IN_VAULT = withOdds({
  edit: 6,
  create: 2,
  rename: 1,
  move: 1,
  swap: 1,
  remove: 1,
  renameCollection: 1,
  bringFolder: 1,
  createAtRoot: 1,
  goOffline: 2,
  upload: 3,
});
export const IN_OUTLINE = withOdds({
  edit: 5,
  type: 3,
  create: 2,
  rename: 1,
  move: 1,
  remove: 1,
  renameCollection: 1,
});

/** Three documents, a first pull into each vault, and then random moves. */
export function scenarioOf(seed, { isBulk = seed % 2 === 0 } = {}) {
  const random = createRandom(seed);
  const version = random.pick(["latest", "latest", "1.9.2", "1.5"]);
  const moves = [
    ...Array(3).fill({ who: "outline", does: "create" }),
    ...VAULTS.map((who) => ({ who, does: "pull" })),
    ...Array.from({ length: STEPS }, () => randomMove(random)),
  ];
  return { seed, version, isBulk, moves: moves.map((move, at) => ({ n: at + 1, ...move })) };
}

function randomMove(random) {
  const who = random.pick(VAULTS);
  const roll = random.next();
  if (roll < 0.42) return { who, does: random.pick(IN_VAULT) };
  if (roll < 0.6) return { who: "outline", does: random.pick(IN_OUTLINE) };
  if (roll < 0.68) return { who, does: "resolve" };
  const does = random.pick(["pull", "push", "sync"]);
  const life = random.chance(0.3) ? random.below(random.pick([15, 60, 120])) : undefined;
  return { who, does, risks: { life, isStormy: random.chance(0.4), isBusy: random.chance(0.3) } };
}
