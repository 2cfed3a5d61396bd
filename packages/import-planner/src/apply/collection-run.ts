import { flatten } from "@outline-sync/backup";
import { hasStatus, type ImportedCollection } from "@outline-sync/outline-client";
import { describeUnfinished, parseUnfinished } from "../plan/identity.js";
import { mergeUnpublished } from "../plan/match-documents.js";
import { filesOf } from "../plan/plan-files.js";
import { leave } from "../plan/plan-import.js";
import { labelOf } from "../plan/prepare-documents.js";
import type { BuildStep, MergeStep } from "../plan/types.js";
import { expectedOfCollection } from "../report.js";
import type { CollectionResult } from "../types.js";
import { DocumentWriter } from "./document-writer.js";
import { finishDocuments } from "./finish-documents.js";
import type { Job } from "./job.js";
import { type Families, familiesOf, restoreOrder } from "./restore-order.js";
import { UnpublishedWriter } from "./unpublished-writer.js";

/** One collection on its way through the stages of an import. A failure ends it for the rest. */
export class CollectionRun {
  result: CollectionResult;
  /** From then on it may be the only copy, which nothing may remove. */
  isClosing = false;
  #id: string | undefined;
  #isWhole = true;
  #hasFailed = false;
  #wanted: Families = new Map();
  #writers: [DocumentWriter, UnpublishedWriter] | undefined;

  constructor(
    readonly step: BuildStep | MergeStep,
    private readonly job: Job,
  ) {
    this.result = expectedOfCollection(leave("fail", step, ""));
  }

  /** Creates what the bulk import, if there was one, has not. */
  async place(imported: ImportedCollection | { reason: string } | undefined): Promise<void> {
    const { step, job } = this;
    if (imported && "reason" in imported) return this.#fail(imported.reason);
    try {
      const id = imported?.id ?? (await this.#open());
      this.#id = id;
      const tree = await job.client.collections.tree(id);
      const writer = new DocumentWriter(job, step, id, tree, imported);
      const documents = await writer.write(step.documents);
      const others = new UnpublishedWriter(job, { ...step, collectionId: id });
      const unpublished = step.unpublished && { unpublished: await others.write(step.unpublished) };
      this.result = { ...expectedOfCollection(step), id, documents, ...unpublished };
      this.#writers = [writer, others];
      // A merge leaves the order of what was there alone.
      this.#wanted = step.action === "merge" ? writer.families : familiesOf(documents);
      const lacksFiles =
        job.lostFiles.size > 0 && filesOf(step).some((it) => job.lostFiles.has(it));
      this.#isWhole = !writer.hasFailures && !others.hasFailures;
      // No rerun can put a file into a tree, so it only stops what must be whole.
      if (lacksFiles && step.action === "build" && (step.replaces || job.plan.atomic)) {
        this.#isWhole = false;
      }
      if (job.plan.atomic && !this.#isWhole) await this.close();
    } catch (error) {
      await this.#fail(await job.reasonFor(error));
    }
  }

  /** Links, comments, the archive and the members. */
  finish(): Promise<void> {
    return this.#stage(async (id) => {
      const { job, step } = this;
      const written = (this.#writers ?? []).flatMap((writer) => writer.written);
      if (!(await finishDocuments(id, written, job)))
        [this.#isWhole, job.hasLosses] = [false, true];
      for (const each of this.#writers?.[1].toArchive ?? [])
        await job.client.documents.archive(each);
      for (const grant of step.action === "build" ? (step.grants ?? []) : []) {
        const add = grant.type === "user" ? "addMember" : "addGroup";
        await job.client.people[add](id, grant.id, grant.permission).catch((error) => {
          if (!hasStatus(error, 400, 403, 404)) throw error;
          const message = `"${step.name}": the access of ${grant.name} is not restored. ${error.message}`;
          job.warnings.push({ code: "member-failed", message });
        });
      }
    });
  }

  /** Holds the results to Outline's own tree, and restores the order. */
  order(): Promise<void> {
    return this.#stage(async (id) => {
      const actual = familiesOf(await this.job.client.collections.tree(id));
      for (const document of flatten(this.result.documents)) {
        if (!document.id || actual.has(document.id)) continue;
        document.status = "failed";
        document.reason = `${labelOf(document)} was written, but is not in the collection now.`;
        this.#isWhole = false;
      }
      if (this.job.plan.order) await restoreOrder(this.job, id, actual, this.#wanted);
    });
  }

  close(): Promise<void> {
    return this.#stage(async (id) => {
      const { step, job } = this;
      if (step.action === "merge") return;
      const { collections } = job.client;
      if (!this.#isWhole) {
        if (job.plan.atomic) return this.#fail("It could not be finished.");
        const reason = "It is not complete. Run the same import again to finish it.";
        if (step.replaces) return this.#fail(`${reason} Until then the old collection stays.`);
        this.result.reason = reason;
        return;
      }
      this.isClosing = true;
      try {
        if (step.replaces) {
          await this.#trashRestoredDrafts(step.replaces);
          await collections.delete(step.replaces);
        }
      } catch (error) {
        const reason = await job.reasonFor(error);
        return this.#fail(`The new collection is whole, but the old one is still there. ${reason}`);
      }
      // Last, so that a kill before this point leaves a collection that the next run knows as its own.
      const { description = "", descriptionTree } = step.details ?? {};
      if (descriptionTree) {
        const now = await collections.update(id, { data: job.links.tree(descriptionTree) });
        if (!parseUnfinished(now.description)) return;
      }
      await collections.update(id, { description: job.links.text(description) });
    });
  }

  /** Outline keeps the drafts of a deleted collection, so those that came back would be double. */
  async #trashRestoredDrafts(oldId: string): Promise<void> {
    const { client } = this.job;
    const drafts = (this.step.unpublished ?? []).filter(({ origin }) => origin?.state === "draft");
    if (drafts.length === 0) return;
    const old = (await client.inventory.drafts(oldId)).map(
      ({ id, title, url }) => ({ id, title, url, state: "draft" }) as const,
    );
    for (const step of mergeUnpublished(drafts, old)) {
      if (step.action === "keep") await client.documents.delete(step.id);
    }
  }

  async #open(): Promise<string> {
    const { step, job } = this;
    if (step.action === "merge") return step.id;
    if (step.resumes) return step.resumes;
    const { name, permission, details = {} } = step;
    const { icon, color, sort, sharing } = details;
    const description = describeUnfinished({ ...step, bulk: false });
    const input = { name, permission, description, icon, color, sort, sharing };
    const made = await job.client.collections.create(input);
    job.links.add(details, made);
    return made.id;
  }

  async #stage(work: (id: string) => Promise<void>): Promise<void> {
    try {
      if (this.#id && !this.#hasFailed) await work(this.#id);
    } catch (error) {
      await this.#fail(await this.job.reasonFor(error));
    }
  }

  async #fail(reason: string): Promise<void> {
    const { step, job } = this;
    const openId = this.#id;
    this.#hasFailed = true;
    job.giveUp(step.name, [...step.documents, ...(step.unpublished ?? [])]);
    this.result = { ...this.result, status: "failed", reason };
    if (!job.plan.atomic || step.action !== "build" || !openId || this.isClosing) return;
    try {
      await job.client.collections.delete(openId);
    } catch (error) {
      this.result.reason = `${reason} It could not be removed. ${await job.reasonFor(error)}`;
      return;
    }
    this.#id = undefined;
    job.links.forget([openId, ...flatten(this.result.documents).flatMap(({ id }) => id ?? [])]);
    delete this.result.id;
    this.result.reason = `${reason} It was removed.`;
    for (const document of flatten([
      ...this.result.documents,
      ...(this.result.unpublished ?? []),
    ])) {
      delete document.id;
      if (document.status === "failed") continue;
      Object.assign(document, { status: "skipped", reason: "Its collection was removed." });
    }
  }
}
