import type { PlanOptions } from "../types.js";
import { chooseWay } from "./choose-way.js";
import { singleKeyOf } from "./identity.js";
import { matchCollections } from "./match-collections.js";
import { matchPeople } from "./match-people.js";
import { matchPutAway } from "./match-put-away.js";
import { planCollection } from "./plan-collection.js";
import { neededFiles } from "./plan-files.js";
import { copiesOf, formerCopiesOf, withoutIdleUpdates } from "./plan-links.js";
import { planResume } from "./plan-resume.js";
import { planSingleCollection } from "./plan-single-collection.js";
import { failTemplates } from "./plan-templates.js";
import { fitToWorkspace, planWorkspace } from "./plan-workspace.js";
import { predictLosses } from "./predict-losses.js";
import { prepareDocuments } from "./prepare-documents.js";
import { select } from "./select-documents.js";
import type { Target } from "./target.js";
import type { ImportPlan, LeaveStep, Source } from "./types.js";
import { Atlas } from "./whereabouts/locate.js";
import { Reconciler } from "./whereabouts/reconcile.js";

/**
 * Decides everything that an import will do. It reads and writes nothing.
 *
 * @example
 * const source = await readSource("outline_export");
 * const plan = planImport(source, await readTarget(client, source));
 */
export function planImport(source: Source, target: Target, choices: PlanOptions = {}): ImportPlan {
  const fitted = fitToWorkspace(source, target);
  const plan = planContent(fitted.source, fitted.target, choices);
  return planWorkspace(plan, fitted, !choices.only?.length);
}

function planContent(whole: Source, target: Target, choices: PlanOptions): ImportPlan {
  const { source, options } = select(target.lacksTemplates ? failTemplates(whole) : whole, choices);
  const warnings = [...source.warnings];
  const matches = options.single
    ? []
    : matchPutAway(matchCollections(source.collections, target), whole, target);
  const atlas = new Atlas(target);
  const reconciler = new Reconciler({ atlas, source, whole, matches, options, warnings });
  const fitted = options.single
    ? planSingleCollection(source, { target, options }, warnings).map((step) =>
        step.action === "build" ? reconciler.single(step) : step,
      )
    : reconciler.collections(
        matches.map((it) => planCollection(it, { target, options }, warnings)),
      );
  const steps = fitted.map((it) => (it.action === "build" ? planResume(it, target, warnings) : it));
  const known = { atlas, matches, located: reconciler.located };
  const { way, collections } = chooseWay(steps, target, options);
  const unfiled = prepareDocuments(source.unfiled ?? [], warnings);
  const invalid = source.invalid.map((it): LeaveStep => ({ ...it, action: "fail", documents: [] }));
  const draft: ImportPlan = {
    source: source.path,
    format: source.format,
    target: target.address,
    mode: options.single ? "single" : "collections",
    way,
    collections: [...collections, ...invalid],
    unfiled: reconciler.unfiled(unfiled),
    order: options.order ?? true,
    atomic: options.atomic ?? false,
    sourceKey: singleKeyOf(source),
    sourceAddress: source.address,
    userId: target.userId,
    copies: copiesOf(steps, known),
    formerCopies: formerCopiesOf(steps, known),
    people: matchPeople(source, target),
    attachments: [],
    bulkFiles: options.bulk !== false && !!target.bulk?.available && !!source.attachments?.length,
    storedFiles: target.files ?? {},
    warnings,
  };
  const plan = withoutIdleUpdates(draft, atlas, source);
  const writing = [...plan.collections, { documents: plan.unfiled }];
  return {
    ...plan,
    attachments: neededFiles(source.attachments ?? [], writing, plan.storedFiles),
    warnings: [...plan.warnings, ...predictLosses(plan, target)],
  };
}
