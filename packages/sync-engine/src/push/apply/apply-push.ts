import type { OutlineClient } from "@outline-sync/outline-client";
import type { WorkingCopy } from "../../working-copy/working-copy.js";
import { NotQuiet } from "../note-error.js";
import type { PushPlan } from "../plan/steps.js";
import { FileJournal } from "../settle/journal.js";
import { settlePush } from "../settle/settle-push.js";
import { Acceptance } from "../write/acceptance.js";
import { BulkImporter } from "../write/bulk-importer.js";
import { collectionWriter, type Permission } from "../write/write-collections.js";
import { documentWriter } from "../write/write-documents.js";
import { fileWriter } from "../write/write-files.js";
import { OutlineTextWriter } from "../write/write-texts.js";
import type { PushWriter } from "./push-writer.js";
import { type StepOptions, takeSteps } from "./take-steps.js";

/** A key moves its typist's view within 0.3 s. */
const KEY_TRAVEL_SECONDS = 1;

export interface WriteOptions {
  client: OutlineClient;
  copy: WorkingCopy;
  defaultPermission: Permission;
  newId(): string;
}

/** Carries out a plan, and advances the vault by what Outline accepted, however far that was. */
export async function applyPush(
  plan: PushPlan,
  steps: StepOptions,
  { client, copy, defaultPermission, newId }: WriteOptions,
): Promise<void> {
  const { view, reporter, references, room } = steps;
  const journal = new FileJournal(view.vault);
  const importer = new BulkImporter(client, view.vault, reporter, newId);
  const acceptance = new Acceptance({ view, journal, references, reporter });
  const writer: PushWriter = {
    journal,
    collections: collectionWriter(client.collections, importer, defaultPermission),
    documents: documentWriter(client),
    texts: new OutlineTextWriter({ client, view, journal, importer, acceptance }),
    files: fileWriter(client.attachments, importer, view.vault),
    turns: {
      putOff(_path, verdict) {
        throw new NotQuiet(verdict);
      },
      letKeysArrive: () => room.pause(KEY_TRAVEL_SECONDS).then(() => true),
    },
  };
  try {
    await takeSteps(plan, writer, steps);
  } finally {
    await settlePush(copy);
  }
  await importer.tidy(copy.view.state);
}
