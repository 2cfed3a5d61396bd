import type { Warning } from "@outline-sync/backup";
import {
  type ContentNode,
  hasStatus,
  idInLineage,
  isKin,
  lineagesOf,
  OutlineError,
  PLACEHOLDER,
  unlessRefused,
} from "@outline-sync/outline-client";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { spellTemplate } from "../content/spell-for-outline.js";
import { compareText } from "../content/text-changes.js";
import { treeDifference } from "../content/tree-changes.js";
import { idsFor } from "../plan/identity.js";
import { labelOf } from "../plan/prepare-documents.js";
import { type CreateStep, lacksParent, skipAll } from "../plan/steps.js";
import type { DocumentStep } from "../plan/types.js";
import { expectedOfDocument } from "../report/expected-results.js";
import type { DocumentResult } from "../types.js";
import { checkEarlierText } from "../verdict/check-earlier-text.js";
import { checkTreeContent } from "../verdict/check-tree-content.js";
import type { Connection } from "./connection.js";
import { mendDraft } from "./mend-draft.js";
import type { Progress } from "./progress.js";
import { creatableText, looksOf, updateText } from "./write-document.js";
import type { Writing, Written } from "./written.js";

interface Place {
  name: string;
  key: string;
  collectionId?: string;
  /** What the new ids derive from: the collection's id, or without one the key's owner's. */
  scope: string;
  /** An earlier run began the collection. */
  isResumed: boolean;
}

type Needs = Connection & { links: LinkRewriter; progress: Progress };

/**
 * Writes drafts, archived documents and templates, which the bulk importer would publish, and adds
 * the copies to `links`. `toArchive` is for later: an archived document takes no comment.
 */
export async function writeUnpublished(
  steps: DocumentStep[],
  place: Place,
  needs: Needs,
): Promise<Writing & { toArchive: string[] }> {
  const writer = new UnpublishedWriter(place, needs);
  const results = await writer.write(steps);
  const { written, warnings, toArchive } = writer;
  return { results, written, warnings, toArchive };
}

class UnpublishedWriter {
  readonly written: Written[] = [];
  readonly warnings: Warning[] = [];
  readonly toArchive: string[] = [];

  constructor(
    private readonly place: Place,
    private readonly needs: Needs,
  ) {}

  async write(steps: DocumentStep[], parent?: Written): Promise<DocumentResult[]> {
    const results: DocumentResult[] = [];
    for (const step of steps) results.push(await this.#writeOne(step, parent));
    return results;
  }

  async #writeOne(step: DocumentStep, parent: Written | undefined): Promise<DocumentResult> {
    const { reasonFor, progress } = this.needs;
    if (step.action !== "create")
      return mendDraft(step, this.place, {
        ...this.needs,
        written: this.written,
        warnings: this.warnings,
      });
    const { name, scope, key } = this.place;
    const result = expectedOfDocument(step);
    const ids = idsFor(step, scope, key);
    try {
      const tree = step.origin?.state === "template" ? step.origin.tree : undefined;
      const template =
        tree &&
        (await (wasPublished(step)
          ? this.#createTemplate(step, tree, ids)
          : this.#createDraftTemplate(step, tree)));
      const written = template ?? (await this.#createDocument(step, ids, parent));
      progress.document(name, step, "created");
      return { ...result, id: written.id, children: await this.write(step.children, written) };
    } catch (error) {
      const reason = `${labelOf(step)}: ${await reasonFor(error)}`;
      progress.document(name, step, "failed");
      progress.giveUp(name, step.children);
      const children = skipAll(step.children, lacksParent(step)).map(expectedOfDocument);
      return { ...result, status: "failed", reason, children };
    }
  }

  async #createTemplate(
    step: CreateStep,
    tree: ContentNode,
    ids: string[],
  ): Promise<Written | undefined> {
    const { title, origin } = step;
    const { client, links } = this.needs;
    const { collectionId } = this.place;
    const { createdAt: _, ...looks } = looksOf(origin);
    const data = links.tree(tree);
    const input = { ...looks, title, collectionId, data, text: spellTemplate(data) };
    const publish = wasPublished(step);
    for (const id of ids) {
      const made = await client.templates.create({ ...input, id, publish }).catch((error) => {
        if (!hasStatus(error, 403, 404) || !error.method.endsWith(".info")) throw error;
      });
      if (!made || made.deletedAt) continue;
      if (step.names?.id && (made.collectionId ?? undefined) !== collectionId) continue;
      this.warnings.push(...checkTreeContent(step, { source: tree, stored: made.data }, links));
      const difference = treeDifference(tree, made.data, links);
      const message = `${labelOf(step)}: Outline did not keep ${difference} in this template.`;
      if (difference) this.warnings.push({ code: "tree-changed", message });
      return { step, id, via: "tree" };
    }
    return undefined;
  }

  /** It carries its lineage, since like any draft it outlives its collection, and must then be known. */
  async #createDraftTemplate(step: CreateStep, tree: ContentNode): Promise<Written | undefined> {
    const { client } = this.needs;
    const { collectionId, scope, key } = this.place;
    const origin = step.origin ?? {};
    const tell = (code: string, what: string) => {
      const message = `${labelOf(step)}: the draft template "${step.title}" ${what}`;
      this.warnings.push({ code, message });
    };
    const drafts = (await unlessRefused(client.inventory.drafts())) ?? [];
    const stray = [...drafts, ...(await client.templates.list())].find(
      (it) => !it.publishedAt && !it.collectionId && isKin(origin, it),
    );
    if (stray && collectionId) {
      tell("draft-unfiled", "has outlived its collection, and stays without one.");
      return { step, id: stray.id, via: "tree" };
    }

    const [lineage] = lineagesOf(origin);
    const named = { ...step, names: { id: lineage && idInLineage(lineage, 0) } };
    const ids = idsFor(named, scope, key);
    if (await client.templates.keepsDrafts()) return this.#createTemplate(named, tree, ids);
    const text = spellTemplate(tree);
    if (text === undefined) throw new OutlineError("It is too large to be restored as a draft.");
    tell(
      "template-as-draft",
      "comes back as a plain draft, since this Outline shows every template to others.",
    );
    return this.#createDocument({ ...named, body: { text } }, ids, undefined);
  }

  async #createDocument(
    step: CreateStep,
    ids: string[],
    parent: Written | undefined,
  ): Promise<Written> {
    const { client, links } = this.needs;
    const { collectionId, isResumed } = this.place;
    const { title, origin } = step;
    const publish = isArchived(step);
    const body = links.body(step.body);
    // Nothing can be made under a draft.
    const above = parent ? isArchived(parent.step) && parent.id : links.idOf(origin?.parentId);
    for (const id of ids) {
      const place = { id, collectionId, parentDocumentId: above || undefined, publish };
      const input = { ...place, ...looksOf(origin), title, text: creatableText(body) };
      const found = await client.documents.find(id, "text").catch((error) => {
        if (!hasStatus(error, 403)) throw error;
        return "hidden" as const;
      });
      // The ids of a lineage are the same in every collection.
      const isOther =
        step.names?.id &&
        found !== "hidden" &&
        found &&
        (found.collectionId ?? undefined) !== collectionId;
      if (found === "hidden" || isOther) continue;
      let document = found ?? (await client.documents.create(input, "text"));
      if (document.deletedAt) continue;
      // Outside an unfinished collection, what a document says by now is its owner's affair.
      const check = found && isResumed ? checkEarlierText(step, found.text) : undefined;
      const needsText =
        document.text === PLACEHOLDER || (check?.isRewritable && !document.archivedAt);
      if (needsText) document = await updateText(client, id, body);
      if (origin) links.add(origin, document);

      const { text } = document;
      const isEarlier = !!found && !needsText;
      const written: Written = {
        step,
        id,
        via: "text",
        sent: isEarlier ? { text } : body,
        isEarlier,
      };
      this.warnings.push(
        ...(isEarlier ? (check?.warnings ?? []) : compareText({ ...step, body }, text)),
      );
      this.written.push(written);
      // Outline archives a document with its descendants.
      if (publish && !document.archivedAt && !(parent && above)) this.toArchive.push(id);
      return written;
    }
    throw new OutlineError("Outline did not take the document under any of its ids.");
  }
}

/** A source that tells dates, and none of publishing, means that it never was. */
const wasPublished = ({ origin }: DocumentStep) => !origin?.createdAt || !!origin.publishedAt;

const isArchived = (step: DocumentStep) => step.origin?.state === "archived" && wasPublished(step);
