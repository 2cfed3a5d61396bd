import { isInside, topFolder } from "../../layout/paths.js";
import type { LocalChanges } from "../../local/changes.js";
import type { Warning } from "../../report/reporter.js";
import type { View } from "../../vault/view.js";
import { findRelinked } from "./find-changed-links.js";
import { Hierarchy } from "./hierarchy.js";
import { identifyNotes } from "./identify-notes.js";
import {
  collectionsByFolder,
  keepClosed,
  keepPrivate,
  planCollections,
} from "./plan-collections.js";
import { planDeletions } from "./plan-deletions.js";
import { planHints } from "./plan-hints.js";
import { planNotes } from "./plan-notes.js";
import { selectNotes } from "./select-notes.js";
import { type PushPlan, type Refusal, targetOf } from "./steps.js";
import { Titles } from "./titles.js";

export interface PushPlanOptions {
  only?: readonly string[] | undefined;
  confirmDeletions?: boolean | undefined;
  rootCollection?: string | undefined;
  defaultPermission?: string | undefined;
  newId(): string;
}

/** Turns the vault's changes into the calls that make Outline agree. Calls nothing itself. */
export async function planPush(
  view: View,
  local: LocalChanges,
  options: PushPlanOptions,
): Promise<PushPlan> {
  const { only, newId } = options;
  const warnings: Warning[] = [];
  const titles = new Titles(warnings);
  const collections = collectionsByFolder(view.state, local.folderRenames);
  const identities = await identifyNotes(view, local, newId);
  const { rootFolder } = local;
  const hierarchy = new Hierarchy(view, identities, { collections, rootFolder, titles, newId });
  const relinked = findRelinked(view, local, identities.paths);
  const planned = await planNotes(view, local.changes, { identities, hierarchy, relinked, titles });

  const isNamed = (path: string) =>
    only?.some((one) => one === path || isInside(path, one)) ?? true;
  // A note goes along with a file that it shows.
  const showing = new Set(
    [...relinked].flatMap(([id, files]) => (files.some(isNamed) ? identities.paths.get(id) : [])),
  );
  const isChosen = (path: string) => isNamed(path) || showing.has(path);
  const { notes, paths } = selectNotes(planned, hierarchy, isChosen);
  const deletions = planDeletions(view, local, notes, isChosen, options);

  const folders = notes.map((step) => targetOf(step)?.folder ?? topFolder(step.path));
  const collectionSteps = planCollections(
    view.state,
    folders.filter(Boolean),
    collections,
    titles,
    options.rootCollection,
  );
  await keepPrivate(view, collectionSteps, warnings);
  if (options.defaultPermission !== "private")
    warnings.push(...(await keepClosed(view, collectionSteps, notes)));

  const steps = [
    ...collectionSteps,
    ...notes,
    ...deletions.steps,
    ...[...identities.refusals, ...skipsOf(local)].filter(({ path }) => isNamed(path)),
    ...planned.refusals.filter(({ path }) => isChosen(path)),
  ];
  warnings.push(...planHints(view, local, steps));
  const unconfirmedDeletions = deletions.unconfirmed;
  return { steps, blanks: [], collections, paths, warnings, unconfirmedDeletions };
}

function skipsOf({ changes }: LocalChanges): Refusal[] {
  return changes.flatMap(({ path, action, reason = "" }) =>
    action === "skip" ? { kind: "skip", path, reason } : [],
  );
}
