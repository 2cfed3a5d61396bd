import type { Job } from "../jobs/job.js";
import { topFolder } from "../layout/paths.js";
import { type LocalChanges, readLocalChanges } from "../local/changes.js";
import { hasOtherAccess, type Observation, samePlace } from "../pull/observe/observation.js";
import { observe } from "../pull/observe/observe.js";
import { pullObserved } from "../pull/run-pull.js";
import { holdOn } from "../restore/readers.js";
import type { State } from "../state/state.js";
import { reconcile } from "../working-copy/working-copy.js";

export const isBlocked = ({ copy, options }: Job) =>
  copy.view.conflicts.size > 0 && !options.sendsDuringConflicts;

/** Pulls before a push, but only if Outline has changed something that the push would touch. */
export async function catchUp(job: Job): Promise<void> {
  const { client, copy, options, reporter } = job;
  await reconcile(copy);
  const { view } = copy;
  if (isBlocked(job)) return;
  const local = await readLocalChanges(view, options);
  const isKnown = view.state.cursor !== undefined;
  // What a restore holds back may be free to go by now.
  const isHolding = local.changes.some(({ path }) => holdOn(view.state, topFolder(path)));
  if (isKnown && !isHolding && local.changes.every(({ action }) => action === "skip")) return;
  const observation = await observe({ client, view, options, reporter });
  if (!isKnown || isInTheWay(observation, view.state, local)) await pullObserved(job, observation);
}

function isInTheWay(observation: Observation, state: State, local: LocalChanges): boolean {
  const { places, contents, absences, collections } = observation;
  const { restores } = observation;
  if (restores.documents.size + restores.collections.size > 0) return true;
  if (hasOtherAccess(observation, state)) return true;
  const touched = new Set(local.changes.map(({ from, path }) => from ?? path));
  const reshapes = local.changes.some(
    ({ status, action }) => status !== "modified" && action !== "skip",
  );
  for (const [id, record] of state.documents) {
    const place = places.get(id);
    const isReshaped = place
      ? !samePlace(place, record) || record.detached
      : absences.get(id)?.reason !== record.detached;
    const isEdited =
      contents.has(id) && (contents.get(id)?.tree.hash !== record.tree || record.sending);
    const isTouched =
      touched.has(record.path) || record.attachments?.some((one) => local.changedFiles.has(one));
    if (isTouched ? isReshaped || isEdited : isReshaped && reshapes) return true;
  }
  return (
    reshapes &&
    ([...places.keys(), ...absences.keys()].some((id) => !state.documents.has(id)) ||
      [...collections].some(([id, { name }]) => state.collections.get(id)?.name !== name) ||
      [...state.collections].some(([id, { updatedAt }]) => updatedAt && !collections.has(id)))
  );
}
