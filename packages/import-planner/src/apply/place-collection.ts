import type { ImportedCollection, OutlineClient } from "@outline-sync/outline-client";
import { describeUnfinished } from "@outline-sync/outline-client";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { leave, topStepsOf } from "../plan/steps.js";
import type { BuildStep, MergeStep } from "../plan/types.js";
import { expectedOfCollection } from "../report/expected-results.js";
import type { CollectionResult } from "../types.js";
import type { Evidence } from "../verdict/judge.js";
import type { Connection } from "./connection.js";
import type { BulkOutcome } from "./import-in-bulk.js";
import type { Progress } from "./progress.js";
import { type Families, familiesOf } from "./restore-order.js";
import { revive } from "./revive.js";
import { writePublished } from "./write-published.js";
import { writeUnpublished } from "./write-unpublished.js";
import type { Written } from "./written.js";

/** A collection between the stages of an import. Each stage returns a new one. */
export interface Placed extends Readonly<Evidence> {
  readonly step: BuildStep | MergeStep;
  /** Absent if it could not be made. */
  readonly id: string | undefined;
  /** The bulk importer made it. */
  readonly bulk: boolean;
  readonly written: Written[];
  readonly toArchive: string[];
  readonly wantedOrder: Families;
  readonly moves?: number;
  /** Set once the verdict on it is carried out. */
  readonly result?: CollectionResult;
}

/** Makes the collection and its documents, as far as the bulk import has not. */
export async function placeCollection(
  step: BuildStep | MergeStep,
  { imported, failure, warnings = [] }: BulkOutcome,
  needs: Connection & { links: LinkRewriter; progress: Progress },
): Promise<Placed> {
  const begun = { step, bulk: imported !== undefined };
  const failed = (id: string | undefined, failure: string): Placed => {
    needs.progress.giveUp(step.name, topStepsOf(step));
    const { documents } = expectedOfCollection(leave("fail", step, failure));
    return {
      ...begun,
      id,
      failure,
      documents,
      warnings,
      written: [],
      toArchive: [],
      wantedOrder: new Map(),
    };
  };
  if (failure !== undefined) return failed(undefined, failure);

  let id: string | undefined;
  try {
    id = await openCollection(step, imported, needs);
    const isResumed = step.action === "build" && step.resumes !== undefined;
    const place = { name: step.name, key: step.key, collectionId: id, isResumed };
    const unrevived = await revive(step.documents, needs);
    const tree = await needs.client.collections.tree(id);
    const published = await writePublished(
      step.documents,
      { ...place, tree, imported, unrevived },
      needs,
    );
    const others = await writeUnpublished(step.unpublished ?? [], { ...place, scope: id }, needs);
    return {
      ...begun,
      id,
      documents: published.results,
      unpublished: step.unpublished && others.results,
      warnings: [...warnings, ...published.warnings, ...others.warnings],
      written: [...published.written, ...others.written],
      toArchive: others.toArchive,
      // A merge leaves the order of what was there alone.
      wantedOrder: step.action === "merge" ? published.families : familiesOf(published.results),
    };
  } catch (error) {
    return failed(id, await needs.reasonFor(error));
  }
}

async function openCollection(
  step: BuildStep | MergeStep,
  imported: ImportedCollection | undefined,
  { client, links }: { client: OutlineClient; links: LinkRewriter },
): Promise<string> {
  if (step.action === "merge") return step.id;
  const known = imported?.id ?? step.resumes;
  if (known) return known;
  const { name, permission, details = {} } = step;
  const { icon, color, sort, sharing } = details;
  const description = describeUnfinished({ ...step, bulk: false });
  const made = await client.collections.create({
    name,
    permission,
    description,
    icon,
    color,
    sort,
    sharing,
  });
  links.add(details, made);
  return made.id;
}
