import { VaultError } from "@outline-sync/vault";
import { type LocalChanges, readLocalChanges } from "../local/changes.js";
import { type Observation, samePlace } from "../pull/observation.js";
import { observe } from "../pull/observe.js";
import { runPull } from "../pull/run-pull.js";
import type { Session } from "../session.js";
import type { State } from "../state.js";
import { applyPush } from "./apply/take-steps.js";
import { asIfImported, findImportable, withImported } from "./plan/plan-bulk.js";
import { planPush } from "./plan/plan-push.js";
import type { PushPlan } from "./plan/steps.js";
import { settlePush } from "./settle/settle-push.js";
import { Importer } from "./write/bulk-importer.js";

/** Sends the vault's changes. `isCurrent` says that this job has just pulled. */
export async function runPush(session: Session, isCurrent: boolean): Promise<void> {
  const { reporter, dryRun } = session;
  if (session.view.configProblem) throw new VaultError(session.view.configProblem);
  if (!isCurrent) await catchUp(session);
  if (session.view.conflicts.size > 0) return;
  const plan = await makePlan(session);
  for (const { message, path } of plan.warnings) reporter.warn(message, path);
  reporter.unconfirmedDeletions = plan.unconfirmedDeletions;
  const importer = new Importer(session);
  try {
    await applyPush(session, await importNew(session, plan, importer), importer);
  } finally {
    if (!dryRun) await settlePush(session);
  }
  await importer.tidy();
}

/** Has Outline's bulk import make the documents of new collections, if there are many. */
async function importNew(session: Session, plan: PushPlan, importer: Importer): Promise<PushPlan> {
  const folders = await findImportable(session.view, plan);
  if (!(await importer.takes([...folders.values()].flat().length))) return plan;
  const imported = session.dryRun ? asIfImported(folders) : await importer.stage(folders);
  return imported ? withImported(plan, imported) : plan;
}

async function makePlan({ view, options }: Session): Promise<PushPlan> {
  const local = await readLocalChanges(view, options);
  const held = options.hold?.(local.changes);
  local.changes = local.changes.map((change) => {
    const reason = held?.get(change.path);
    return reason ? { ...change, action: "skip", reason } : change;
  });
  return planPush(view, local, options);
}

/** Pulls first, but only if Outline has changed something that the push would touch. */
async function catchUp(session: Session): Promise<void> {
  await session.reconcile();
  const { view } = session;
  if (view.conflicts.size > 0) return;
  const local = await readLocalChanges(view, session.options);
  const isKnown = view.state.cursor !== undefined;
  if (isKnown && local.changes.every(({ action }) => action === "skip")) return;
  const observation = await observe(session);
  if (!isKnown || isInTheWay(observation, view.state, local)) await runPull(session, observation);
}

function isInTheWay(observation: Observation, state: State, local: LocalChanges): boolean {
  const { places, contents, absences, collections } = observation;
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
