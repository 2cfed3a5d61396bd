import { nameIn, wordsIn } from "../../../../packages/sync-engine/test/simulation/typist.js";

/**
 * Watches one phone for the case that no server can decide, where both notes are kept: a note that
 * was renamed and lost words, and whose old path the plugin did not delete in the same sync. What
 * the server then gets is just what a copy would send.
 */
export function createDoubts(phone, undecided) {
  const exchanged = new Map();
  const renamed = new Map();
  return {
    onStep({ action, path }, downloaded) {
      const text = downloaded ?? phone.files.get(path)?.text;
      if (text === undefined || action === "trash") return;
      const name = nameIn(text);
      const last = exchanged.get(name);
      if (action === "upload" && last && last.path !== path) {
        const kept = new Set(wordsIn(text));
        if (wordsIn(last.text).some((word) => !kept.has(word))) renamed.set(last.path, name);
      }
      // The old path may come down again just before the new one goes up.
      if (
        action === "upload" ||
        !phone.list().some((it) => it !== path && nameIn(phone.read(it)) === name)
      )
        exchanged.set(name, { path, text });
    },
    onDeleted: (path) => renamed.delete(path),
    onEnd() {
      for (const name of renamed.values()) undecided.add(name);
      renamed.clear();
    },
  };
}
