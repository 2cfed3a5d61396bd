import { type Oid, type Snapshot, type Vault, VaultError } from "@outline-sync/vault";
import { z } from "zod";
import { folderNotesIn, seatOf } from "../layout/folder-notes.js";
import { childFolder, depthOf, isNote, parentFolder, stemOf, topFolder } from "../layout/paths.js";
import type { Notes } from "../vault/notes.js";
import { sentTextSchema } from "./sent-text.js";

export const STATE_FILE = "state.json";
const FORMAT = 1;

const mapOf = <T>(value: z.ZodType<T>) =>
  z.array(z.tuple([z.string(), value])).transform((entries) => new Map(entries));

export const placeSchema = z.object({
  title: z.string(),
  collectionId: z.string(),
  parentId: z.string().nullable(),
});
export type Place = z.infer<typeof placeSchema>;

export const contentSchema = z.object({
  /** When Outline last changed the document. `null` makes the next pull read it. */
  updatedAt: z.string().nullable(),
  urlId: z.string().optional(),
  createdAt: z.string().optional(),
  /** The hash of the tree that the note on the `outline` branch stands for. */
  tree: z.string().optional(),
  attachments: z.array(z.string()).optional(),
  /** Links that led to no document, or to one (`id`) that was yet to be created. */
  waiting: z
    .array(
      z.object({
        target: z.string(),
        syntax: z.enum(["wiki", "markdown"]),
        id: z.string().optional(),
      }),
    )
    .optional(),
});

/** A version of a note that a push held back, with what sending it would cost in Outline. */
export const heldSchema = z.object({ oid: z.string(), losses: z.array(z.string()) });

const documentSchema = z.object({
  ...placeSchema.shape,
  ...contentSchema.shape,
  path: z.string(),
  /** The note lies inside the folder of its children. */
  isFolderNote: z.boolean().optional(),
  /** Where a device that was offline may still upload it. */
  formerPaths: z.array(z.string()).optional(),
  /** Where its note is in the vault, while that move has not been sent. */
  pendingPath: z.string().optional(),
  /** It met another note at its path, so a file there without its id is that other note. */
  hadNamesake: z.boolean().optional(),
  /** A note whose sending was cut short. */
  sending: z.string().optional(),
  sent: sentTextSchema.optional(),
  held: heldSchema.optional(),
  /** Why the note stays in the vault although its document is out of reach. */
  detached: z.string().optional(),
  /** A restore made it, and its text is yet to be read. With `keep`, the note may be the only copy. */
  restore: z.enum(["follow", "keep"]).optional(),
});
export type DocumentRecord = z.infer<typeof documentSchema>;

const collectionSchema = z.object({
  name: z.string(),
  folder: z.string(),
  /** Changes with the collection's hierarchy. `null` makes the next pull read that. */
  updatedAt: z.string().nullable(),
  /** `documents.list` is known to include its documents. */
  listed: z.boolean(),
  urlId: z.string().optional(),
  /** Every member of the workspace can read it. */
  isOpen: z.boolean().optional(),
  /** It is open, and has taken over from one that was not known to be. Nothing is sent to it. */
  isWider: z.boolean().optional(),
});
export type CollectionRecord = z.infer<typeof collectionSchema>;

export const fileSchema = z.object({ path: z.string(), oid: z.string() });
export type FileRecord = z.infer<typeof fileSchema>;

const formatSchema = z.object({ format: z.number() });

const stateSchema = z.object({
  format: z.literal(FORMAT),
  /** The commit of the `outline` branch that this describes. */
  commit: z.string().optional(),
  workspaceId: z.string().optional(),
  /** Where the last pull left the client's recent changes, and the number of documents it saw. */
  cursor: z.string().optional(),
  total: z.number().optional(),
  collections: mapOf(collectionSchema),
  documents: mapOf(documentSchema),
  attachments: mapOf(fileSchema),
  /** Ids chosen for new documents whose creation is not confirmed, with the note as sent. */
  creating: mapOf(fileSchema),
  /** Why each document left the vault. Its note coming back is a conflict, not a new document. */
  removed: mapOf(z.string()),
  /** What was known of the documents and collections that are gone, for when they are restored. */
  lost: mapOf(z.object({ record: documentSchema, oid: z.string() })).prefault([]),
  lostCollections: mapOf(collectionSchema).prefault([]),
  /** The id of each restored document and collection, by the ids and `urlId`s that it had before. */
  restored: mapOf(z.string()).prefault([]),
  /** These three hold all that the history of the `outline` branch tells. */
  isRecalled: z.boolean().optional(),
  /** The folders whose collections an import is making. */
  awaited: z.array(z.string()).default([]),
});

/** What is known of Outline beyond the notes. All of it can be rebuilt from the two sides. */
export type State = z.infer<typeof stateSchema>;

/** The stored state. Records that describe another commit than `outline` are left out. */
export function readState(vault: Vault, outline: Oid | undefined): State {
  const stored = loadState(vault);
  if (stored && stored.commit === outline) return stored;
  if (!stored) return blankState();
  const { workspaceId, attachments, creating, removed, lost, restored } = stored;
  // Who can read a collection is not in its notes.
  const lostCollections = new Map([...stored.lostCollections, ...stored.collections]);
  const lasting = { workspaceId, attachments, creating, removed, lost, lostCollections, restored };
  return { ...blankState(), ...lasting };
}

export function blankState(): State {
  const lists = { collections: [], documents: [], attachments: [], creating: [], removed: [] };
  return stateSchema.parse({ format: FORMAT, ...lists });
}

/** A collection that is synced, or was. */
export const collectionOf = ({ collections, lostCollections }: State, id: string) =>
  collections.get(id) ?? lostCollections.get(id);

/** A state is never changed in place, so a server can reuse the one that it last read. */
const lastRead = new WeakMap<Vault, { version: string | undefined; state: State | undefined }>();

function loadState(vault: Vault): State | undefined {
  const version = vault.state.version(STATE_FILE);
  const known = lastRead.get(vault);
  if (known && known.version === version) return known.state;
  const json = parseJson(vault.state.read(STATE_FILE));
  const format = formatSchema.safeParse(json).data?.format ?? FORMAT;
  if (format > FORMAT) {
    throw new VaultError(`${vault.root} was synced by a newer outline-sync. Upgrade this one.`);
  }
  const state = stateSchema.safeParse(json).data;
  lastRead.set(vault, { version, state });
  return state;
}

export function serializeState(state: State): string {
  const fields = stateSchema.keyof().options.map((name) => {
    const value = state[name];
    return [name, value instanceof Map ? [...value] : value];
  });
  return JSON.stringify(Object.fromEntries(fields));
}

export function copyState(state: State): State {
  return {
    ...state,
    collections: new Map(state.collections),
    documents: new Map(state.documents),
    attachments: new Map(state.attachments),
    creating: new Map(state.creating),
    removed: new Map(state.removed),
    lost: new Map(state.lost),
    lostCollections: new Map(state.lostCollections),
    restored: new Map(state.restored),
  };
}

/** Records from the notes on the `outline` branch, for a vault that has no state of ours. */
export async function rebuildState(state: State, outline: Snapshot, notes: Notes): Promise<State> {
  const next = copyState(state);
  const owners = new Map<string, string>();
  const folderNotes = folderNotesIn(outline.keys());
  const seat = (path: string) => seatOf(path, folderNotes.has(path));
  const parentsFirst = [...outline.keys()]
    .filter(isNote)
    .sort((a, b) => depthOf(seat(a)) - depthOf(seat(b)) || (a < b ? -1 : 1));
  for (const path of parentsFirst) {
    const { id, title = stemOf(path), ...sync } = (await notes.at(outline, path)).sync;
    const folder = topFolder(path);
    if (!id || !(folder || sync.collectionId) || next.documents.has(id)) continue;
    const collectionId = sync.collectionId ?? `folder:${folder}`;
    const parentId = owners.get(parentFolder(seat(path))) ?? null;
    if (folder) owners.set(childFolder(seat(path)), id);
    const isFolderNote = folderNotes.has(path) || undefined;
    next.documents.set(id, { path, isFolderNote, title, collectionId, parentId, updatedAt: null });
    if (folder && !next.collections.has(collectionId)) {
      const record = { name: folder, folder, updatedAt: null, listed: false };
      next.collections.set(collectionId, { ...next.lostCollections.get(collectionId), ...record });
      next.lostCollections.delete(collectionId);
    }
  }
  return next;
}

/** A damaged state file is the same as none. */
export function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}
