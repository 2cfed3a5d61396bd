import { hasStatus, OutlineError } from "@outline-sync/outline-client";
import { compareText } from "../content/text-changes.js";
import { idStem, idsFrom, PLACEHOLDER } from "../plan/identity.js";
import { labelOf, lacksParent, skipAll } from "../plan/prepare-documents.js";
import type { DocumentStep } from "../plan/types.js";
import { expectedOfDocument } from "../report.js";
import type { DocumentResult } from "../types.js";
import type { Job, Written } from "./job.js";
import { creatableText, looksOf, updateText } from "./write-document.js";

type CreateStep = Extract<DocumentStep, { action: "create" }>;

/** Writes drafts, archived documents and templates, which the bulk importer would publish. */
export class UnpublishedWriter {
  readonly written: Written[] = [];
  /** Outline archives a document with its descendants, and then takes no comment on them. */
  readonly toArchive: string[] = [];
  hasFailures = false;

  constructor(
    private readonly job: Job,
    private readonly place: { name: string; key: string; collectionId?: string | undefined },
  ) {}

  async write(steps: DocumentStep[], parent?: Written): Promise<DocumentResult[]> {
    const results: DocumentResult[] = [];
    for (const step of steps) results.push(await this.#writeOne(step, parent));
    return results;
  }

  async #writeOne(step: DocumentStep, parent: Written | undefined): Promise<DocumentResult> {
    if (step.action !== "create") return expectedOfDocument(step);
    const { job } = this;
    const result = expectedOfDocument(step);
    try {
      const written = await this.#create(step, parent);
      job.advance(this.place.name, step, "created");
      return { ...result, id: written.id, children: await this.write(step.children, written) };
    } catch (error) {
      const reason = `${labelOf(step)}: ${await job.reasonFor(error)}`;
      this.hasFailures = true;
      job.advance(this.place.name, step, "failed");
      job.giveUp(this.place.name, step.children);
      const children = skipAll(step.children, lacksParent(step)).map(expectedOfDocument);
      return { ...result, status: "failed", reason, children };
    }
  }

  async #create(step: CreateStep, parent: Written | undefined): Promise<Written> {
    const { client, links, warnings, plan } = this.job;
    const { collectionId, key } = this.place;
    const { title, origin } = step;
    const ids = idsFrom(idStem(collectionId ?? plan.userId, key, step.sourceId));

    if (origin?.state === "template" && origin.tree) {
      const { createdAt: _, ...looks } = looksOf(origin);
      const input = { ...looks, title, collectionId, data: links.tree(origin.tree) };
      const publish = wasPublished(step);
      for (const id of ids) {
        const made = await client.templates.create({ ...input, id, publish }).catch((error) => {
          if (!hasStatus(error, 403, 404) || error.method !== "templates.info") throw error;
        });
        if (made && !made.deletedAt) return { step, id, via: "tree" };
      }
    }

    const publish = isArchived(step);
    const body = links.body(step.body);
    // Nothing can be made under a draft.
    const above = parent ? isArchived(parent.step) && parent.id : links.idOf(origin?.parentId);
    for (const id of ids) {
      const place = { id, collectionId, parentDocumentId: above || undefined, publish };
      const input = { ...place, ...looksOf(origin), title, text: creatableText(body) };
      let document =
        (await client.documents.find(id, "text")) ?? (await client.documents.create(input, "text"));
      if (document.deletedAt) continue;
      if (document.text === PLACEHOLDER) document = await updateText(client, id, body);
      if (origin) links.add(origin, document);
      const written: Written = { step, id, via: "text", sent: body };
      if (document.archivedAt) return written;
      warnings.push(...compareText({ ...step, body }, document.text));
      this.written.push(written);
      if (publish && !(parent && above)) this.toArchive.push(id);
      return written;
    }
    throw new OutlineError("Outline did not take the document under any of its ids.");
  }
}

/** A source that tells dates, and none of publishing, means that it never was. */
const wasPublished = ({ origin }: DocumentStep) => !origin?.createdAt || !!origin.publishedAt;

const isArchived = (step: DocumentStep) => step.origin?.state === "archived" && wasPublished(step);
