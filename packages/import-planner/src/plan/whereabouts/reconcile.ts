import { flatten, namesOf, type Warning } from "@outline-sync/backup";
import { isKin } from "@outline-sync/outline-client";
import type { PlanOptions } from "../../types.js";
import { type Match, sameName } from "../match-collections.js";
import { mergeUnpublished } from "../match-documents.js";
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
import { audienceOf, plannedAudienceOf } from "./audience.js";
import { withDiscards } from "./discards.js";
import { isExposed } from "./fates.js";
import { Follower } from "./follow.js";
import { guardMerge, keepClosed, mayDelete, privateCopy } from "./guard-access.js";
import { DRAFTS_STAY, leftoversOf, outdatedCopyOf } from "./leftovers.js";
import { type Atlas, type Located, locate, unclaimed } from "./locate.js";
import { withoutIdleParents, withTrashedChildren } from "./only.js";
import { Renumberer, type Standing } from "./renumber.js";
import { unlessEmptied, withGained } from "./reshape.js";
import { settingsFor } from "./setting.js";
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
  readonly #settingOf: ReturnType<typeof settingsFor>;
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
    this.#settingOf = settingsFor(situation.whole, {
      atlas,
      heirs: this.#heirs,
      updates: this.#onExists === "update",
    });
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
    this.situation.warnings.push(...leftoversOf(this.situation));
    const handedOver = followed.flatMap((it) => it.handedOver);
    const steps = followed.map(({ match, before, step }) => {
      const gained = handedOver.filter(({ heir }) => heir === before).map((it) => it.step);
      return step.action === "build" || step.action === "merge"
        ? this.#renumber(withGained(step, gained), match)
        : step;
    });
    const known = { atlas: this.situation.atlas, located: this.located };
    const made = new Set(createsIn(steps.flatMap(topStepsOf)).map((it) => it.sourceId));
    return steps.map((step, index) => withDiscards(step, pairs[index]?.match, { ...known, made }));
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
      unclaimed(atlas.target.unfiled, this.located),
    );
    return this.#renumberer.documents(merged, "heir", undefined);
  }

  #guard(step: BuildStep, match: Match): CollectionStep {
    const { atlas, warnings } = this.situation;
    const old = atlas.place(step.replaces);
    if (old && !mayDelete(old, atlas.target)) {
      const reason = `The key's owner does not manage "${old.name}", so they could not delete it, and it would be there twice. Merge with --force instead.`;
      return leave("fail", step, reason);
    }
    const outdated = outdatedCopyOf(match, this.situation);
    if (outdated) {
      const message = `An interrupted import left a half-made "${outdated.name}", and the backup has been exported again since. That collection may be the only copy of the earlier text. Take what you need from it, delete it, and import again. ${DRAFTS_STAY}`;
      warnings.push({ code: "other-import-unfinished", message });
      return leave("fail", step, message);
    }
    const isRelated = old && (isKin(match.source, old) || this.#holdsAny(old));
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
    const { atlas, source, matches, options, warnings } = this.situation;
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
      unpublished = mergeUnpublished(
        unpublished,
        unclaimed(match.existing?.unpublished, this.located),
      );
    }
    const left = flatten(documents).filter((it) => it.action === "skip" && it.away === "").length;
    const expectedCount = draft.expectedCount && draft.expectedCount - left;
    let step: BuildStep | MergeStep = { ...draft, documents, unpublished, expectedCount };
    if (options.only?.length) {
      step = withTrashedChildren(withoutIdleParents(step), {
        ...job,
        atlas,
        whole: match.source.whole,
      });
    }

    const isItself = documentsOf(match.source).some(
      (it) => this.#isAt(it, match) && isKin(it, this.located.get(it) ?? {}),
    );
    const isNamesake = ({ name }: { name: string }) => sameName(name, draft.name);
    const hasNamesake =
      (draft.documents.length > 0 && matches.some((it) => it !== match && isNamesake(it.source))) ||
      !!atlas.target.places?.some(
        (it) =>
          it.barred === "archived" &&
          isNamesake(it) &&
          !matches.some(({ barred }) => barred === it),
      );
    // Restored copies that all live elsewhere are in a restore of it that could not be told otherwise.
    const wasRestored = documentsOf(match.source).some((it) => {
      const found = this.located.get(it);
      return found && found.id !== it.id && !atlas.isLost(found);
    });
    const final =
      step.action === "merge"
        ? guardMerge(
            step,
            { source: match.source, place, recorded: setting.recorded, isItself },
            source.format,
          )
        : unlessEmptied(step, {
            isNeedless: !!options.only?.length || hasNamesake || wasRestored,
            hasHidden: follower.hasHidden,
          });
    for (const [reason, [title, ...others]] of final.action === "fail" ? [] : follower.news) {
      const more = others.length > 0 ? ` The same holds for ${namesOf(others)}.` : "";
      const message = `"${title}" of "${draft.name}": ${reason}${more}`;
      warnings.push({ code: "document-elsewhere", message });
    }
    return { step: final, handedOver: follower.handedOver };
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

  /** Of any collection: what was moved into a replaced one is restored in its replacement. */
  #holdsAny({ id }: { id: string }): boolean {
    return [...this.located.values()].some(({ collectionId }) => collectionId === id);
  }

  #isAt(document: Parameters<Located["get"]>[0], { existing }: Match): boolean {
    return !!existing && this.located.get(document)?.collectionId === existing.id;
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
