import { groupBy } from "@outline-sync/outline-client";
import type { Job } from "../jobs/job.js";
import { readLocalChanges } from "../local/changes.js";
import type { Warning } from "../report/reporter.js";
import { followRestores } from "../restore/follow-restores.js";
import type { State } from "../state/state.js";
import { reconcile } from "../working-copy/working-copy.js";
import { downloadAttachments } from "./observe/download-attachments.js";
import { hasOtherAccess, type Observation, samePlace } from "./observe/observation.js";
import { observe } from "./observe/observe.js";
import { planPull } from "./plan/plan-pull.js";

/** Brings Outline's changes into the working copy. */
export async function runPull(job: Job): Promise<void> {
  const { client, copy, options, reporter } = job;
  await pullObserved(job, await observe({ client, view: copy.view, options, reporter }));
}

/** Plans the pull of what was observed, and applies it: a preview's copy keeps that in memory. */
export async function pullObserved(job: Job, observation: Observation): Promise<void> {
  const { client, copy, options, reporter, workspaceId } = job;
  const before = copy.view.state;
  if (before.workspaceId === workspaceId && isAllKnown(observation, before)) return reconcile(copy);
  reporter.warnAll(describeAbsences(observation, before));
  const { view, merged } = await followRestores(
    { view: copy.view, merged: copy.merged },
    observation,
  );
  const receiver = { view, receive: copy.receive.bind(copy) };
  const downloads = await downloadAttachments(observation, client.attachments, receiver, reporter);
  const local = await readLocalChanges(view, options);

  const plan = await planPull(
    { view, merged, before, local, observation, downloads },
    {
      workspace: { id: workspaceId, address: client.address },
      reservedFolders: options.reservedFolders,
      onDocument: reporter.progress("pull", "writing", observation.contents.size),
    },
  );
  reporter.addAll(plan);
  await copy.advance(plan.advance);
}

/** Whether a pull would write the state just as it is. */
function isAllKnown(observation: Observation, state: State): boolean {
  const { cursor, total, collections, places, contents, failures, absences } = observation;
  if (contents.size + failures.size + absences.size > 0) return false;
  if (cursor !== state.cursor || total !== state.total) return false;
  if (hasOtherAccess(observation, state)) return false;
  if (collections.size !== state.collections.size || places.size !== state.documents.size)
    return false;
  for (const [id, { name, updatedAt, listed }] of collections) {
    const known = state.collections.get(id);
    if (known?.name !== name || known.updatedAt !== updatedAt || known.listed !== listed)
      return false;
  }
  for (const [id, place] of places) {
    const known = state.documents.get(id);
    if (!known || !samePlace(known, place)) return false;
  }
  return true;
}

function describeAbsences(observation: Observation, { documents }: State): Warning[] {
  const { absences, restores, isElsewhere } = observation;
  const restored = new Set(restores.collections.values());
  const lacking = new Set<string>();
  const unrestored = [...absences].flatMap(([id, { kind }]): Warning[] => {
    const { path, collectionId = "" } = documents.get(id) ?? {};
    if (!path || kind === "detached" || !(isElsewhere || restored.has(collectionId))) return [];
    lacking.add(id);
    const then =
      kind === "unknown"
        ? "The note stays, and a push creates it anew"
        : "The vault's git history keeps its note";
    return [{ path, message: `The restore did not bring this document back. ${then}.` }];
  });
  const news = [...absences].filter(
    ([id, { kind, reason }]) =>
      kind !== "removed" && !lacking.has(id) && documents.get(id)?.detached !== reason,
  );
  const kept = [...groupBy(news, ([, absence]) => absence.reason)].map(([reason, group]) => {
    const [id = "", absence] = group[0] ?? [];
    const others = group.length > 1 ? ` The same holds for ${group.length - 1} more.` : "";
    const then = absence?.kind === "unknown" ? "a push creates it anew" : "is not synced for now";
    const path = documents.get(id)?.path;
    return { message: `Kept, and ${then}: ${reason}.${others}`, ...(path && { path }) };
  });
  return [...unrestored, ...kept];
}
