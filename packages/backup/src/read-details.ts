import { flatten } from "@outline-sync/markdown";
import { attachmentIn } from "./attachment-files.js";
import type { CollectionFolder } from "./collection-folder.js";
import { checksumOf } from "./metadata.js";
import { readRecords } from "./read-records.js";
import { COLLECTION_FILE, type DocumentRecord, textFileOf } from "./records.js";
import type { BackupCollection, BackupDocument, DocumentContent } from "./types.js";

type ReadText = (filename: string, checksum: string) => Promise<DocumentContent>;

/** Adds to a collection, as its Markdown and metadata give it, what its records hold. */
export async function withDetails(
  plain: BackupCollection,
  folder: CollectionFolder,
  readText: ReadText,
): Promise<BackupCollection> {
  const { directory } = plain;
  const { collection, documents, faults } = await readRecords(folder);
  if (!collection && faults.size === 0) return plain;

  for (const document of flatten(plain.documents)) {
    const record = documents.get(document.id);
    if (record) Object.assign(document, detailsOf(record, document.content));
  }
  const unpublished: BackupDocument[] = [];
  // An earlier release listed a draft template twice.
  const ids = [...new Set(collection?.unpublished)];
  for (const record of ids.flatMap((id) => documents.get(id) ?? [])) {
    const { id, title, state, textChecksum } = record;
    const content: DocumentContent =
      state === "template"
        ? { type: "text", text: "", checksum: "match" }
        : await readText(textFileOf(id), textChecksum);
    const file = `${directory}/${textFileOf(id)}`;
    unpublished.push({ id, title, file, content, children: [], ...detailsOf(record, content) });
  }

  const records = [collection, ...documents.values()];
  const held = records.flatMap((record) => record?.attachments ?? []);
  const missing = [...new Set(records.flatMap((record) => record?.missingAttachments ?? []))];
  const damage = [...faults].map(([file, fault]) => `${directory}/${file} ${fault}.`).sort();
  const { attachments, missingAttachments, ...details } = collection ?? {};
  return {
    ...plain,
    // Without the record, nothing says that public links were allowed.
    ...(faults.has(COLLECTION_FILE) ? { sharing: false } : details),
    unpublished: nest(unpublished),
    attachments: [...new Map(held.map((it) => [it.id, it])).values()].map((record) =>
      attachmentIn(folder, directory, record),
    ),
    ...(missing.length > 0 && { missingAttachments: missing }),
    damage,
    warnings: [
      ...plain.warnings,
      ...damage.map((message) => ({ code: "damaged-record", message })),
      ...(collection?.unlisted ?? []).map((what) => ({
        code: "not-listed",
        message: `${directory} may lack these, which its last export could not list: ${what}.`,
      })),
    ],
  };
}

function detailsOf(record: DocumentRecord, content: DocumentContent) {
  const { id, title, textChecksum, attachments, missingAttachments, tree, ...details } = record;
  // The reader turns CRLF into LF, so a text that had its own can only be known by its entry.
  const isEdited =
    content.type === "text" &&
    checksumOf(content.text) !== textChecksum &&
    !(content.checksum === "match" && JSON.stringify(tree).includes("\\r"));
  return isEdited ? details : { ...details, tree };
}

function nest(documents: BackupDocument[]): BackupDocument[] {
  const byId = new Map(documents.map((document) => [document.id, document]));
  return documents.filter((document) => {
    const parent = byId.get(document.parentId ?? "");
    if (!parent || flatten([document]).includes(parent)) return true;
    parent.children.push(document);
    delete document.parentId;
    return false;
  });
}
