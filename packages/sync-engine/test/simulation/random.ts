/** A stream of random numbers that follows from its seeds alone, on every machine (mulberry32). */
export function createRandom(...seeds) {
  let state = hash(seeds.join(" "));
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    return mix(state) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  const hex = (length) => Array.from({ length }, () => below(16).toString(16)).join("");
  return {
    next,
    below,
    chance: (probability) => next() < probability,
    pick: (items) => items[below(items.length)],
    /** Like `pick`, but the choice stands if other items are taken away, as shrinking does. */
    choose(items, keyOf) {
      const salt = next();
      const keys = items.map(keyOf);
      const ranks = keys.map((key, at) => hash(`${salt} ${key} ${at - keys.indexOf(key)}`));
      return items[ranks.indexOf(Math.max(...ranks))];
    },
    uuid: () => `${hex(8)}-${hex(4)}-4${hex(3)}-8${hex(3)}-${hex(12)}`,
  };
}

function mix(state) {
  let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
  mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
  return (mixed ^ (mixed >>> 14)) >>> 0;
}

/** FNV-1a, mixed once more, since similar texts must not rank alike. */
function hash(text) {
  let state = 0x811c9dc5;
  for (let at = 0; at < text.length; at++)
    state = Math.imul(state ^ text.charCodeAt(at), 0x1000193);
  return mix(state);
}
