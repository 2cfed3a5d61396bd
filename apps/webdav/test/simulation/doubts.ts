import path from "node:path";
import { parseNote } from "@outline-sync/markdown";
import { nameIn, wordsIn } from "../../../../packages/sync-engine/test/simulation/typist.js";

/**
 * Watches one phone for the case that no server can decide, where both notes may be kept: a renamed
 * note is uploaded, and no delete of its old path arrives. A copy makes the very same requests.
 *
 * With `isStrict` the server must still take it for a rename, unless it has no id, or has a new name
 * and has lost over a quarter of its words.
 */
export function createDoubts(phone, undecided, isStrict) {
  /** The text that was last exchanged at each path. */
  const exchanged = new Map();
  /** The path that the server knows a renamed file by. */
  const sources = new Map();
  const untold = new Map();
  const deleted = new Set();
  const isTooFar = (from, to) => {
    const text = phone.read(to);
    const [before, kept] = [wordsIn(exchanged.get(from)), new Set(wordsIn(text))];
    const lost = before.filter((word) => !kept.has(word)).length;
    const isMove = path.basename(from) === path.basename(to);
    return !parseNote(text).sync.id || (!isMove && lost > before.length / 4);
  };
  phone.hooks.onRename = (from, to) => {
    sources.set(to, sources.get(from) ?? from);
    sources.delete(from);
  };
  return {
    onStep({ action, path: file }, downloaded) {
      const text = downloaded ?? phone.files.get(file)?.text;
      if (text === undefined || action === "trash") return;
      const from = sources.get(file);
      const isRenamed = action === "upload" && from !== file && exchanged.has(from);
      if (isRenamed && (!isStrict || isTooFar(from, file))) untold.set(from, nameIn(text));
      // The old path may come down again just before the new one goes up.
      if (![...sources.values()].includes(file)) exchanged.set(file, text);
    },
    onArrived(method, file) {
      if (method === "DELETE") deleted.add(file);
      if (method === "PUT") sources.delete(file);
    },
    onEnd() {
      for (const [file, name] of untold) if (!deleted.has(file)) undecided.add(name);
      untold.clear();
      deleted.clear();
    },
  };
}
