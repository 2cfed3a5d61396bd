import { flatten, namesOf, type Warning } from "@outline-sync/backup";
import { isKin } from "@outline-sync/outline-client";
import type { PlanOptions } from "../../types.js";
import type { Match } from "../match-collections.js";
import { mergeUnpublished } from "../match-documents.js";
import { userFor } from "../match-people.js";
import { createsIn, leave, topStepsOf } from "../steps.js";
import type { Sighting } from "../target.js";
import type {
  BuildStep,
  CollectionStep,
  DocumentStep,
  MergeStep,
  Source,
  SourceCollection,
} from "../types.js";
import {
  type Audience,
  audienceOf,
  covers,
  plannedAudienceOf,
  recordedAudienceOf,
} from "./audience.js";
import { formerIdsOf } from "./deleted-collections.js";
import { discardsOf } from "./discards.js";
import { isExposed, type Setting } from "./fates.js";
import { Follower } from "./follow.js";
import { guardMerge, keepClosed, privateCopy } from "./guard-access.js";
import { type Atlas, type Located, locate } from "./locate.js";
import { withoutIdleParents, withTrashedChildren } from "./only.js";
import { Renumberer, type Standing } from "./renumber.js";
import { documentsOf } from "./sightings.js";

export interface Situation {
  atlas: Atlas;
  /** As `only` leaves it. */
  source: Source;
  whole: Source;
  matches: Match[];
  options: PlanOptions;
  warnings: Warning[];
}

/** Fits steps that would fill empty collections to what Outline has, and had, of the source. */
export class Reconciler {
  readonly located: Located;
  /** Where the documents of a copy are, of which `located` knows only the copy's own. */
  readonly #originals: Located;
  readonly #renumberer: Renumberer;
  readonly #heirs = new Map<string | undefined, BuildStep>();
  readonly #formerIds = new Map<SourceCollection, Set<string | undefined>>();
  readonly #onExists: NonNullable<PlanOptions["onDocumentExists"]>;

  constructor(private readonly situation: Situation) {
    const { atlas, source, matches, options } = situation;
    const unfiled = { source: { key: "unfiled", documents: [], unpublished: source.unfiled } };
    this.located = locate([...matches, unfiled], atlas);
    const copies = source.collections.filter((it) => options.single || it.isRenamed);
    this.#originals = locate(
      copies.map((it) => ({ source: { ...it, isRenamed: false } })),
      atlas,
    );
    this.#renumberer = new Renumberer(atlas);
    this.#onExists = options.force ? "update" : (options.onDocumentExists ?? "skip");
  }

  /** @param drafts One for each match. */
  collections(drafts: CollectionStep[]): CollectionStep[] {
    const pairs = this.situation.matches.flatMap((match, index) => {
      const draft = drafts[index];
      return draft
        ? { match, step: draft.action === "build" ? this.#guard(draft, match) : draft }
        : [];
    });
    for (const { step } of pairs) {
      if (step.action === "build" && step.replaces) this.#heirs.set(step.replaces, step);
    }
    const followed = pairs.map(({ match, step }) => ({
      match,
      before: step,
      ...(step.action === "build" || step.action === "merge"
        ? this.#follow(step, match)
        : { step, handedOver: [] }),
    }));
    const handedOver = followed.flatMap((it) => it.handedOver);
    const steps = followed.map(({ match, before, step }) => {
      const gained = handedOver.filter(({ heir }) => heir === before).map((it) => it.step);
      return step.action === "build" || step.action === "merge"
        ? this.#renumber(withGained(step, gained), match)
        : step;
    });
    return steps.map((step, index) => this.#withDiscards(step, pairs[index]?.match, steps));
  }

  /** The one collection of a `single` import is a copy, whatever Outline has. */
  single(step: BuildStep): BuildStep {
    const { collections } = this.situation.source;
    const guarded = this.#guardCopy(
      step,
      collections.map((source) => ({ source })),
    );
    // An address that is free stays, so that links from outside work on a new server.
    if (!collections.some((it) => this.#livesOn(it))) return guarded;
    return { ...guarded, documents: this.#renumberer.documents(step.documents, "copy", undefined) };
  }

  unfiled(steps: DocumentStep[]): DocumentStep[] {
    const { atlas, source } = this.situation;
    const audience = [atlas.target.userId];
    const follower = new Follower({
      ...{ atlas, existing: undefined, audience, recorded: audience, heirs: new Map() },
      ...{ wasNoSecret: () => true, isHiddenGone: false, updates: false },
      ...{ key: "unfiled", onExists: "skip" },
      located: byId({ documents: source.unfiled ?? [] }, this.located),
    });
    const merged = mergeUnpublished(
      follower.unpublished(steps),
      this.#unclaimed(atlas.target.unfiled),
    );
    return this.#renumberer.documents(merged, "heir", undefined);
  }

  #guard(step: BuildStep, match: Match): BuildStep {
    const { atlas, warnings } = this.situation;
    const old = atlas.place(step.replaces);
    const isRelated = old && (isKin(match.source, old) || this.#holds(match));
    const guarded = isRelated ? keepClosed(step, old, atlas.target.userId, warnings) : step;
    return match.source.isRenamed ? this.#guardCopy(guarded, [match]) : guarded;
  }

  #guardCopy(step: BuildStep, matches: Match[]): BuildStep {
    const audience = plannedAudienceOf(step, this.situation.atlas.target);
    if (audience?.length === 1) return step;
    const exposed = matches.flatMap((match) => {
      const setting = this.#settingOf(match, audience);
      return documentsOf(match.source).filter((it) =>
        isExposed(it, this.#originals.get(it), setting),
      );
    });
    if (exposed.length === 0) return step;
    return privateCopy(step, namesOf(exposed.map(({ title }) => title)), this.situation.warnings);
  }

  #follow(draft: BuildStep | MergeStep, match: Match) {
    const { atlas, source, whole, options, warnings } = this.situation;
    const place = atlas.place(match.existing?.id);
    const audience =
      draft.action === "build" ? plannedAudienceOf(draft, atlas.target) : audienceOf(place);
    const setting = this.#settingOf(match, audience);
    const job = { key: draft.key, onExists: this.#onExists };
    const follower = new Follower({
      ...setting,
      ...job,
      located: byId(match.source, this.located),
      originals: draft.action === "merge" ? byId(match.source, this.#originals) : undefined,
    });
    const documents = follower.published(draft.documents);
    let unpublished = draft.unpublished && follower.unpublished(draft.unpublished);
    if (unpublished && draft.action === "merge") {
      unpublished = mergeUnpublished(unpublished, this.#unclaimed(match.existing?.unpublished));
    }
    const left = flatten(documents).filter((it) => it.action === "skip" && it.away === "").length;
    const expectedCount = draft.expectedCount && draft.expectedCount - left;
    let step: BuildStep | MergeStep = { ...draft, documents, unpublished, expectedCount };
    if (options.only?.length) {
      const all = whole.collections.find(
        (it) => it.id === match.source.id && it.name === match.source.name,
      );
      step = withTrashedChildren(withoutIdleParents(step), { ...job, atlas, whole: all });
    }

    const isItself = documentsOf(match.source).some(
      (it) => this.#isAt(it, match) && isKin(it, this.located.get(it) ?? {}),
    );
    const final =
      step.action === "merge"
        ? guardMerge(
            step,
            { source: match.source, place, recorded: setting.recorded, isItself },
            source.format,
          )
        : unlessEmptied(step, { isPart: !!options.only?.length, hasHidden: follower.hasHidden });
    for (const [reason, titles] of final.action === "fail" ? [] : follower.news) {
      const message = `"${draft.name}", ${namesOf(titles)}: ${reason}`;
      warnings.push({ code: "document-elsewhere", message });
    }
    return { step: final, handedOver: follower.handedOver };
  }

  #settingOf({ source, existing }: Match, audience: Audience): Setting {
    const { atlas, whole } = this.situation;
    const { target } = atlas;
    const isSelf = (it: SourceCollection) => it.id === source.id;
    const wasNoSecret = (id: string | undefined) =>
      whole.collections.some(
        (it) =>
          this.#formerIdsOf(it).has(id) &&
          (isSelf(it) || covers(recordedAudienceOf(it, target), audience)),
      );
    // The key's owner is a member of every private collection that they could read.
    const isMember = source.members?.some((it) => userFor(it, target)?.id === target.userId);
    return {
      ...{ atlas, existing, audience, wasNoSecret },
      recorded: recordedAudienceOf(source, target),
      heirs: this.#heirs,
      isHiddenGone: source.permission === null && !isMember && !existing,
      updates: this.#onExists === "update",
    };
  }

  #formerIdsOf(source: SourceCollection) {
    const ids = this.#formerIds.get(source) ?? formerIdsOf(source, this.situation.atlas);
    this.#formerIds.set(source, ids);
    return ids;
  }

  #renumber(step: BuildStep | MergeStep, { source, halfMade, existing }: Match): CollectionStep {
    const { whole } = this.situation;
    const hasTwin = whole.collections.some((it) => it.id === source.id && !it.isRenamed);
    const isCopy = source.isRenamed && (hasTwin || this.#livesOn(source, existing?.id));
    const standing: Standing = isCopy ? "copy" : "heir";
    const into = step.action === "merge" ? step.id : halfMade?.id;
    return {
      ...step,
      documents: this.#renumberer.documents(step.documents, standing, into),
      unpublished: step.unpublished && this.#renumberer.documents(step.unpublished, standing, into),
      ...(step.action === "build" && { urlId: this.#renumberer.collection(step, standing) }),
    };
  }

  #withDiscards(
    step: CollectionStep,
    match: Match | undefined,
    all: CollectionStep[],
  ): CollectionStep {
    if (step.action !== "build" || !match?.existing) return step;
    const made = new Set(createsIn(all.flatMap(topStepsOf)).map((it) => it.sourceId));
    const remade = new Map(
      [...this.located].flatMap(([document, { id }]) =>
        made.has(document.id) ? [[id, document] as const] : [],
      ),
    );
    const { existing, source } = match;
    const others = createsIn(step.unpublished ?? []).map((it) => ({ ...it, children: [] }));
    const namesakes = mergeUnpublished(
      others.filter((it) => ![...remade.values()].some(({ id }) => id === it.sourceId)),
      this.#unclaimed(existing.unpublished),
    );
    for (const it of namesakes) {
      const document = flatten(source.unpublished ?? []).find(({ id }) => id === it.sourceId);
      if (it.action === "keep" && document) remade.set(it.id, document);
    }
    const drafts = (existing.unpublished ?? []).filter(
      (it) => it.state === "draft" && remade.has(it.id),
    );
    return {
      ...step,
      replacedDrafts: drafts.map(({ id }) => id),
      discards: discardsOf(existing, remade),
    };
  }

  /** Whether Outline has any of its documents, even in the trash, outside that collection. */
  #livesOn(source: SourceCollection, except?: string): boolean {
    const { atlas } = this.situation;
    return documentsOf(source).some((document) => {
      const found = this.#originals.get(document);
      // A draft outlives its collection.
      return (
        found &&
        found.state !== "draft" &&
        !atlas.isLost(found) &&
        (!except || found.collectionId !== except)
      );
    });
  }

  #holds(match: Match): boolean {
    return documentsOf(match.source).some((it) => this.#isAt(it, match));
  }

  #isAt(document: Parameters<Located["get"]>[0], { existing }: Match): boolean {
    return !!existing && this.located.get(document)?.collectionId === existing.id;
  }

  #unclaimed<Row extends { id: string }>(rows: Row[] = []): Row[] {
    const claimed = new Set([...this.located.values()].map(({ id }) => id));
    return rows.filter(({ id }) => !claimed.has(id));
  }
}

function byId(source: Parameters<typeof documentsOf>[0], located: Located): Map<string, Sighting> {
  return new Map(
    documentsOf(source).flatMap((document) => {
      const found = located.get(document);
      return found ? [[document.id, found]] : [];
    }),
  );
}

function withGained<Step extends BuildStep | MergeStep>(step: Step, gained: DocumentStep[]): Step {
  if (gained.length === 0) return step;
  const isPublished = ({ origin }: DocumentStep) => (origin?.state ?? "published") === "published";
  const published = gained.filter(isPublished);
  const others = gained
    .filter((it) => !isPublished(it))
    .map((it) => ({ ...it, origin: it.origin && { ...it.origin, parentId: undefined } }));
  return {
    ...step,
    documents: [...step.documents, ...published],
    unpublished: [...(step.unpublished ?? []), ...others],
    expectedCount:
      step.expectedCount === undefined ? undefined : step.expectedCount + published.length,
  };
}

/** A new collection of which every document has turned out to be somewhere else. */
function unlessEmptied(
  step: BuildStep,
  { isPart, hasHidden }: { isPart: boolean; hasHidden: boolean },
): CollectionStep {
  const steps = flatten(topStepsOf(step));
  if (step.replaces || steps.some((it) => it.action === "create" && it.away === undefined))
    return step;
  const { name, key, documents, unpublished } = step;
  const home = steps.find((it) => it.away)?.away;
  if (isPart && home) return { action: "merge", id: home, name, key, documents, unpublished };
  if (hasHidden) {
    return leave(
      "fail",
      step,
      `The documents of "${name}" are where this key cannot see them, so they are not made again. --single makes a private copy.`,
    );
  }
  return isPart
    ? {
        action: "skip",
        name,
        documents,
        unpublished,
        reason: "None of the chosen documents belongs in it now.",
      }
    : step;
}
