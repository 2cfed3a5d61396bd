import { flatten } from "@outline-sync/backup";
import { PLACEHOLDER } from "@outline-sync/outline-client";
import type { PlanOptions } from "../../types.js";
import { type CreateStep, keep, lacksParent, skipAll } from "../steps.js";
import type { Place, Sighting } from "../target.js";
import type { BuildStep, DocumentStep } from "../types.js";
import { audienceOf, covers, nameOfPlace } from "./audience.js";
import { type Fate, fateOf, isExposed, type Setting } from "./fates.js";
import { differs, fateOfLaterText, isOwn, lacksFile, reuse } from "./reuse.js";

interface Job extends Setting {
  key: string;
  onExists: NonNullable<PlanOptions["onDocumentExists"]>;
  /** By the ids of the source. */
  located: Map<string, Sighting>;
  /** For a copy: where the documents that it copies are. */
  originals?: Map<string, Sighting> | undefined;
}

/** What lies above a step, where that is not a document of its own collection. */
type Above = { away: Place } | "secret" | undefined;

/** Turns the steps that would fill an empty collection into those that suit Outline as it is. */
export class Follower {
  /** The titles of the documents that the report must speak of, by what it says of them. */
  readonly news = new Map<string, string[]>();
  readonly handedOver: { heir: BuildStep; step: DocumentStep }[] = [];
  /** Whether a document was left where the key cannot see it. */
  hasHidden = false;
  /** The ids in the source of the published documents that will not be in the collection. */
  readonly #absent = new Set<string>();

  constructor(private readonly job: Job) {}

  published(steps: DocumentStep[]): DocumentStep[] {
    return steps.flatMap((step) => this.#follow(step, undefined)).map(({ step }) => step);
  }

  /** Call it after `published`. Of these, only the key's own drafts are written over. */
  unpublished(steps: DocumentStep[]): DocumentStep[] {
    return steps.flatMap((step): DocumentStep[] => {
      if (step.action !== "create") return [step];
      const children = this.unpublished(step.children);
      const fate = this.#fateOf(step);
      const { origin } = step;
      // Made under a parent that has moved, it would land in that one's collection.
      const isOrphan = origin && this.#absent.has(origin.parentId ?? "");
      const made = { ...step, ...(isOrphan && { origin: { ...origin, parentId: undefined } }) };
      if (fate.kind === "make" || (fate.kind === "use" && this.#isHalfMade(step, fate))) {
        return [{ ...made, children }];
      }
      const left = fate.kind === "use" ? this.#useUnpublished(made, fate) : this.#leave(step, fate);
      const stay = children.filter(isIdle);
      return [{ ...left, children: stay }, ...children.filter((it) => !stay.includes(it))];
    });
  }

  /** The step, followed by those of its descendants that cannot be written below it. */
  #follow(step: DocumentStep, above: Above): { step: DocumentStep; rises: boolean }[] {
    if (step.action !== "create") return [{ step, rises: false }];
    const fate = this.#fateOf(step);
    const { decided, below, rises } = this.#decide(step, fate, above);
    if (decided.action === "fail") {
      return [{ step: { ...decided, children: skipAll(step.children, lacksParent(step)) }, rises }];
    }
    if (decided.away !== undefined || decided.action === "skip") this.#absent.add(step.sourceId);
    const children = step.children.flatMap((child) => this.#follow(child, below));
    const isParent = fate.kind === "use" || decided.action === "create";
    const risen = children.filter((it) =>
      isParent ? it.rises && decided.away !== undefined : !isIdle(it.step),
    );
    const stay = children.filter((it) => !risen.includes(it)).map((it) => it.step);
    return [
      { step: { ...decided, children: stay }, rises },
      ...risen.map((it) => ({ ...it, rises: true })),
    ];
  }

  #decide(
    step: CreateStep,
    fate: Fate,
    above: Above,
  ): { decided: DocumentStep; below: Above; rises: boolean } {
    if (fate.kind === "use") {
      return {
        decided: this.#use(step, fate),
        below: fate.away && { away: fate.away },
        rises: false,
      };
    }
    if (fate.kind !== "make") {
      const isSecret = fate.kind === "hand-over" || fate.isSecret;
      return {
        decided: this.#leave(step, fate),
        below: isSecret ? "secret" : above === "secret" ? above : undefined,
        rises: false,
      };
    }
    // One of which nothing is left most likely went where its parent went.
    if (above === "secret" && !fate.wasHere) {
      const reason =
        "Its parent was moved out of this collection's sight. --single makes a private copy.";
      return { decided: this.#leave(step, { kind: "leave", reason }), below: above, rises: false };
    }
    const away = typeof above === "object" && !fate.wasHere ? above.away : undefined;
    if (!away || !covers(this.job.recorded, audienceOf(away))) {
      return { decided: step, below: undefined, rises: true };
    }
    this.#tell(step, `It is made under its parent, in ${nameOfPlace(away)}.`);
    return { decided: { ...step, away: away.id }, below: above, rises: false };
  }

  #use(step: CreateStep, { found, away }: Extract<Fate, { kind: "use" }>): DocumentStep {
    const { key, recorded } = this.job;
    const isPutAway = !!found.deletedAt || found.state === "archived";
    const isWithheld = !!away && !covers(recorded, audienceOf(away));
    const isNoClash = this.job.onExists === "error" && (!!away || isPutAway);
    const onExists = isWithheld || isNoClash ? "skip" : this.job.onExists;
    const used = reuse(step, found, {
      key,
      onExists,
      lacksFile: lacksFile(step.body.text, found.text, this.job.atlas.target),
    });
    const sentences = [
      isPutAway && `It comes out of the ${found.deletedAt ? "trash" : "archive"}.`,
      away && stays(away),
      isWithheld && this.job.updates && "More people can read it there, so it keeps its text.",
      isPutAway && !isWithheld && fateOfLaterText(step, found, onExists),
    ].filter((it) => typeof it === "string");
    const reason = sentences.join(" ");
    if (away || sentences.length > 1) this.#tell(step, reason);
    return {
      ...used,
      ...(reason && { reason }),
      ...(away && { away: away.id }),
      ...(isPutAway && { revived: { parentId: found.parentId } }),
    };
  }

  #useUnpublished(step: CreateStep, { found, away }: Extract<Fate, { kind: "use" }>): DocumentStep {
    const { id, title = step.title } = found;
    if (away) return this.#leave(step, { kind: "leave", id, reason: stays(away) });
    const { atlas, existing, key, updates } = this.job;
    const isDraft = found.state === "draft";
    // A draft outlives its collection, and goes back into the one that is made anew.
    if (isDraft && !atlas.place(found.collectionId) && !existing && key !== "unfiled") {
      const origin = step.origin && { ...step.origin, comments: undefined };
      const { body, ...rest } = { ...step, origin };
      return {
        ...rest,
        action: "keep",
        id,
        reason: "It already exists.",
        isStray: true,
        isOwn: body,
      };
    }
    if (!updates || !differs(step, found)) return keep(step, found, "It already exists.");
    if (isDraft && existing?.unpublished?.some((it) => it.id === id)) {
      return {
        ...step,
        action: "update",
        id,
        changes: title === step.title ? undefined : { title: step.title },
      };
    }
    const reason = `It has changed since, and is not written over in its present state. --single makes a copy.`;
    this.#tell(step, reason);
    return keep(step, found, reason);
  }

  #leave(step: CreateStep, fate: Extract<Fate, { reason: string }>): DocumentStep {
    const { body: _, ...rest } = step;
    const { reason } = fate;
    this.#tell(step, reason);
    if (fate.kind === "hand-over") {
      this.handedOver.push({ heir: fate.heir, step: { ...step, children: [] } });
    } else if (fate.id) return { ...keep(step, { id: fate.id }, reason), away: "" };
    this.hasHidden ||= this.job.located.get(step.sourceId)?.state === "hidden";
    return { ...rest, action: "skip", reason, away: "" };
  }

  #fateOf(step: CreateStep): Fate {
    const { sourceId, origin } = step;
    const fate = fateOf(origin, this.job.located.get(sourceId), this.job);
    if (fate.kind === "use" && fate.found.deletedAt && this.#isBegun(step))
      return { kind: "make", wasHere: true };
    if (fate.kind === "make" && this.job.located.get(sourceId)?.state === "hidden") {
      this.#tell(
        step,
        "It is where this key cannot see it, which is taken to be the trash of its closed collection. It is made anew.",
      );
    }
    const writes = fate.kind === "make" || this.job.updates;
    if (!writes || !isExposed(origin, this.job.originals?.get(sourceId), this.job)) return fate;
    return {
      kind: "leave",
      reason: "Its original is where fewer people can read it.",
      isSecret: true,
    };
  }

  /** A killed run has made it anew, so the one in the trash must stay there. */
  #isBegun({ sourceId, origin }: CreateStep): boolean {
    const { atlas, key } = this.job;
    return atlas.index
      .of({ ...origin, id: sourceId })
      .some((it) => atlas.isAlive(it) && atlas.place(it.collectionId)?.unfinished === key);
  }

  /** A killed run has made it, and not yet given it its text or archived it. The writer goes on. */
  #isHalfMade(step: CreateStep, { found, away }: Extract<Fate, { kind: "use" }>): boolean {
    const isUnarchived = step.origin?.state === "archived" && found.state === "published";
    return (
      !away && isOwn(step, found, this.job.key) && (isUnarchived || found.text === PLACEHOLDER)
    );
  }

  #tell({ title }: DocumentStep, reason: string): void {
    const titles = this.news.get(reason) ?? [];
    titles.push(title);
    this.news.set(reason, titles);
  }
}

const stays = (place: Place) => `It was moved to ${nameOfPlace(place)}, and stays there.`;

/** Nothing is written for it or below it. */
const isIdle = (step: DocumentStep) =>
  flatten([step]).every((it) => !("body" in it) && !it.revived && !("isOwn" in it));
