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
import { isNote } from "../../paths.js";
import type { Session } from "../../session.js";
import { copyState, type State } from "../../state.js";
import { JOURNAL_FILE, type JournalEntry, readJournal } from "./journal.js";

type Placement = Extract<JournalEntry, { type: "placed" }>;
type Accepted = Extract<JournalEntry, { type: "accepted" }>;

/**
 * Advances the `outline` branch by what Outline accepted, and writes the sync keys back. Needs no
 * connection, so it also ends a push that failed or was killed.
 */
export async function settlePush(session: Session): Promise<void> {
  const entries = readJournal(session.view.vault);
  if (entries.length === 0) return;
  await session.refresh();
  const { notes, outline, state: old } = session.view;
  const state = copyState(old);
  const accepted = new Map<string, Accepted>();
  const names = new Map<string, Placement>();
  for (const entry of entries) replay(entry, state, accepted, names);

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
    state.documents.set(id, { ...record, waiting: waiting?.length ? waiting : undefined });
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
    }
    remote.set(record.path, oid);
    if (!taken?.isImplied) base.set(record.path, oid);
    if (taken) sent.set(taken.path, taken.oid);
  }
  await session.advance({
    base,
    remote,
    state,
    sent,
    message: PUSH_MESSAGE,
    stateFiles: { [JOURNAL_FILE]: "" },
  });
}

function replay(
  entry: JournalEntry,
  state: State,
  accepted: Map<string, Accepted>,
  names: Map<string, Placement>,
) {
  const { id } = entry;
  const record = state.documents.get(id);
  switch (entry.type) {
    case "collection": {
      const listed = state.collections.get(id)?.listed ?? false;
      state.collections.set(id, {
        name: entry.name,
        folder: entry.folder,
        updatedAt: null,
        listed,
      });
      return;
    }
    case "uploaded":
      state.attachments.set(id, { path: entry.path, oid: entry.oid });
      return;
    case "creating":
      state.creating.set(id, { path: entry.path, oid: entry.oid });
      return;
    case "sending":
      if (record) state.documents.set(id, { ...record, sending: entry.oid, updatedAt: null });
      return;
    case "placed": {
      const { title, collectionId, parentId, path } = entry;
      names.set(id, entry);
      state.documents.set(id, { path, updatedAt: null, ...record, title, collectionId, parentId });
      return;
    }
    case "accepted": {
      if (!record) return;
      const { version: _, ...content } = entry.content ?? {};
      const cleared = entry.content && {
        sending: undefined,
        tree: undefined,
        attachments: undefined,
        waiting: undefined,
      };
      accepted.set(id, { ...entry, content: entry.content ?? accepted.get(id)?.content });
      state.documents.set(id, { ...record, ...cleared, ...content });
      state.creating.delete(id);
      return;
    }
    case "deleted":
      state.documents.delete(id);
      state.creating.delete(id);
      state.removed.set(id, "deleted in Outline");
  }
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
