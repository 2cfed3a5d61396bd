import { TranslationLimitError } from "@outline-sync/markdown";
import type { Oid, Snapshot } from "@outline-sync/vault";
import { isNote } from "../../layout/paths.js";
import type { LocalChanges } from "../../local/changes.js";
import type { Warning } from "../../report/reporter.js";
import { markWider } from "../../restore/readers.js";
import { pullMessage } from "../../restore/recall.js";
import type { DocumentRecord, FileRecord, State } from "../../state/state.js";
import type { PackedTree } from "../../state/tree-cache.js";
import type { SyncItem } from "../../types.js";
import { EMPTY_NOTE } from "../../vault/notes.js";
import type { View } from "../../vault/view.js";
import type { Advance, Workspace } from "../../working-copy/working-copy.js";
import type { Content, Observation } from "../observe/observation.js";
import { arrange } from "./arrange.js";
import { linksAfterPull } from "./links-after-pull.js";
import { NoteComposer } from "./note-composer.js";

/** Both sides, as a pull has read them. */
export interface PullInput {
  view: View;
  /** The state of `outline` that the work tree already holds. */
  merged: Snapshot;
  /** The state from before `view` followed the restores. */
  before: State;
  local: LocalChanges;
  observation: Observation;
  /** The attachments that the vault lacked, by id. */
  downloads: ReadonlyMap<string, FileRecord>;
}

export interface PullPlanOptions {
  workspace: Workspace;
  reservedFolders: readonly string[];
  /** Called for each document that was read, once its note is composed. */
  onDocument(): void;
}

export interface PullPlan {
  advance: Advance;
  /** Failed documents and changed collections. The merge tells of the notes. */
  items: SyncItem[];
  warnings: Warning[];
}

/** Works out the next state of the `outline` branch from what Outline holds now. */
export async function planPull(
  { view, merged, before: unfollowed, local, observation, downloads }: PullInput,
  { workspace, reservedFolders, onDocument }: PullPlanOptions,
): Promise<PullPlan> {
  const { notes, outline, files, state: old } = view;
  const { pairing } = local;
  const { state, adopted } = await arrange(view, observation, local, reservedFolders);
  state.workspaceId = workspace.id;
  const warnings = markWider(state, unfollowed, observation, pairing);

  const attachments = new Map([...outline].filter(([path]) => !isNote(path)));
  for (const [id, file] of downloads) {
    state.attachments.set(id, file);
    if (!files.has(file.path)) attachments.set(file.path, file.oid);
  }
  const pulled = { state, adopted, attachments, added: pairing.added };
  const { links, relocation } = linksAfterPull(view, pulled, observation, workspace.address);
  const composer = new NoteComposer(view, links, relocation);

  const base = new Map(merged);
  const remote = new Map(attachments);
  const trees: PackedTree[] = [];
  const items: SyncItem[] = [];
  for (const [id, record] of state.documents) {
    const before = old.documents.get(id);
    const localPath = before ? (pairing.pairs.get(before.path) ?? before.path) : adopted.get(id);
    const sent = before ? undefined : old.creating.get(id);
    const start = sent
      ? await confirmCreation(view, id, sent, base)
      : before && outline.get(before.path);
    const isHeld = before && view.conflicts.has(localPath ?? "");
    const content = isHeld ? undefined : observation.contents.get(id);
    const failure = observation.failures.get(id);
    let oid = start;
    let next =
      failure || (isHeld && observation.contents.has(id)) ? { ...record, updatedAt: null } : record;
    try {
      if (failure) items.push(failureAt(record.path, failure));
      const isEdited = content && (content.tree.hash !== before?.tree || !start);
      if (isEdited) {
        const own = localPath ? await notes.at(files, localPath) : EMPTY_NOTE;
        oid = await composer.withContent({ id, record, before, start }, content, own);
        trees.push(content.tree);
        if (record.restore && start && before) {
          const weighed = await composer.weigh({ id, record, before, start }, content, oid);
          oid = weighed.oid;
          if (weighed.base && base.has(before.path)) base.set(before.path, weighed.base);
          if (weighed.warning) warnings.push(weighed.warning);
        }
      } else if (start && before && (!relocation.isEmpty || hasNewKeys(before, record))) {
        oid = await composer.inNewPlace({ id, record, before, start }, content);
      }
      if (content) next = recordWith(record, content);
    } catch (error) {
      if (!(error instanceof TranslationLimitError)) throw error;
      items.push(failureAt(record.path, error.message));
      next = { ...record, updatedAt: null };
    }
    if (observation.contents.has(id)) onDocument();
    if (oid) remote.set(record.path, oid);
    state.documents.set(id, next);
    state.creating.delete(id);
    await view.vault.breathe();
  }
  forgetUnusedAttachments(old, state);
  if (observation.isElsewhere) state.attachments = new Map(downloads);
  const { folders, news } = describeCollections(view, state);
  const advance = { base, remote, state, folders, trees, message: pullMessage(unfollowed, state) };
  return { advance, items: [...items, ...news], warnings };
}

/** A create whose reply never came did take place. The note as sent is where both sides began. */
async function confirmCreation(view: View, id: string, sent: FileRecord, base: Map<string, Oid>) {
  const oid = view.notes.edit(await view.notes.read(sent.oid, sent.path), { sync: { id } });
  // The note of a folder's empty parent was never in the vault, so nobody has deleted it.
  const isImplied = !view.files.has(sent.path) && (await view.notes.bytes(sent.oid)).length === 0;
  if (!base.has(sent.path) && !isImplied) base.set(sent.path, oid);
  return oid;
}

function recordWith(record: DocumentRecord, content: Content): DocumentRecord {
  const { updatedAt, createdAt, urlId, tree, attachments } = content;
  const ids = attachments.length > 0 ? attachments.map(({ id }) => id) : undefined;
  const read = { updatedAt, createdAt, urlId, tree: tree.hash, attachments: ids };
  return { ...record, ...read, sending: undefined, restore: undefined };
}

const hasNewKeys = (a: DocumentRecord, b: DocumentRecord) =>
  b.restore !== undefined ||
  a.path !== b.path ||
  a.title !== b.title ||
  a.collectionId !== b.collectionId;

/** Outline deletes an attachment with the last document that uses it, so its id is not reused. */
function forgetUnusedAttachments(old: State, state: State): void {
  const usedIn = ({ documents }: State) =>
    new Set([...documents.values()].flatMap(({ attachments }) => attachments ?? []));
  const used = usedIn(state);
  for (const id of usedIn(old)) if (!used.has(id)) state.attachments.delete(id);
}

/** The folders of new and renamed collections, and the items that tell of them. */
function describeCollections(view: View, state: State) {
  const news: SyncItem[] = [];
  const folders: string[] = [];
  for (const [id, { folder }] of state.collections) {
    const from = view.state.collections.get(id)?.folder;
    if (from === folder) continue;
    const own = [...state.documents.values()].filter(({ collectionId }) => collectionId === id);
    // All of its notes lie at the root, so it needs no folder yet.
    if (own.length > 0 && own.every(({ path }) => !path.includes("/"))) continue;
    folders.push(folder);
    const item = { type: "collection", direction: "pull", path: folder } as const;
    if (from) news.push({ ...item, status: "moved", from });
    else if (!view.folders.has(folder)) news.push({ ...item, status: "created" });
  }
  return { folders, news };
}

function failureAt(path: string, reason: string): SyncItem {
  return { type: "document", direction: "pull", path, status: "error", reason };
}
