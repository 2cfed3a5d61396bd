// As in the sync's simulation. `who` is a phone, "outline", "server", or "A" for a run of automatic sync.
import { createRandom } from "../../../../packages/sync-engine/test/simulation/random.js";
import { IN_OUTLINE, withOdds } from "../../../../packages/sync-engine/test/simulation/scenario.js";

const STEPS = 45;
const ON_PHONE = withOdds({
  edit: 9,
  takeBack: 2,
  create: 3,
  rename: 2,
  move: 1,
  copy: 1,
  remove: 1,
  link: 1,
  touch: 1,
  resolve: 2,
  renameCollection: 1,
});

export function scenarioOf(seed) {
  const random = createRandom(seed, "phones");
  const phones = seed % 2 === 0 ? ["P"] : ["P", "Q"];
  const setUp = {
    version: random.pick(["latest", "1.9.2"]),
    phones,
    /** Both come from one address, so the server cannot tell them apart. */
    isShared: phones.length > 1 && random.chance(0.35),
    /** They synced with a release that showed true times. */
    isUpgrade: random.chance(0.15),
    /** No request is lost, and nothing happens during a sync or a job. */
    isCalm: random.chance(0.35),
    sendsDuringConflicts: random.chance(0.75),
  };
  const onPhone = () => ({ who: random.pick(phones), does: random.pick(ON_PHONE) });
  const moves = [
    ...Array(3 + random.below(4)).fill({ who: "outline", does: "create" }),
    { who: "A", does: "sync" },
    ...phones.map((who) => ({ who, does: "sync" })),
    ...(setUp.isUpgrade ? [onPhone(), onPhone()] : []),
  ];
  const firstSyncs = moves.flatMap(({ does }, at) => (does === "sync" ? at + 1 : []));
  const upgradeAfter = setUp.isUpgrade ? moves.length : undefined;
  for (let step = 0; step < STEPS; step++) {
    const roll = random.next();
    const risks = setUp.isCalm
      ? undefined
      : { isStormy: random.chance(0.25), isBusy: random.chance(0.3) };
    const life = risks && random.chance(0.1) ? random.below(60) : undefined;
    if (roll < 0.36) moves.push(onPhone());
    else if (roll < 0.52) moves.push({ who: "outline", does: random.pick(IN_OUTLINE) });
    else if (roll < 0.76) moves.push({ who: random.pick(phones), does: "sync", risks });
    else if (roll < 0.97)
      moves.push({ who: "A", does: "sync", risks: risks && { ...risks, life } });
    else moves.push({ who: "server", does: random.pick(["restart", "resolve", "wait"]) });
  }
  return {
    seed,
    ...setUp,
    firstSyncs,
    upgradeAfter,
    moves: moves.map((move, at) => ({ n: at + 1, ...move })),
  };
}
