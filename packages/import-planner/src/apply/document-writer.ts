import { flatten } from "@outline-sync/backup";
import type { ImportedCollection, NavigationNode } from "@outline-sync/outline-client";
import { compareText } from "../content/text-changes.js";
import { idStem, PLACEHOLDER } from "../plan/identity.js";
import { labelOf, lacksParent, skipAll } from "../plan/prepare-documents.js";
import type { Body, BuildStep, Copy, DocumentStep, MergeStep } from "../plan/types.js";
import { expectedOfDocument } from "../report.js";
import type { DocumentResult } from "../types.js";
import { keyIn } from "./import-in-bulk.js";
import type { Job, Written } from "./job.js";
import { type Families, familiesOf } from "./restore-order.js";
import { createDocument, looksOf, updateText } from "./write-document.js";

/** Writes one collection's documents: siblings one after another, families side by side. */
export class DocumentWriter {
  /** The collection as it should now stand. */
  readonly families: Families;
  /** Whether Outline refused a step, so that a rerun has something left to do. */
  hasFailures = false;
  readonly written: Written[] = [];
  readonly #taken: Set<string>;

  constructor(
    private readonly job: Job,
    private readonly collection: BuildStep | MergeStep,
    private readonly collectionId: string,
    tree: NavigationNode[],
    /** What the bulk import has already put in place. */
    private readonly imported?: ImportedCollection,
  ) {
    this.families = familiesOf(tree);
    this.#taken = new Set(flatten(tree).map(({ id }) => id));
  }

  async write(steps: DocumentStep[], parentId?: string): Promise<DocumentResult[]> {
    const siblings = this.families.get(parentId) ?? [];
    this.families.set(parentId, siblings);

    // Last to first, each before the one that follows it: Outline 1.0 has no `index`, and puts
    // a new document first, so this order suits every version.
    const results: Promise<DocumentResult>[] = [];
    let index = siblings.length;
    for (const step of steps.toReversed()) {
      const zipped = this.imported?.documents.get(keyIn(this.collection, step.sourceId));
      if (zipped) {
        results.unshift(this.#accept(step, zipped));
        results[0]?.catch(() => {});
        continue;
      }
      if ("id" in step && siblings.includes(step.id)) index = siblings.indexOf(step.id);
      const body = "body" in step ? this.job.links.body(step.body) : undefined;
      const isNew = body && step.action === "create";
      const created = isNew ? this.#create(step, body, parentId, index) : undefined;
      const result = this.#finish(step, body, created);
      // Promise.all reports it, once the loop has ended.
      result.catch(() => {});
      results.unshift(result);
      const document = await created?.catch(() => undefined);
      if (document) siblings.splice(index, 0, document.id);
    }
    return Promise.all(results);
  }

  async #accept(step: DocumentStep, { id }: Copy): Promise<DocumentResult> {
    this.written.push({ step, id, via: step.origin?.tree ? "tree" : "zipped-text" });
    this.job.advance(this.collection.name, step, "created");
    const result = expectedOfDocument({ ...step, children: [] });
    return { ...result, id, children: await this.write(step.children, id) };
  }

  #create(step: DocumentStep, body: Body, parentDocumentId: string | undefined, index: number) {
    const { collectionId } = this;
    const stem = idStem(collectionId, this.collection.key, step.sourceId);
    const place = { collectionId, parentDocumentId, index };
    const input = {
      ...place,
      ...looksOf(step.origin),
      stem,
      taken: this.#taken,
      title: step.title,
    };
    return createDocument(this.job.client, input, body);
  }

  /** Everything that the next sibling need not wait for. */
  async #finish(
    step: DocumentStep,
    body: Body | undefined,
    created: Promise<Copy & { text: string }> | undefined,
  ): Promise<DocumentResult> {
    const { job, collection } = this;
    const result = expectedOfDocument({ ...step, children: [] });
    if (step.action === "keep" && step.isOwn) {
      this.written.push({ step, id: step.id, via: "text", sent: step.isOwn });
    }
    if (body) {
      try {
        let document = await created;
        if (document) result.id = document.id;
        if (result.id && (!document || document.text === PLACEHOLDER)) {
          document = await updateText(job.client, result.id, body);
        }
        if (document) {
          job.warnings.push(...compareText({ ...step, body }, document.text));
          if (step.origin) job.links.add(step.origin, document);
          this.written.push({ step, id: document.id, via: "text", sent: body });
        }
      } catch (error) {
        result.reason = `${labelOf(step)}: ${await job.reasonFor(error)}`;
        result.status = "failed";
        this.hasFailures = true;
      }
      job.advance(collection.name, step, result.status);
    }

    if (result.id) return { ...result, children: await this.write(step.children, result.id) };
    job.giveUp(collection.name, step.children);
    const children = "body" in step ? skipAll(step.children, lacksParent(step)) : step.children;
    return { ...result, children: children.map(expectedOfDocument) };
  }
}
