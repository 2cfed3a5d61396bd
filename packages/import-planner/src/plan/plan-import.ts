import { flatten, type Warning } from "@outline-sync/backup";
import { MAX_TITLE_LENGTH, shortenTitle } from "@outline-sync/outline-client";
import type { PlanOptions } from "../types.js";
import { singleKeyOf } from "./identity.js";
import { type Match, matchCollections } from "./match-collections.js";
import { mergeDocuments, mergeUnpublished, resumeDocuments } from "./match-documents.js";
import { grantsFor, matchPeople } from "./match-people.js";
import { neededFiles } from "./plan-files.js";
import { copiesOf, withoutIdleUpdates } from "./plan-links.js";
import { chooseWay, lossesOf } from "./plan-way.js";
import { prepareDocuments, skipAll } from "./prepare-documents.js";
import { select } from "./select-documents.js";
import type {
  CollectionStep,
  DocumentStep,
  ImportPlan,
  LeaveStep,
  Permission,
  Source,
  SourceCollection,
  Target,
  TargetCollection,
} from "./types.js";

const NARROWEST_FIRST: Permission[] = [null, "read", "read_write", "admin"];
const NO_RIGHT = "The key belongs to a viewer or a guest, who cannot create collections.";

interface Context {
  format: Source["format"];
  target: Target;
  options: PlanOptions;
  warnings: Warning[];
}

/**
 * Decides everything that an import will do. It reads and writes nothing.
 *
 * @example
 * const source = await readSource("outline_export");
 * const plan = planImport(source, await readTarget(client, source));
 */
export function planImport(whole: Source, target: Target, choices: PlanOptions = {}): ImportPlan {
  const { source, options } = select(whole, choices);
  const context: Context = {
    format: source.format,
    target,
    options,
    warnings: [...source.warnings],
  };
  const matches = options.single ? [] : matchCollections(source.collections, target.collections);
  const steps = options.single
    ? planSingle(source, context)
    : matches.map((match) => planCollection(match, context));
  const { way, collections } = chooseWay(steps, target, options);
  const unfiled = prepareDocuments(source.unfiled ?? [], context.warnings);
  const invalid = source.invalid.map((it): LeaveStep => ({ ...it, action: "fail", documents: [] }));
  const draft: ImportPlan = {
    source: source.path,
    format: source.format,
    target: target.address,
    mode: options.single ? "single" : "collections",
    way,
    collections: [...collections, ...invalid],
    unfiled: mergeUnpublished(unfiled, target.unfiled),
    order: options.order ?? true,
    atomic: options.atomic ?? false,
    sourceKey: singleKeyOf(source),
    sourceAddress: source.address,
    userId: target.userId,
    copies: copiesOf(steps, matches, target),
    people: matchPeople(source, target),
    attachments: [],
    bulkFiles: options.bulk !== false && !!target.bulk?.available && !!source.attachments?.length,
    storedFiles: target.files ?? {},
    warnings: context.warnings,
  };
  const plan = withoutIdleUpdates(draft, target);
  const writing = [...plan.collections, { documents: plan.unfiled }];
  return {
    ...plan,
    attachments: neededFiles(source.attachments ?? [], writing, plan.storedFiles),
    warnings: [...plan.warnings, ...lossesOf(plan, target)],
  };
}

function planCollection(match: Match, context: Context): CollectionStep {
  const { source, halfMade, existing } = match;
  const { options, warnings } = context;
  const { key, expectedCount } = source;
  const name = shortenTitle(source.name);
  const isMerge = options.onCollectionExists === "merge";

  if (existing && halfMade && (isMerge || !options.force)) {
    const message = `An interrupted import left a half-made replacement beside "${name}". Import with --force, and without merge, to finish it, or delete it in Outline.`;
    warnings.push({ code: "replacement-unfinished", message });
  }
  if (existing && !isMerge && !options.force) {
    return options.onCollectionExists === "error"
      ? leave(
          "fail",
          source,
          `"${name}" already exists, and import.on_collection_exists is "error".`,
        )
      : leave("skip", source, "The collection already exists. --force replaces it.");
  }
  if (existing && match.isGuess) {
    const reason = `Outline has several collections named "${name}", and nothing tells which is meant. Rename the others.`;
    return leave("fail", source, reason);
  }

  if (existing?.unfinished && options.only?.length) {
    return leave("fail", source, `An import of "${name}" is not finished. Finish that one first.`);
  }

  const steps = prepare(source, warnings);
  const others = source.unpublished?.length
    ? prepareDocuments(source.unpublished, warnings)
    : undefined;
  if (existing && isMerge) {
    const onExists = options.force ? "update" : (options.onDocumentExists ?? "skip");
    const documents = mergeDocuments(steps, key, existing, onExists);
    const unpublished = others && mergeUnpublished(others, existing.unpublished);
    // Outline's Markdown export records no permission: its collections are private by caution.
    const wasPrivate = source.permission === null && context.format !== "outline-markdown";
    const adds = flatten([...documents, ...(unpublished ?? [])]).some((step) => "body" in step);
    if (wasPrivate && existing.permission !== null && adds) {
      const reason = `"${name}" is private in the backup, and open to the workspace in Outline. Make it private first, or rename its folder to restore it apart.`;
      return leave("fail", source, reason);
    }
    return { action: "merge", id: existing.id, key, name, expectedCount, documents, unpublished };
  }
  const gap = (existing || options.atomic) && (gapIn(steps, expectedCount) ?? gapIn(others ?? []));
  if (gap) {
    const what = existing ? "replaced by" : "made from";
    return leave("fail", source, `"${name}" is not ${what} an incomplete backup: ${gap}`);
  }
  if (!halfMade && !context.target.canCreateCollections) return leave("fail", source, NO_RIGHT);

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
    details: detailsOf(source),
    grants: grantsFor(source, context.target, warnings),
    replaces: existing?.id,
    unpublished: others,
    ...resuming(steps, key, halfMade, context),
  };
}

function detailsOf(source: SourceCollection): CollectionStep["details"] {
  const { id, urlId, description, descriptionTree, icon, color, sort, sharing } = source;
  return { id, urlId, description, descriptionTree, icon, color, sort, sharing };
}

/** A collection is finished the way it was begun. After a bulk import, no step can be told apart. */
function resuming(
  steps: DocumentStep[],
  key: string,
  halfMade: TargetCollection | undefined,
  { target, warnings }: Context,
) {
  const isStaged = !halfMade && target.staged?.includes(key);
  const bulk = isStaged || halfMade?.unfinished?.bulk;
  const documents = halfMade && !bulk ? resumeDocuments(steps, key, halfMade, warnings) : steps;
  return { resumes: halfMade?.id, bulk, isStaged, documents };
}

function planSingle(source: Source, context: Context): CollectionStep[] {
  const { target, options, warnings } = context;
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
    const children = within(folder.key, prepare(folder, warnings));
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
  const gap = options.atomic && gapIn([...steps, ...unpublished]);
  if (gap) return [leave("fail", { name, documents: steps }, `The backup is incomplete: ${gap}`)];

  const permissions = source.collections.map((folder) => permissionOf(folder, options));
  const expectedCount = source.collections.reduce(
    (sum, folder) => sum + 1 + (folder.expectedCount ?? flatten(folder.documents).length),
    0,
  );
  return [
    {
      action: "build",
      key,
      name,
      expectedCount,
      permission: NARROWEST_FIRST.find((it) => permissions.includes(it)) ?? null,
      // It gets no members, who would see the other folders too.
      details: source.collections.some((it) => it.sharing === false) ? { sharing: false } : {},
      ...(unpublished.length > 0 && { unpublished }),
      ...resuming(steps, key, halfMade, context),
    },
  ];
}

function prepare(source: SourceCollection, warnings: Warning[]): DocumentStep[] {
  warnings.push(...source.warnings);
  return prepareDocuments(source.documents, warnings);
}

export function leave(
  action: LeaveStep["action"],
  { name, documents }: Pick<SourceCollection | CollectionStep, "name" | "documents">,
  reason: string,
): LeaveStep {
  const why = action === "skip" ? "Its collection is skipped." : "Its collection failed.";
  return { action, name, reason, documents: skipAll(documents, why) };
}

/** Why these steps cannot make a whole collection. */
function gapIn(steps: DocumentStep[], expectedCount = 0): string | undefined {
  const all = flatten(steps);
  for (const step of all) if ("reason" in step) return step.reason;
  return all.length < expectedCount
    ? `it expects ${expectedCount} documents and lists ${all.length}.`
    : undefined;
}

function permissionOf({ permission }: SourceCollection, options: PlanOptions): Permission {
  if (permission !== undefined) return permission;
  return options.defaultPermission === "private"
    ? null
    : (options.defaultPermission ?? "read_write");
}

/** `YYYYMMDD_HHMMSS`, in local time. */
function timestampOf(time: Date): string {
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replace(/[-:]/g, "").replace("T", "_");
}
