import { flatten, type Warning } from "@outline-sync/backup";
import {
  type ImportedCollection,
  type NavigationNode,
  OutlineError,
  PLACEHOLDER,
  unlessRefused,
} from "@outline-sync/outline-client";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { compareText } from "../content/text-changes.js";
import { idsFor } from "../plan/identity.js";
import { predictMarkdownLosses } from "../plan/predict-losses.js";
import { labelOf } from "../plan/prepare-documents.js";
import { lacksParent, skipAll } from "../plan/steps.js";
import type { Copy } from "../plan/target.js";
import type { Body, DocumentStep } from "../plan/types.js";
import { expectedOfDocument } from "../report/expected-results.js";
import type { DocumentResult } from "../types.js";
import { keyIn } from "./bulk-zip.js";
import type { Connection } from "./connection.js";
import type { Progress } from "./progress.js";
import { type Families, familiesOf } from "./restore-order.js";
import { createDocument, looksOf, updateText } from "./write-document.js";
import type { Writing, Written } from "./written.js";

interface Place {
  name: string;
  key: string;
  collectionId: string;
  /** The collection as it stands. */
  tree: NavigationNode[];
  /** What the bulk import has already put in place. */
  imported?: ImportedCollection | undefined;
  /** An earlier run began the collection. */
  isResumed: boolean;
  /** Why a document did not come out of the trash, by its id. */
  unrevived: Map<string, string>;
}

type Parent = { id: string } & Pick<DocumentStep, "away">;

type Needs = Connection & { links: LinkRewriter; progress: Progress };

/**
 * Writes one collection's documents: siblings one after another, families side by side. It adds
 * the copies to `links`. `families` is the collection as it should then stand.
 */
export async function writePublished(
  steps: DocumentStep[],
  place: Place,
  needs: Needs,
): Promise<Writing & { families: Families }> {
  const writer = new PublishedWriter(place, needs);
  const results = await writer.write(steps);
  const { written, warnings, families } = writer;
  // The plan expected the bulk import to bring these, so it has not warned of what they lose.
  const leftOver = place.imported ? written.filter(({ via }) => via === "text") : [];
  warnings.push(...predictMarkdownLosses(leftOver.map(({ step }) => ({ ...step, children: [] }))));
  return { results, written, warnings, families };
}

class PublishedWriter {
  readonly families: Families;
  readonly written: Written[] = [];
  readonly warnings: Warning[] = [];
  readonly #taken: Set<string>;

  constructor(
    private readonly place: Place,
    private readonly needs: Needs,
  ) {
    this.families = familiesOf(place.tree);
    this.#taken = new Set(flatten(place.tree).map(({ id }) => id));
  }

  async write(steps: DocumentStep[], parent?: Parent): Promise<DocumentResult[]> {
    const parentId = parent?.id;
    const siblings = this.families.get(parentId) ?? [];
    this.families.set(parentId, siblings);

    // Last to first, each before the one that follows it: Outline 1.0 has no `index`, and puts
    // a new document first, so this order suits every version.
    const results: Promise<DocumentResult>[] = [];
    let index = siblings.length;
    for (const step of steps.toReversed()) {
      const zipped = this.place.imported?.documents.get(keyIn(this.place, step.sourceId));
      if (zipped) {
        results.unshift(this.#accept(step, zipped));
        results[0]?.catch(() => {});
        continue;
      }
      if ("id" in step && siblings.includes(step.id)) {
        const at = siblings.indexOf(step.id);
        // Outline puts what comes out of the trash last, and the order is mended at the end.
        if (step.revived && at > index) siblings.splice(index, 0, ...siblings.splice(at, 1));
        else index = at;
      }
      const body = "body" in step ? this.needs.links.body(step.body) : undefined;
      const isNew = body && step.action === "create";
      const created = isNew ? this.#create(step, body, parentId, index) : undefined;
      const result = this.#finish(step, body, created, parent);
      // Promise.all reports it, once the loop has ended.
      result.catch(() => {});
      results.unshift(result);
      const document = await created?.catch(() => undefined);
      if (document) siblings.splice(index, 0, document.id);
    }
    return Promise.all(results);
  }

  async #accept(step: DocumentStep, { id }: Copy): Promise<DocumentResult> {
    this.written.push({
      step,
      id,
      via: step.origin?.tree ? "tree" : "zipped-text",
      isEarlier: this.place.isResumed,
    });
    this.needs.progress.document(this.place.name, step, "created");
    const result = expectedOfDocument({ ...step, children: [] });
    return { ...result, id, children: await this.write(step.children, { id }) };
  }

  #create(step: DocumentStep, body: Body, parentDocumentId: string | undefined, index: number) {
    const collectionId = step.away ?? this.place.collectionId;
    const ids = idsFor(step, collectionId, this.place.key);
    const place = { collectionId, parentDocumentId, index };
    const input = {
      ...place,
      ...looksOf(step.origin),
      ids,
      taken: this.#taken,
      title: step.title,
    };
    return createDocument(this.needs.client, input, body);
  }

  /** All that an existing document gets back but its text. */
  async #prepare(step: DocumentStep, parent: Parent | undefined): Promise<void> {
    if (!("id" in step)) return;
    const { id, revived, away } = step;
    const { documents } = this.needs.client;
    const failure = this.place.unrevived.get(id);
    if (failure) throw new OutlineError(`It could not be brought back. ${failure}`);
    const isOrphan = revived?.parentId && this.place.tree.some((it) => it.id === id);
    // Where its last parent stays in the trash, Outline puts it at the top level.
    if (isOrphan && parent && parent.away === undefined && away === undefined) {
      const { collectionId } = this.place;
      await unlessRefused(documents.move({ id, collectionId, parentDocumentId: parent.id }));
    }
    if ("changes" in step && step.changes) await documents.update({ id, ...step.changes }, "text");
  }

  /** Everything that the next sibling need not wait for. */
  async #finish(
    step: DocumentStep,
    body: Body | undefined,
    created: Promise<Copy & { text: string }> | undefined,
    parent: Parent | undefined,
  ): Promise<DocumentResult> {
    const { client, reasonFor, links, progress } = this.needs;
    const result = expectedOfDocument({ ...step, children: [] });
    if (step.action === "keep" && step.isOwn) {
      this.written.push({ step, id: step.id, via: "text", sent: step.isOwn, isEarlier: true });
    }
    try {
      await this.#prepare(step, parent);
      let document = await created;
      if (document) result.id = document.id;
      if (body && result.id && (!document || document.text === PLACEHOLDER)) {
        document = await updateText(client, result.id, body);
      }
      if (body && document) {
        this.warnings.push(...compareText({ ...step, body }, document.text));
        if (step.origin) links.add(step.origin, document);
        this.written.push({ step, id: document.id, via: "text", sent: body });
      }
    } catch (error) {
      result.reason = `${labelOf(step)}: ${await reasonFor(error)}`;
      result.status = "failed";
    }
    if (body) progress.document(this.place.name, step, result.status);

    if (result.id)
      return {
        ...result,
        children: await this.write(step.children, { id: result.id, away: step.away }),
      };
    progress.giveUp(this.place.name, step.children);
    const children = "body" in step ? skipAll(step.children, lacksParent(step)) : step.children;
    return { ...result, children: children.map(expectedOfDocument) };
  }
}
