import { headingsOfTree, PathIndex, TranslationLimitError } from "@outline-sync/markdown";
import { type Oid, PULL_MESSAGE, type Snapshot } from "@outline-sync/vault";
import { LinkContext, type LinkedDocument } from "../../links/resolve-links.js";
import { Relocation } from "../../links/rewrite-after-moves.js";
import { readLocalChanges } from "../../local/changes.js";
import { isNote, stemOf } from "../../paths.js";
import type { Advance, Session } from "../../session.js";
import type { DocumentRecord, FileRecord, State } from "../../state.js";
import { loadTree, saveTree, unpackTree } from "../../tree-cache.js";
import { EMPTY_NOTE } from "../../vault/notes.js";
import type { Content, Observation } from "../observation.js";
import { arrange } from "./arrange.js";
import { NoteWriter } from "./note-composer.js";

/** Writes what Outline holds now as the next state of the `outline` branch. */
export async function planPull(
  session: Session,
  observation: Observation,
  downloads: ReadonlyMap<string, FileRecord>,
): Promise<Advance> {
  const { view, reporter, options } = session;
  const { notes, outline, files, state: old } = view;
  const changes = await readLocalChanges(view, options);
  const { pairing } = changes;
  const reserved = options.reservedFolders ?? ["vault"];
  const { state, adopted } = await arrange(view, observation, changes, reserved);

  state.workspaceId = session.workspaceId;

  const remote = new Map([...outline].filter(([path]) => !isNote(path)));
  for (const [id, file] of downloads) {
    state.attachments.set(id, file);
    if (!files.has(file.path)) remote.set(file.path, file.oid);
  }
  const ownNotes = new Set(pairing.added);
  for (const path of adopted.values()) ownNotes.delete(path);
  const others = new Map([
    ...remote,
    ...[...files].filter(([path]) => !isNote(path) || ownNotes.has(path)),
  ]);
  // What a push sent before it was cut short may link to the documents that it had yet to create.
  const reserving = [...old.creating].flatMap(([id, { path }]) =>
    ownNotes.has(path) ? [[id, { path, title: stemOf(path) }] as const] : [],
  );
  const links = new LinkContext({
    address: session.client.address,
    documents: new Map<string, LinkedDocument>([...reserving, ...state.documents]),
    attachments: state.attachments,
    files: others,
    sizeOf: (path) => view.vault.stat(path)?.size ?? 0,
    headingsOf(id, seen) {
      const record = old.documents.get(id);
      const packed = observation.contents.get(id)?.tree;
      const tree = packed ? unpackTree(packed) : loadTree(view.vault, record?.tree);
      return tree && headingsOfTree(tree, seen);
    },
  });
  const relocation = relocationBetween(old, state, others, links.index);
  const writer = new NoteWriter(view, links, relocation);

  const base = new Map(session.merged);
  const advance = reporter.progress("pull", "writing", observation.contents.size);
  for (const [id, record] of state.documents) {
    const before = old.documents.get(id);
    const localPath = before ? (pairing.pairs.get(before.path) ?? before.path) : adopted.get(id);
    const sent = before ? undefined : old.creating.get(id);
    const start = sent
      ? await confirmCreation(session, id, sent, base)
      : before && outline.get(before.path);
    const isHeld = before && view.conflicts.has(localPath ?? "");
    const content = isHeld ? undefined : observation.contents.get(id);
    const failure = observation.failures.get(id);
    let oid = start;
    let next =
      failure || (isHeld && observation.contents.has(id)) ? { ...record, updatedAt: null } : record;
    try {
      if (failure) reportFailure(session, record.path, failure);
      const isEdited = content && (content.tree.hash !== before?.tree || !start);
      if (isEdited) {
        const local = localPath ? await notes.at(files, localPath) : EMPTY_NOTE;
        oid = await writer.withContent({ id, record, before, start }, content, local);
        if (!session.dryRun) saveTree(view.vault, content.tree);
      } else if (start && before && (!relocation.isEmpty || hasNewKeys(before, record))) {
        oid = await writer.inNewPlace({ id, record, before, start }, content);
      }
      if (content) next = withContent(record, content);
    } catch (error) {
      if (!(error instanceof TranslationLimitError)) throw error;
      reportFailure(session, record.path, error.message);
      next = { ...record, updatedAt: null };
    }
    if (observation.contents.has(id)) advance();
    if (oid) remote.set(record.path, oid);
    state.documents.set(id, next);
    state.creating.delete(id);
    await view.vault.breathe();
  }
  forgetUnusedAttachments(old, state);
  return {
    base,
    remote,
    state,
    folders: describeCollections(session, old, state),
    message: PULL_MESSAGE,
  };
}

/** A create whose reply never came did take place. The note as sent is where both sides began. */
async function confirmCreation(
  { view }: Session,
  id: string,
  sent: FileRecord,
  base: Map<string, Oid>,
) {
  const oid = view.notes.edit(await view.notes.read(sent.oid, sent.path), { sync: { id } });
  // The note of a folder's empty parent was never in the vault, so nobody has deleted it.
  const isImplied = !view.files.has(sent.path) && (await view.notes.bytes(sent.oid)).length === 0;
  if (!base.has(sent.path) && !isImplied) base.set(sent.path, oid);
  return oid;
}

function withContent(record: DocumentRecord, { updatedAt, urlId, tree, attachments }: Content) {
  const ids = attachments.length > 0 ? attachments.map(({ id }) => id) : undefined;
  return { ...record, updatedAt, urlId, tree: tree.hash, attachments: ids, sending: undefined };
}

const hasNewKeys = (a: DocumentRecord, b: DocumentRecord) =>
  a.path !== b.path || a.title !== b.title || a.collectionId !== b.collectionId;

function relocationBetween(old: State, state: State, others: Snapshot, after: PathIndex) {
  const moves = new Map<string, string>();
  const added: string[] = [];
  for (const [id, { path }] of state.documents) {
    const before = old.documents.get(id)?.path;
    if (before === undefined) added.push(path);
    else if (before !== path) moves.set(before, path);
  }
  const paths = [...old.documents.values()].map(({ path }) => path);
  const before = new PathIndex([...paths, ...[...others.keys()].filter((path) => !isNote(path))]);
  return new Relocation(before, after, moves, added);
}

/** Outline deletes an attachment with the last document that uses it, so its id is not reused. */
function forgetUnusedAttachments(old: State, state: State): void {
  const usedIn = ({ documents }: State) =>
    new Set([...documents.values()].flatMap(({ attachments }) => attachments ?? []));
  const used = usedIn(state);
  for (const id of usedIn(old)) if (!used.has(id)) state.attachments.delete(id);
}

/** Reports new and renamed collections, and returns their folders. */
function describeCollections({ reporter, view }: Session, old: State, state: State): string[] {
  const folders: string[] = [];
  for (const [id, { folder }] of state.collections) {
    const from = old.collections.get(id)?.folder;
    if (from === folder) continue;
    const own = [...state.documents.values()].filter(({ collectionId }) => collectionId === id);
    // All of its notes lie at the root, so it needs no folder yet.
    if (own.length > 0 && own.every(({ path }) => !path.includes("/"))) continue;
    folders.push(folder);
    const item = { type: "collection", direction: "pull", path: folder } as const;
    if (from) reporter.item({ ...item, status: "moved", from });
    else if (!view.folders.has(folder)) reporter.item({ ...item, status: "created" });
  }
  return folders;
}

function reportFailure({ reporter }: Session, path: string, reason: string): void {
  reporter.item({ type: "document", direction: "pull", path, status: "error", reason });
}
