import type { BackupAttachment, Warning } from "@outline-sync/backup";
import { checksumOfStream } from "@outline-sync/backup";
import { OutlineError } from "@outline-sync/outline-client";
import { keyOf } from "../plan/identity.js";
import type { ImportPlan } from "../plan/types.js";
import { messageOf } from "../sources/errors.js";
import type { Connection } from "./connection.js";
import type { Progress } from "./progress.js";

/** So few do not call for a job of their own, unless the documents go in bulk too. */
const FEW_FILES = 10;

/** Names the list that Outline keeps of this source's files. It is the same on a rerun. */
export const filesKeyOf = ({ sourceKey }: Pick<ImportPlan, "sourceKey">) =>
  keyOf("files", sourceKey);

/** By the source's ids: the ids of the copies, and a warning for each file that has none. */
export interface Uploads {
  copies: Map<string, string>;
  failures: Map<string, Warning>;
}

/** Uploads the attachments that the plan refers to. */
export async function uploadFiles(
  plan: Pick<ImportPlan, "attachments" | "bulkFiles" | "way" | "sourceKey">,
  { client, reasonFor, progress }: Connection & { progress: Progress },
): Promise<Uploads> {
  const { copies, failures }: Uploads = { copies: new Map(), failures: new Map() };
  const fail = (file: BackupAttachment, reason: string) => {
    const message = `The attachment "${file.name}" is not restored. ${reason}`;
    failures.set(file.id, { code: "attachment-failed", message });
  };

  // Read once beforehand, so that one damaged file does not fail a zip of hundreds.
  const files: BackupAttachment[] = [];
  for (const file of plan.attachments) {
    progress.phase("attachments", 0, plan.attachments.length);
    await checksumOfStream(file.open()).then(
      () => files.push(file),
      (error: unknown) => fail(file, messageOf(error)),
    );
  }

  if (plan.bulkFiles && files.length > (plan.way.kind === "bulk" ? 0 : FEW_FILES)) {
    const zipped = files.map((file) => ({ ...file, key: file.id, open: () => file.open() }));
    const key = filesKeyOf(plan);
    const stored = await client.imports.uploadFiles(key, zipped).catch(async (error) => {
      await reasonFor(error);
      return client.imports.storedFiles(key, zipped);
    });
    for (const [id, copy] of stored) copies.set(id, copy);
  }
  for (const [index, file] of files.entries()) {
    const { id, name, contentType, size } = file;
    try {
      const open = () => file.open();
      const input = { name, contentType, size, open };
      if (!copies.has(id)) copies.set(id, (await client.attachments.upload(input)).id);
    } catch (error) {
      if (!(error instanceof OutlineError)) throw error;
      fail(file, await reasonFor(error));
    }
    progress.phase("attachments", index + 1, files.length);
  }
  return { copies, failures };
}
