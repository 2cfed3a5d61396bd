import type fs from "node:fs";
import type { SyncKeys } from "@outline-sync/markdown";
import { LOG_FILE, type Vault, VaultError } from "@outline-sync/vault";
import { isNote } from "../layout/paths.js";
import { MAX_NOTE_BYTES, type Note, noteOf, sameContent } from "../vault/notes.js";

/** A file of the vault at one moment. Only a note that can be merged has `text`. */
export interface FileState {
  stat: fs.Stats;
  text?: { bytes: Uint8Array; note: Note } | undefined;
}

export const stateOf = ({ size, mtimeMs }: fs.Stats) => `${size} ${mtimeMs}`;

export const isText = (path: string, size: number) =>
  (isNote(path) || path === LOG_FILE) && size <= MAX_NOTE_BYTES;

export function statOf(vault: Vault, path: string): fs.Stats | undefined {
  try {
    const stat = vault.stat(path);
    return stat?.isFile() ? stat : undefined;
  } catch (error) {
    if (error instanceof VaultError) return undefined;
    throw error;
  }
}

export function textOf(bytes: Uint8Array, path: string): FileState["text"] {
  const note = noteOf(undefined, bytes, path);
  return note.problem ? undefined : { bytes, note };
}

/** Reads again if a job replaces the file meanwhile. */
export function readFile(vault: Vault, path: string): FileState | undefined {
  for (let stat = statOf(vault, path); stat; ) {
    if (!isText(path, stat.size)) return { stat };
    const bytes = vault.readFile(path);
    const after = statOf(vault, path);
    if (bytes && after && stateOf(after) === stateOf(stat))
      return { stat, text: textOf(bytes, path) };
    stat = after;
  }
  return undefined;
}

export const writtenIn = ({ id = "", updatedAt = "" }: SyncKeys) => `${id} ${updatedAt}`;

/** Whether a device that has `held` would gain nothing from `note`. */
export const isAsGood = (held: Note, note: Note) =>
  sameContent(held, note) && (!held.sync.id || held.sync.title === note.sync.title);

export const idAt = (vault: Vault, path: string) => readFile(vault, path)?.text?.note.sync.id;
