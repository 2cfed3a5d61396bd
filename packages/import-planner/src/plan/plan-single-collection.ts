import { flatten, type Warning } from "@outline-sync/backup";
import type { PlanOptions } from "../types.js";
import { findGap } from "../verdict/find-gap.js";
import { singleKeyOf } from "./identity.js";
import { NO_RIGHT, narrowestOf, permissionOf } from "./permissions.js";
import { singleSettings } from "./plan-settings.js";
import { prepareDocuments } from "./prepare-documents.js";
import { leave } from "./steps.js";
import type { Target } from "./target.js";
import type { CollectionStep, DocumentStep, Source } from "./types.js";

/** The one collection that holds every folder under `single`, or none for an empty source. */
export function planSingleCollection(
  source: Source,
  { target, options }: { target: Target; options: PlanOptions },
  warnings: Warning[],
): CollectionStep[] {
  if (source.collections.length === 0) return [];
  const key = singleKeyOf(source);
  const halfMade = target.collections.find(({ unfinished }) => unfinished?.key === key);
  const name = halfMade?.name ?? `import_${timestampOf(new Date(target.readAt))}`;

  // Ids are unique only within each folder.
  const within = (folder: string, steps: DocumentStep[]): DocumentStep[] =>
    steps.map((step) => ({
      ...step,
      sourceId: `${folder}/${step.sourceId}`,
      children: within(folder, step.children),
    }));
  const steps = source.collections.flatMap((folder) => {
    const content = { type: "text", text: "" } as const;
    warnings.push(...folder.warnings);
    const children = within(folder.key, prepareDocuments(folder.documents, warnings));
    return prepareDocuments(
      [{ id: folder.key, title: folder.name, content, children: [] }],
      warnings,
    ).map((step) => ({ ...step, children }));
  });
  if (!halfMade && !target.canCreateCollections) {
    return [leave("fail", { name, documents: steps }, NO_RIGHT)];
  }

  const unpublished = source.collections.flatMap((folder) =>
    within(folder.key, prepareDocuments(folder.unpublished ?? [], warnings)),
  );
  const permissions = source.collections.map((folder) => permissionOf(folder, options));
  const expectedCount = source.collections.reduce(
    (sum, folder) => sum + 1 + (folder.expectedCount ?? flatten(folder.documents).length),
    0,
  );
  const damage = source.collections.flatMap((folder) => folder.damage ?? []);
  const gap = options.atomic && findGap({ documents: steps, unpublished, expectedCount, damage });
  if (gap) return [leave("fail", { name, documents: steps }, `The backup is incomplete: ${gap}`)];

  return [
    {
      action: "build",
      key,
      name,
      expectedCount,
      permission: narrowestOf(permissions),
      // It gets no members, who would see the other folders too.
      details: singleSettings(source.collections, warnings),
      ...(unpublished.length > 0 && { unpublished }),
      documents: steps,
    },
  ];
}

/** `YYYYMMDD_HHMMSS`, in local time. */
function timestampOf(time: Date): string {
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replace(/[-:]/g, "").replace("T", "_");
}
