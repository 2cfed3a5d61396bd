import path from "node:path";
import { parseNote } from "@outline-sync/markdown";
import { nameIn, wordsIn } from "../../../../packages/sync-engine/test/simulation/typist.js";

/**
 * Watches one phone for the case that no server can decide, where both notes are kept. A note gets
 * a new name, and the plugin does not delete the old one in the same sync. If it has also lost any
 * word and has no id, or over a quarter of its words, it could be a new note from the same template.
 */
export function createDoubts(phone, undecided) {
  const exchanged = new Map();
  const renamed = new Map();
  const deleted = new Set();
  const isElsewhere = (file, name) =>
    phone.list().some((it) => it !== file && nameIn(phone.read(it)) === name);
  return {
    onStep({ action, path: file }, downloaded) {
      const text = downloaded ?? phone.files.get(file)?.text;
      if (text === undefined || action === "trash") return;
      const name = nameIn(text);
      const last = exchanged.get(name);
      if (action === "upload" && last && path.basename(last.file) !== path.basename(file)) {
        const [before, kept] = [wordsIn(last.text), new Set(wordsIn(text))];
        const lost = before.filter((word) => !kept.has(word)).length;
        if (lost > (parseNote(text).sync.id ? before.length / 4 : 0)) renamed.set(last.file, name);
      }
      // The old path may come down again just before the new one goes up.
      if (action === "upload" || !isElsewhere(file, name)) exchanged.set(name, { file, text });
    },
    onDeleted: (file) => deleted.add(file),
    onEnd() {
      for (const [file, name] of renamed) if (!deleted.has(file)) undecided.add(name);
      renamed.clear();
      deleted.clear();
    },
  };
}
