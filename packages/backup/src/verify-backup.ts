import { flatten } from "@outline-sync/markdown";
import { faultOf } from "./attachment-files.js";
import { METADATA_FILE } from "./metadata.js";
import { readBackup } from "./read-backup.js";
import { verifyRevisions } from "./revisions/history.js";
import type {
  Backup,
  BackupDocument,
  VerifiedCollection,
  VerifiedDocument,
  VerifyOptions,
  VerifyReport,
  Warning,
} from "./types.js";

/**
 * Checks a backup's metadata, counts, records and checksums. It needs no connection to Outline.
 *
 * @example
 * const { ok } = await verifyBackup({ source: "outline_export" });
 */
export async function verifyBackup(options: VerifyOptions): Promise<VerifyReport> {
  const started = performance.now();
  const report = await verifyFiles(await readBackup(options.source, options.signal), options);
  return { ...report, durationMs: Math.round(performance.now() - started) };
}

export async function verifyFiles(
  backup: Backup,
  options: Omit<VerifyOptions, "source">,
): Promise<Omit<VerifyReport, "durationMs">> {
  const collections: VerifiedCollection[] = [];
  for (const collection of [...backup.collections, backup.unfiledFolder]) {
    if (!collection) continue;
    collections.push(withUnfetched(await verifyCollection(collection, options.signal), collection));
  }
  const revisions = await verifyRevisions(backup.path, options.signal);
  const named = collections.slice(0, backup.collections.length);
  const files = (kind: "ok" | "failed") =>
    collections.reduce((sum, { attachments }) => sum + attachments[kind], 0);
  const documents = collections.flatMap((collection) => flatten(collection.documents));

  const total = documents.length;
  let done = 0;
  options.onEvent?.({ type: "start", collections: collections.length, total });
  for (const { name, documents } of collections) {
    options.onEvent?.({ type: "collection", name });
    for (const { title } of flatten(documents)) {
      options.onEvent?.({ type: "document", collection: name, title, done: ++done, total });
    }
  }

  return {
    source: backup.path,
    collections,
    counts: {
      collections: { ok: count(named, "ok"), failed: count(collections, "failed") },
      documents: {
        ok: count(documents, "ok"),
        unchecked: count(documents, "unchecked"),
        failed: count(documents, "failed"),
      },
      attachments: { ok: files("ok"), failed: files("failed") },
      ...(revisions.ok + revisions.faults.length > 0 && {
        revisions: { ok: revisions.ok, failed: revisions.faults.length },
      }),
    },
    warnings: [
      ...backup.warnings,
      ...backup.collections.flatMap((c) => (c.valid ? c.warnings : [])),
      ...[...backup.collections, backup.unfiledFolder].flatMap(missingFiles),
      ...revisions.faults.map((message) => ({ code: "damaged-revision", message })),
    ],
    ok: count(collections, "failed") + revisions.faults.length === 0,
  };
}

/** Files that are as they were written make no whole backup, if the export could not fetch all. */
function withUnfetched(
  result: VerifiedCollection,
  collection: Backup["collections"][number],
): VerifiedCollection {
  const ids = (collection.valid && collection.unfetched) || [];
  if (ids.length === 0) return result;
  const lacks = `The export could not fetch ${ids.length} of its attachments (${ids.join(", ")}). Export again.`;
  return {
    ...result,
    status: "failed",
    reason: result.reason ? `${result.reason} ${lacks}` : lacks,
    attachments: { ...result.attachments, failed: result.attachments.failed + ids.length },
  };
}

function missingFiles(collection: Backup["unfiledFolder"]): Warning[] {
  if (!collection?.valid) return [];
  const { directory, missingAttachments = [], unfetched = [] } = collection;
  const ids = missingAttachments.filter((id) => !unfetched.includes(id));
  const message = `${directory} lacks ${ids.length} of the attachments that it refers to, which Outline did not hand out (${ids.join(", ")}).`;
  return ids.length > 0 ? [{ code: "attachment-missing", message }] : [];
}

export async function verifyCollection(
  collection: Backup["collections"][number],
  signal?: AbortSignal,
): Promise<VerifiedCollection> {
  const { directory } = collection;
  const attachments = { ok: 0, failed: 0 };
  if (!collection.valid) {
    const { reason } = collection;
    return { name: directory, directory, status: "failed", reason, documents: [], attachments };
  }
  const { name, expectedCount, unpublished = [] } = collection;
  const documents = [...collection.documents, ...unpublished].map(verifyDocument);
  const listed = flatten(collection.documents).length;
  const all = flatten(documents);
  const failed = count(all, "failed");
  const reasons = [...(collection.damage ?? [])];
  if (expectedCount !== undefined && expectedCount !== listed) {
    reasons.push(
      `${directory}/${METADATA_FILE} expects ${expectedCount} documents and lists ${listed}.`,
    );
  } else if (failed > 0) reasons.push(`${failed} of ${all.length} documents did not pass.`);
  for (const attachment of collection.attachments ?? []) {
    const fault = await faultOf(attachment, signal);
    attachments[fault ? "failed" : "ok"]++;
    if (fault) reasons.push(fault);
  }
  const result = { name, directory, documents, attachments };
  return reasons.length > 0
    ? { ...result, status: "failed", reason: reasons.join(" ") }
    : { ...result, status: "ok" };
}

function verifyDocument({ title, file, content, children }: BackupDocument): VerifiedDocument {
  const document = { title, file, children: children.map(verifyDocument) };
  if (content.type !== "text") return { ...document, status: "failed", reason: content.reason };
  if (content.checksum === "mismatch") {
    return { ...document, status: "failed", reason: `${file} does not match its checksum.` };
  }
  return { ...document, status: content.checksum === "match" ? "ok" : "unchecked" };
}

const count = <Status>(items: { status: Status }[], status: NoInfer<Status>) =>
  items.filter((item) => item.status === status).length;
