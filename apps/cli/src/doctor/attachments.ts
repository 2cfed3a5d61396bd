import { buffer } from "node:stream/consumers";
import { attachmentIdsIn } from "@outline-sync/backup";
import {
  hasStatus,
  MissingScopeError,
  type OutlineClient,
  OutlineError,
} from "@outline-sync/outline-client";
import { type Finding, fine, problem, warning } from "./findings.js";
import { addScopes } from "./scopes.js";

const SAMPLE = Buffer.from("Written by outline-sync doctor, and removed again.\n");
/** A document may refer to files that are gone. */
const FILES_TO_TRY = 5;
const CHECK_STORAGE = "Check that this machine reaches Outline's file storage.";

interface Trial {
  client: OutlineClient;
  /** The same client with no signal, so that Ctrl-C leaves no file behind. */
  lasting: OutlineClient;
  mayUpload: boolean;
}

/** Moves real bytes, since the storage can fail while every call to the API works. */
export async function checkAttachments(trial: Trial): Promise<Finding[]> {
  const { client, mayUpload } = trial;
  const canTidy = mayUpload && (await client.capabilities.hasScope("attachments.delete"));
  if (canTidy) return sendAndFetch(trial);
  const untried = "No upload was tried, since this key may not delete the file afterwards.";
  const fetched = await fetchExisting(client).catch((error) => failure("download", error));
  return mayUpload ? [fetched, fine("files", untried)] : [fetched];
}

async function sendAndFetch({ client, lasting }: Trial): Promise<Finding[]> {
  const made: string[] = [];
  const findings: Finding[] = [];
  let step: Step = "upload";
  try {
    const { id } = await client.attachments.upload({
      name: "outline-sync-doctor.txt",
      contentType: "text/plain",
      size: SAMPLE.length,
      async *open() {
        yield SAMPLE;
      },
      onCreated: (id) => made.push(id),
    });
    step = "download";
    const bytes = await client.attachments.download(id, ({ chunks }) => buffer(chunks));
    findings.push(
      bytes.equals(SAMPLE)
        ? fine("files", "A test file went up and came back.")
        : problem("files", "A test file came back with other bytes.", CHECK_STORAGE),
    );
  } catch (error) {
    findings.push(failure(step, error));
  } finally {
    for (const id of made) {
      await lasting.attachments.delete(id).catch((error: unknown) => {
        if (!(error instanceof OutlineError)) throw error;
        const advice = "No document shows it. To remove it, call attachments.delete with that id.";
        findings.push(warning("files", `The test file ${id} is left. ${error.message}`, advice));
      });
    }
  }
  return findings;
}

async function fetchExisting(client: OutlineClient): Promise<Finding> {
  const { documents } = await client.documents.page(
    { sort: "updatedAt", direction: "DESC" },
    "tree",
  );
  const trees = documents.map(({ data }) => data);
  for (const id of attachmentIdsIn(trees, client.address).slice(0, FILES_TO_TRY)) {
    try {
      await client.attachments.download(id, ({ chunks }) => chunks[Symbol.asyncIterator]().next());
      return fine("files", "An attachment can be downloaded.");
    } catch (error) {
      if (!hasStatus(error, 400, 403, 404)) throw error;
    }
  }
  const message = "No download was tried, since no recent document has an attachment to fetch.";
  if (await client.capabilities.mayDownload()) return fine("files", message);
  const advice = "Check that the key has the scope attachments.redirect. The scope read lacks it.";
  return warning("files", message, advice);
}

type Step = "upload" | "download";

function failure(step: Step, error: unknown): Finding {
  if (!(error instanceof OutlineError)) throw error;
  const effect = `Attachments cannot be ${step}ed`;
  return error instanceof MissingScopeError
    ? problem("scopes", `${effect}: ${error.detail}.`, addScopes([error.scope]))
    : problem("files", `${effect}. ${error.message}`, CHECK_STORAGE);
}
