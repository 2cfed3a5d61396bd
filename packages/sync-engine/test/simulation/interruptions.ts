// What a job meets is a list, `meets`, of faults (`{ at, fault }`) and of moves that people make
// meanwhile (`{ at, n, who, does }`). `at` names the moment, as in "call documents.update 2". A job
// that has `risks` in place of that list draws it as it goes.

const FAULTS = [429, 500, "dropped", "lost"];

/** Decides what happens to one job at each of its moments, and keeps the list in `met`. */
export function createInterruptions({ n, who, risks, meets = [] }, random) {
  const met = [];
  const counts = new Map();
  let life = risks?.life ?? Infinity;

  function draw(kind, canEdit) {
    if (life-- <= 0) return [{ fault: "killed" }];
    const drawn = [];
    const add = (move) => drawn.push({ n: n * 1000 + met.length + drawn.length, ...move });
    const isCall = kind === "call";
    if (risks.isBusy && canEdit.outline && random.chance(0.1))
      add({ who: "outline", does: random.pick(["edit", "create"]) });
    if (risks.isBusy && canEdit.vault && random.chance(isCall ? 0.1 : 0.02))
      add({ who, does: "edit" });
    if (risks.isStormy && isCall && random.chance(0.15)) drawn.push({ fault: random.pick(FAULTS) });
    return drawn;
  }

  return {
    met,
    /** `kind` is "call", "reply" or "write". `canEdit` says where people can work at this moment. */
    at(kind, name, canEdit = {}) {
      const label = `${kind} ${name}`;
      counts.set(label, (counts.get(label) ?? 0) + 1);
      const at = `${label} ${counts.get(label)}`;
      const isPossible = (event) =>
        event.fault || (event.who === "outline" ? canEdit.outline : canEdit.vault);
      const events = risks
        ? draw(kind, canEdit).map((event) => ({ at, ...event }))
        : meets.filter((event) => event.at === at && isPossible(event));
      met.push(...events);
      return events;
    },
  };
}
