import { chooseSide, markConflict, mergeText, type SyncKeys } from "@outline-sync/markdown";
import type { Oid, Stages } from "@outline-sync/vault";
import type { Note, Notes } from "../vault/notes.js";

export interface MergedNote {
  oid: Oid;
  /** The conflict that the note was in no longer has a cause. */
  isWithdrawn?: boolean;
  conflict?: { stages: Stages; reason: string } | undefined;
}

/** Three versions of a note, each with its links already spelled for the merged vault. */
export interface NoteSides {
  base: Note | undefined;
  local: Note;
  remote: Note;
}

/** The remote side's sync keys, with a title that only the local side has changed. */
export function mergedKeys({ base, local, remote }: NoteSides): SyncKeys {
  const isOwnTitle =
    base &&
    [remote.sync.id, base.sync.id].includes(local.sync.id) &&
    local.sync.title !== base.sync.title;
  const title =
    isOwnTitle && remote.sync.title === base.sync.title ? local.sync.title : remote.sync.title;
  return remote.sync.id ? { ...remote.sync, title } : local.sync;
}

/** The result keeps the local file's encoding and line ends, and takes Outline's sync keys. */
export function mergeNotes(notes: Notes, { base, local, remote }: NoteSides): MergedNote {
  const sync = mergedKeys({ base, local, remote });
  const frontmatter = mergeText(base?.properties, local.properties, remote.properties);
  const properties = frontmatter.conflicted ? local.properties : frontmatter.text;
  // Without a base, an empty side has nothing to clash with.
  const isOneSided = local.body.trim() === "" || remote.body.trim() === "";
  const { text, conflicted } =
    !base && isOneSided
      ? { text: local.body.trim() === "" ? remote.body : local.body, conflicted: false }
      : mergeText(base?.body, local.body, remote.body);
  const oid = notes.edit(local, { sync, properties, body: text });
  if (!conflicted) return { oid };
  // With the new keys, `git checkout --ours` is a decision and not a stale upload.
  const mine = notes.edit(local, { sync, body: local.body, properties: local.properties });
  return {
    oid,
    conflict: {
      stages: { base: base?.oid, local: mine, remote: remote.oid },
      reason: base
        ? "the same part was edited here and in Outline"
        : "the note and the document differ, and have no version in common",
    },
  };
}

/**
 * A note that was edited although its document is gone. It loses `outline_updated_at`, which tells
 * the user's decision to keep it from one more upload of an old version.
 */
export function contestRemoval(notes: Notes, local: Note, base: Note | undefined, why: string) {
  const sync = { ...local.sync, updatedAt: undefined };
  const body = local.body === "" || local.body.endsWith("\n") ? local.body : `${local.body}\n`;
  const stages = { base: base?.oid, local: notes.edit(local, { sync }) };
  return {
    oid: notes.edit(local, { sync, body: markConflict(body, "") }),
    conflict: { stages, reason: `edited here, but ${why}` },
  } satisfies MergedNote;
}

/** Whether a conflict is between an edit and its document's removal. */
export const isContested = (stages: Stages | undefined) => !!stages?.local && !stages.remote;

/** The document is back from the archive or the trash, so the edit merges like any other. */
export function withdrawContest(notes: Notes, { base, local, remote }: NoteSides): MergedNote {
  const edited = { ...local, body: chooseSide(local.body, "local") };
  return { ...mergeNotes(notes, { base, local: edited, remote }), isWithdrawn: true };
}
