import type { Doubt } from "../../state/sent-text.js";
import { copyState, type State } from "../../state/state.js";
import type { JournalEntry } from "./journal.js";

type Placement = Extract<JournalEntry, { type: "placed" }>;
type Accepted = Extract<JournalEntry, { type: "accepted" }>;

export interface Replayed {
  state: State;
  /** By id, the last note that Outline accepted for each document. */
  accepted: Map<string, Accepted>;
  /** By id, where each document was last placed. */
  names: Map<string, Placement>;
  /** By id, why typing may undo the edit that was sent. */
  doubts: Map<string, Doubt | undefined>;
}

/** What is known of Outline after all that a push wrote down. */
export function replayJournal(before: State, entries: JournalEntry[]): Replayed {
  const replayed: Replayed = {
    state: copyState(before),
    accepted: new Map(),
    names: new Map(),
    doubts: new Map(),
  };
  for (const entry of entries) replay(entry, replayed);
  // Version 0.1 could be killed between the two lines of a new document. A pull confirms it.
  for (const id of replayed.names.keys()) {
    if (!before.documents.has(id) && !replayed.accepted.has(id))
      replayed.state.documents.delete(id);
  }
  return replayed;
}

function replay(entry: JournalEntry, { state, accepted, names, doubts }: Replayed): void {
  const { id } = entry;
  const record = state.documents.get(id);
  switch (entry.type) {
    case "collection": {
      const known = state.collections.get(id);
      state.collections.set(id, {
        ...known,
        name: entry.name,
        folder: entry.folder,
        updatedAt: null,
        listed: known?.listed ?? false,
        isOpen: entry.isOpen ?? known?.isOpen,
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
        held: undefined,
        tree: undefined,
        attachments: undefined,
        waiting: undefined,
      };
      accepted.set(id, { ...entry, content: entry.content ?? accepted.get(id)?.content });
      state.documents.set(id, { ...record, ...cleared, ...content });
      state.creating.delete(id);
      return;
    }
    case "doubt":
      doubts.set(id, entry.doubt);
      return;
    case "held":
      if (record)
        state.documents.set(id, { ...record, held: { oid: entry.oid, losses: entry.losses } });
      return;
    case "deleted":
      state.documents.delete(id);
      state.creating.delete(id);
      state.removed.set(id, "deleted in Outline");
  }
}
