import { play as playVaults } from "./play.js";

/** Takes from a failed result whatever it does not need to fail in the same way. */
export async function shrink(failed, { play = playVaults, ...options } = {}) {
  let best = failed;
  const stillFails = async (changes) => {
    const result = await play({ ...best.played, ...changes }, options);
    if (result.failure?.kind !== failed.failure.kind) return false;
    best = result;
    return true;
  };
  const withMove = (move) => ({
    moves: best.played.moves.map((other) => (other.n === move.n ? move : other)),
  });

  for (let before = ""; before !== JSON.stringify(best.played); ) {
    before = JSON.stringify(best.played);
    await removeParts(
      () => best.played.moves,
      (moves) => stillFails({ moves }),
    );
    for (const { n } of best.played.moves) {
      const move = () => best.played.moves.find((other) => other.n === n);
      await removeParts(
        () => move()?.meets ?? [],
        (meets) => stillFails(withMove({ ...move(), meets })),
      );
    }
    if (best.played.isBulk) await stillFails({ isBulk: false });
  }
  return best;
}

/** Tries a list without ever smaller parts of it, from the end. */
async function removeParts(current, tryList) {
  for (
    let size = Math.ceil(current().length / 2);
    size > 0;
    size = size > 1 && Math.ceil(size / 2)
  ) {
    for (let end = current().length; end > 0; end = Math.min(end - size, current().length)) {
      await tryList(current().filter((_, at) => at < end - size || at >= end));
    }
  }
}
