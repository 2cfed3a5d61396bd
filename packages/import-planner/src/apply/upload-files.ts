import type { BackupAttachment } from "@outline-sync/backup";
import { OutlineError } from "@outline-sync/outline-client";
import { keyOf } from "../plan/identity.js";
import { checksumOf } from "../plan/read-target.js";
import type { ImportPlan } from "../plan/types.js";
import type { Job } from "./job.js";

/** So few do not call for a job of their own, unless the documents go in bulk too. */
const FEW_FILES = 10;

/** Names the list that Outline keeps of this source's files. It is the same on a rerun. */
export const filesKeyOf = (plan: ImportPlan) => keyOf("files", plan.sourceKey);

/** Uploads the attachments that the plan refers to. One that fails is a warning and a failure. */
export async function uploadAttachments(plan: ImportPlan, job: Job): Promise<void> {
  const { client, links } = job;
  const fail = (file: BackupAttachment, reason: string) => {
    const message = `The attachment "${file.name}" is not restored. ${reason}`;
    job.warnings.push({ code: "attachment-failed", message });
    job.lostFiles.add(file.id);
  };

  // Read once beforehand, so that one damaged file does not fail a zip of hundreds.
  const files: BackupAttachment[] = [];
  for (const file of plan.attachments) {
    job.phase("attachments", 0, plan.attachments.length);
    await checksumOf(file.open()).then(
      () => files.push(file),
      (error: unknown) => fail(file, error instanceof Error ? error.message : String(error)),
    );
  }

  if (plan.bulkFiles && files.length > (plan.way.kind === "bulk" ? 0 : FEW_FILES)) {
    const zipped = files.map((file) => ({ ...file, key: file.id, open: () => file.open() }));
    const key = filesKeyOf(plan);
    const stored = await client.imports.uploadFiles(key, zipped).catch(async (error) => {
      await job.reasonFor(error);
      return client.imports.storedFiles(key, zipped);
    });
    for (const [id, copy] of stored) links.files.set(id, copy);
  }
  for (const [index, file] of files.entries()) {
    const { id, name, contentType, size } = file;
    try {
      const open = () => file.open();
      const input = { name, contentType, size, open };
      if (!links.files.has(id)) links.files.set(id, (await client.attachments.upload(input)).id);
    } catch (error) {
      if (!(error instanceof OutlineError)) throw error;
      fail(file, await job.reasonFor(error));
    }
    job.phase("attachments", index + 1, files.length);
  }
}
