import { isStagingName } from "@outline-sync/outline-client";
import { NEUTRAL_NAME } from "../../layout/folder-notes.js";
import {
  layOut,
  layOutFolders,
  movedTo,
  type Naming,
  namingOf,
  type Placed,
} from "../../layout/lay-out.js";
import { linkedNames } from "../../links/linked-names.js";
import type { LocalChanges } from "../../local/changes.js";
import { collectionOf, copyState, type State } from "../../state/state.js";
import type { View } from "../../vault/view.js";
import { isEmptyTree, type Observation, samePlace } from "../observe/observation.js";
import { readLocals } from "./adoption.js";

export interface Arrangement {
  /** With each document at its new place. Its content fields are still the old ones. */
  state: State;
  /** The local note that stands for each document which is new to the vault. */
  adopted: Map<string, string>;
}

/** Decides where each collection and document goes in the vault. */
export async function arrange(
  view: View,
  observation: Observation,
  local: Pick<LocalChanges, "pairing" | "rootFolder">,
  reserved: readonly string[],
): Promise<Arrangement> {
  const { pairing } = local;
  const old = view.state;
  const { cursor, total, awaited } = observation;
  const state = { ...copyState(old), cursor, total, awaited };
  const documents = new Map<string, Placed>();
  for (const [id, { kind, reason, names }] of observation.absences) {
    const record = old.documents.get(id);
    // A note in conflict is left alone until that is resolved.
    const isHeld = record && view.conflicts.has(pairing.pairs.get(record.path) ?? record.path);
    if (record && (kind === "detached" || isHeld)) {
      state.documents.set(id, {
        ...record,
        updatedAt: null,
        detached: kind === "detached" ? reason : undefined,
      });
      documents.set(id, { ...record, ...namingOf(record) });
      const collection = observation.collections.get(record.collectionId);
      if (collection && kind !== "detached") collection.updatedAt = null;
      continue;
    }
    state.documents.delete(id);
    const oid = record && view.outline.get(record.path);
    if (oid) state.lost.set(id, { record: { ...record, ...names }, oid });
    if (kind === "removed") state.removed.set(id, reason);
  }
  const holding = new Set([...documents.values()].map(({ collectionId }) => collectionId));
  const freshNaming = namingOfNew(observation);
  for (const [id, place] of observation.places) {
    const record = old.documents.get(id);
    const staysPut =
      record &&
      samePlace(record, { ...place, collectionId: record.collectionId }) &&
      (place.parentId !== null || record.collectionId === place.collectionId);
    const { name, inner, isAtRoot } = record ? namingOf(record) : freshNaming(id);
    documents.set(id, {
      ...place,
      name: staysPut ? name : undefined,
      inner,
      isAtRoot: isAtRoot && record?.collectionId === place.collectionId,
    });
    state.removed.delete(id);
    state.lost.delete(id);
  }

  const collections = new Map<string, { name: string; folder?: string | undefined }>();
  for (const [id, { name, folder }] of old.collections) {
    const now = observation.collections.get(id)?.name ?? (holding.has(id) ? name : undefined);
    if (now !== undefined)
      collections.set(id, {
        name: now,
        folder: now === name || isStagingName(now) ? folder : undefined,
      });
  }
  for (const [id, { name }] of observation.collections) {
    if (!collections.has(id)) collections.set(id, { name });
  }
  const folders = layOutFolders(
    collections,
    reserved,
    [...view.folders].filter((f) => !f.includes("/")),
  );
  state.collections = new Map();
  for (const [id, { name }] of collections) {
    const known = { ...collectionOf(old, id), updatedAt: null, listed: false };
    const record = {
      ...known,
      ...observation.collections.get(id),
      name,
      folder: folders.get(id) ?? name,
    };
    state.collections.set(id, {
      ...record,
      isWider: (record.isOpen && record.isWider) || undefined,
    });
    state.lostCollections.delete(id);
  }
  for (const [id, record] of old.collections)
    if (!collections.has(id)) state.lostCollections.set(id, record);

  const locals = await readLocals(view, local);
  const positions = layOut(documents, folders, locals);
  const adopted = new Map<string, string>();
  for (const [id, { title, parentId, collectionId }] of documents) {
    const position = positions.get(id) ?? { path: "" };
    const { path } = position;
    const record = state.documents.get(id) ?? { path, updatedAt: null };
    const detached = observation.places.has(id) ? undefined : state.documents.get(id)?.detached;
    const urlId = observation.contents.get(id)?.urlId ?? state.documents.get(id)?.urlId;
    state.documents.set(
      id,
      movedTo({ ...record, urlId, title, parentId, collectionId, detached }, position),
    );
    const note = old.documents.has(id)
      ? undefined
      : (locals.withId.get(id) ?? locals.unclaimed(path));
    if (note) adopted.set(id, note);
  }
  return { state, adopted };
}

/** An empty parent's note must not take a link that leads nowhere, which Outline holds as text. */
function namingOfNew({ places, contents }: Observation): (id: string) => Naming {
  let parents: Set<string | null> | undefined;
  let isLinked: ((name: string) => boolean) | undefined;
  return (id) => {
    parents ??= new Set([...places.values()].map(({ parentId }) => parentId));
    const tree = parents.has(id) ? contents.get(id)?.tree : undefined;
    if (!tree || !isEmptyTree(tree)) return {};
    isLinked ??= linkedNames([...contents.values()].map((content) => content.tree.json));
    return isLinked(places.get(id)?.title ?? "") ? { inner: NEUTRAL_NAME } : {};
  };
}
