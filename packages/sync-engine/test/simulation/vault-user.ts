import path from "node:path";
import { chooseSide, hasConflictMarkers } from "@outline-sync/markdown";
import { readStatus, resolveConflict, Vault } from "../../src/index.js";
import { nameIn, wordsIn } from "./typist.js";
import { createVaultFiles } from "./vault-files.js";
import { vaultMoves } from "./vault-moves.js";

/** Someone who works on a vault's files, with a phone that is sometimes offline. */
export function createVaultUser({ root, clock, trace }) {
  const vault = new Vault(root, { clock });
  const files = createVaultFiles(root, clock);
  const { read, write } = files;
  const phone = {
    held: new Map(),
    synced: new Map(),
    /** By id, the synced versions that uploads have replaced since the last whole job. */
    replaced: new Map(),
    /** A path that no job ever saw a note at cannot be told from a copy. */
    everSeen: new Set(),
  };

  return {
    root,
    notes: files.notes,
    afterJob: () => phone.replaced.clear(),
    /** Notes which files are, right now, just as Outline has them. */
    async rememberSynced() {
      const notes = files.notes();
      for (const { file, sync } of notes) phone.everSeen.add(`${sync.id} ${file}`);
      const pending = new Set((await readStatus({ vault })).changes.map((change) => change.path));
      phone.synced = new Map(
        notes.flatMap(({ file, text }) => (pending.has(file) ? [] : [[file, text]])),
      );
    },
    act(name, { random, typist }) {
      const all = files.notes();
      const names = new Map(all.map(({ file, body }) => [file, nameIn(body) ?? file]));
      const choose = (among) => random.choose(among, (file) => names.get(file));
      const notes = all.flatMap(({ file, text }) => (hasConflictMarkers(text) ? [] : file));
      const note = choose(notes);
      // Moving one of two files with the same id is how people make a copy.
      const ids = all.flatMap(({ sync }) => sync.id ?? []);
      if (new Set(ids).size < ids.length && /rename|move|swap/.test(name)) return;
      const action = note ? name : "create";
      const result = vaultMoves({ files, phone, choose, random, typist })[action](notes, note);
      trace(`${path.basename(root)}: ${action} ${note} -> ${result ?? ""}`);
    },
    /** The user reads a conflict as it is once a killed job's last step has been finished. */
    finishKilledJob: () => vault.withJobLock(async () => {}),
    async resolve({ random, typist }) {
      const [conflict] = (await readStatus({ vault })).conflicts;
      if (!conflict) return false;
      const text = read(conflict.path);
      const both = text.replace(/^(<{7}|={7}|>{7}).*\n/gm, "\n");
      const way = random.pick(["by hand", "merged", "local", "remote"]);
      trace(`${path.basename(root)}: resolve ${conflict.path} ${way} ${JSON.stringify(text)}`);
      if (way === "by hand") write(conflict.path, both);
      else if (way === "merged")
        await resolveConflict({ vault }, conflict.path, { accept: way, content: both });
      else {
        const kept = new Set(wordsIn(chooseSide(text, way)));
        typist.forgive(
          wordsIn(text)
            .filter((word) => !kept.has(word))
            .join(" "),
        );
        await resolveConflict({ vault }, conflict.path, { accept: way });
      }
      return true;
    },
  };
}
