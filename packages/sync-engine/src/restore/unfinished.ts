import { safeName } from "@outline-sync/markdown";
import {
  type Collection,
  isStagingName,
  PLACEHOLDER,
  parseUnfinished,
} from "@outline-sync/outline-client";
import { sameFolded } from "../layout/paths.js";
import type { Absence, Observation } from "../pull/observe/observation.js";
import type { State } from "../state/state.js";
import { shareLineage } from "./find-restores.js";
import { AWAITED } from "./readers.js";

const IMPORTING: Absence = { kind: "detached", reason: AWAITED };

export const isUnfinished = ({ description }: Collection) => !!parseUnfinished(description);

/** Leaves the notes of a gone collection as they are while an import is making it anew. */
export function awaitImports(
  state: State,
  observation: Observation,
  unfinished: Collection[],
  visible: ReadonlySet<string>,
): void {
  const known = [...state.collections, ...state.lostCollections];
  const awaited = new Map(
    known.filter(
      ([id, old]) =>
        !visible.has(id) &&
        unfinished.some(
          (one) =>
            isStagingName(one.name) ||
            sameFolded(one.name, old.name) ||
            one.description?.includes(id) ||
            shareLineage(old, one),
        ),
    ),
  );
  for (const id of observation.absences.keys()) {
    if (awaited.has(state.documents.get(id)?.collectionId ?? ""))
      observation.absences.set(id, IMPORTING);
  }
  const live = new Set(known.flatMap(([id, { folder }]) => (visible.has(id) ? folder : [])));
  const folders = [
    ...[...awaited.values()].map(({ folder }) => folder),
    ...unfinished.flatMap(({ name }) => (isStagingName(name) ? [] : safeName(name))),
  ];
  observation.awaited = [...new Set(folders)].filter((folder) => !live.has(folder)).sort();
}

/** A merge marks no collection, so its documents can be met before they have their text. */
export function awaitTexts({ contents, failures, restores }: Observation, state: State): void {
  for (const [id, { tree }] of contents) {
    const isRestored = restores.documents.has(id) || state.documents.get(id)?.restore;
    if (!isRestored || !tree.json.includes(JSON.stringify(PLACEHOLDER))) continue;
    contents.delete(id);
    failures.set(id, "An import has not yet written its text. Finish that, and pull again.");
  }
}
