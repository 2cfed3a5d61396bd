import type { Warning } from "@outline-sync/backup";
import { MAX_TITLE_LENGTH, shortenTitle } from "@outline-sync/outline-client";
import type { PlanOptions } from "../types.js";
import { findGap } from "../verdict/find-gap.js";
import { type Match, sameName } from "./match-collections.js";
import { NO_RIGHT, permissionOf } from "./permissions.js";
import { planSettings, unsealed } from "./plan-settings.js";
import { prepareDocuments } from "./prepare-documents.js";
import { leave } from "./steps.js";
import type { Target } from "./target.js";
import type { CollectionStep } from "./types.js";

/** Decides whether one collection is skipped, merged into, built or given up. Its documents are planned as if it were empty. */
export function planCollection(
  match: Match,
  { target, options }: { target: Target; options: PlanOptions },
  warnings: Warning[],
): CollectionStep {
  const { source, halfMade, existing, barred } = match;
  const { key, expectedCount } = source;
  const name = shortenTitle(source.name);
  const isMerge = options.onCollectionExists === "merge";

  if (barred) {
    const reason =
      barred.barred === "closed"
        ? `It still exists, as the private collection "${barred.name}", which is closed to this key.`
        : `It still exists, as the archived collection "${barred.name}". Restore that in Outline to write into it.`;
    warnings.push({ code: "collection-barred", message: `"${name}" is left alone. ${reason}` });
    return leave("skip", source, reason);
  }
  if (existing && halfMade && (isMerge || !options.force)) {
    const message = `An interrupted import left a half-made replacement beside "${name}". Import with --force, and without merge, to finish it, or delete it in Outline.`;
    warnings.push({ code: "replacement-unfinished", message });
  }
  if (existing && (isMerge || !options.force)) warnings.push(...unsealed(source, existing, target));
  if (existing && !isMerge && !options.force) {
    return options.onCollectionExists === "error"
      ? leave(
          "fail",
          source,
          `"${name}" already exists, and import.on_collection_exists is "error".`,
        )
      : leave(
          "skip",
          source,
          `The collection already exists${sameName(existing.name, name) ? "" : `, as "${existing.name}"`}. --force replaces it.`,
        );
  }
  if (existing && match.isGuess) {
    const reason = `Outline has several collections named "${name}", and nothing tells which is meant. Rename the others.`;
    return leave("fail", source, reason);
  }

  if (existing?.unfinished && options.only?.length) {
    return leave("fail", source, `An import of "${name}" is not finished. Finish that one first.`);
  }

  warnings.push(...source.warnings);
  const steps = prepareDocuments(source.documents, warnings);
  const others = source.unpublished?.length
    ? prepareDocuments(source.unpublished, warnings)
    : undefined;
  if (existing && isMerge) {
    const contents = { documents: steps, unpublished: others };
    return { action: "merge", id: existing.id, key, name, expectedCount, ...contents };
  }
  const gap =
    (existing || options.atomic) &&
    findGap({
      documents: steps,
      unpublished: others,
      expectedCount,
      damage: source.damage,
      unsavedFiles: existing && target.unsavedFiles,
    });
  if (gap) {
    const what = existing ? "replaced by" : "made from";
    return leave("fail", source, `"${name}" is not ${what} an incomplete backup: ${gap}`);
  }
  if (!halfMade && !target.canCreateCollections) return leave("fail", source, NO_RIGHT);

  if (name !== source.name) {
    const message = `The name "${source.name}" is over ${MAX_TITLE_LENGTH} characters, and is shortened.`;
    warnings.push({ code: "name-shortened", message });
  }
  if (existing && existing.id === source.id) {
    const message = `"${name}" gets new addresses, so links to it from outside this import will lead to the deleted collection. A merge with --force keeps the addresses.`;
    warnings.push({ code: "addresses-changed", message });
  }
  // A replacement does not open a private collection on the strength of a default.
  const staysPrivate = source.permission === undefined && existing?.permission === null;
  return {
    action: "build",
    key,
    name,
    expectedCount,
    permission: staysPrivate ? null : permissionOf(source, options),
    ...planSettings(source, existing, target, warnings),
    replaces: existing?.id,
    unpublished: others,
    documents: steps,
  };
}
