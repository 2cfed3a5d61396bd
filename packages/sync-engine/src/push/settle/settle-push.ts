import { type Oid, PUSH_MESSAGE } from "@outline-sync/vault";
import {
  keysOf,
  layOut,
  layOutFolders,
  movedTo,
  namingOf,
  nextVersion,
  type Placed,
} from "../../layout/lay-out.js";
import { isNote } from "../../layout/paths.js";
import type { State } from "../../state/state.js";
import type { View } from "../../vault/view.js";
import type { Advance, WorkingCopy } from "../../working-copy/working-copy.js";
import { JOURNAL_FILE, type JournalEntry, readJournal } from "./journal.js";
import { replayJournal } from "./replay-journal.js";

/**
 * Advances the `outline` branch by what Outline accepted, and writes the sync keys back. Needs no
 * connection, so it also ends a push that failed or was killed.
 */
export async function settlePush(copy: WorkingCopy): Promise<void> {
  const entries = readJournal(copy.view.vault);
  if (entries.length === 0) return;
  await copy.refresh();
  await copy.advance(await planSettlement(copy.view, entries));
}

async function planSettlement(view: View, entries: JournalEntry[]): Promise<Advance> {
  const { notes, outline, state: old } = view;
  const { state, accepted, names, doubts } = replayJournal(old, entries);

  // What was just placed comes first, and so gets the name it asks for.
  const renamed = entries.flatMap((entry) => (entry.type === "collection" ? entry.id : []));
  const folders = layOutFolders(inOrder(renamed, state.collections), [], []);
  for (const [id, record] of state.collections) {
    state.collections.set(id, { ...record, folder: folders.get(id) ?? record.folder });
  }
  const documents = new Map<string, Placed>();
  for (const [id, record] of inOrder(names.keys(), state.documents)) {
    documents.set(id, {
      ...record,
      collectionId: collectionOf(state, id),
      ...namingOf(names.get(id) ?? record),
    });
  }
  const paths = layOut(documents, folders);

  const remote = new Map([...outline].filter(([path]) => !isNote(path)));
  const base = new Map(remote);
  const sent = new Map<string, Oid>();
  for (const [id, stored] of state.documents) {
    const before = old.documents.get(id);
    const record = movedTo(
      { ...stored, collectionId: collectionOf(state, id) },
      paths.get(id) ?? stored,
    );
    const waiting = record.waiting?.filter((link) => !state.documents.has(link.id ?? ""));
    const next = { ...record, waiting: waiting?.length ? waiting : undefined };
    state.documents.set(id, next);
    const taken = accepted.get(id);
    const known = before && outline.get(before.path);
    let oid = taken?.oid ?? known;
    if (!oid) continue;
    if (
      taken ||
      before?.path !== record.path ||
      before.title !== record.title ||
      before.collectionId !== record.collectionId
    ) {
      const last = known && (await notes.read(known, record.path)).sync.updatedAt;
      const written = names.get(id)?.version ?? taken?.content?.version;
      const isSame = before?.title === record.title && written === undefined;
      const version = isSame ? last : nextVersion(last, written);
      oid = notes.edit(await notes.read(oid, record.path), { sync: keysOf(id, record, version) });
      if (known && version && taken?.content?.version)
        next.sent = { version, before: known, after: oid, doubt: doubts.get(id) };
    }
    remote.set(record.path, oid);
    if (!taken?.isImplied) base.set(record.path, oid);
    if (taken) sent.set(taken.path, taken.oid);
  }
  return { base, remote, state, sent, message: PUSH_MESSAGE, stateFiles: { [JOURNAL_FILE]: "" } };
}

/** A document moves to another collection with its topmost ancestor. */
function collectionOf({ documents }: State, id: string): string {
  let record = documents.get(id);
  for (let steps = documents.size; steps > 0 && documents.has(record?.parentId ?? ""); steps--) {
    record = documents.get(record?.parentId ?? "");
  }
  return record?.collectionId ?? "";
}

function inOrder<T>(first: Iterable<string>, all: ReadonlyMap<string, T>): Map<string, T> {
  const ordered = new Map<string, T>();
  for (const id of [...first, ...all.keys()]) {
    const value = all.get(id);
    if (value) ordered.set(id, value);
  }
  return ordered;
}
