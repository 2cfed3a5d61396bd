import type {
  BackupAttachment,
  BackupCollection,
  BackupDocument,
  Warning,
} from "@outline-sync/backup";
import { spellTree } from "@outline-sync/backup";
import { fileName, isHidden } from "@outline-sync/markdown";
import { z } from "zod";
import { SourceRefusedError } from "../errors.js";
import { type FileTree, readText, type SourceFile, unreadable } from "../files/file-tree.js";
import type { Reading } from "../types.js";
import {
  type ExportedCollection,
  exportedCollection,
  exportedDocument,
  type Place,
  validate,
} from "./json-export-schema.js";

const METADATA_FILE = "metadata.json";
const EXPORT_VERSION = 1;
const MAX_COLLECTION_MB = 256;

/** Throws `SourceRefusedError` for an export of a later version. */
export async function isJsonExport({ files }: FileTree): Promise<boolean> {
  const file = files.find(({ path }) => path === METADATA_FILE);
  const json = file && (await readJson(file).catch(() => undefined));
  const version = z.object({ exportVersion: z.number() }).safeParse(json).data?.exportVersion;
  if (version === undefined || version <= EXPORT_VERSION) return version !== undefined;
  throw new SourceRefusedError(
    `${METADATA_FILE}: this is version ${version} of Outline's JSON export, and only version ${EXPORT_VERSION} can be read.`,
  );
}

/** Reads Outline's JSON export, which has one file for each collection. */
export async function readJsonExport(tree: FileTree, signal?: AbortSignal): Promise<Reading> {
  const byPath = new Map(tree.files.map((file) => [file.path.normalize(), file]));
  const attachments = new Map<string, BackupAttachment>();
  const collections: Reading["collections"] = [];
  const warnings: Warning[] = [];
  for (const file of tree.files) {
    signal?.throwIfAborted();
    if (!/^[^/]+\.json$/i.test(file.path) || file.path === METADATA_FILE) continue;
    try {
      const exported = validate(exportedCollection, await readJson(file));
      collections.push(collectionIn(exported, file.path));
      for (const [id, { key, name, contentType }] of Object.entries(exported.attachments)) {
        const stored = byPath.get(key.normalize());
        if (!stored) {
          const message = `${file.path}: the attachment ${key} is not in the export.`;
          warnings.push({ code: "attachment-missing", message });
          continue;
        }
        attachments.set(id, {
          id,
          name: name ?? fileName(key),
          contentType: contentType ?? "application/octet-stream",
          size: stored.size,
          open: stored.open,
        });
      }
    } catch (error) {
      // A collection's name may begin with a dot. Any other dot file is no collection.
      if (isHidden(file.path)) continue;
      const { reason } = unreadable(file.path, error);
      collections.push({ valid: false, directory: file.path, reason });
    }
  }
  return { collections, attachments: [...attachments.values()], warnings };
}

async function readJson(file: SourceFile): Promise<unknown> {
  const content = await readText(file, MAX_COLLECTION_MB);
  if (content.type !== "text") throw new Error(content.reason);
  return JSON.parse(content.text);
}

function collectionIn(exported: ExportedCollection, path: string): BackupCollection {
  const { data, documentStructure = [], permission, ...details } = exported.collection;
  const records = new Map(Object.entries(exported.documents));
  const placed = new Set<string>();
  const place = (places: Place[]): BackupDocument[] =>
    places.flatMap(({ id, title = "", children }) => {
      if (placed.has(id)) return place(children);
      placed.add(id);
      return { ...documentIn(records.get(id), title, path), id, children: place(children) };
    });

  const documents = place(documentStructure);
  const strays = place([...records.keys()].map((id) => ({ id, children: [] })));
  return {
    ...details,
    valid: true,
    directory: path,
    permission,
    expectedCount: undefined,
    description: data && spellTree(data),
    descriptionTree: data,
    documents: [...documents, ...strays],
    warnings: strays.map(({ file }) => ({
      code: "parent-missing",
      message: `${file} has no place in the hierarchy, so it goes to the top level.`,
    })),
  };
}

function documentIn(
  record: unknown,
  listedTitle: string,
  path: string,
): Omit<BackupDocument, "id" | "children"> {
  const labelOf = (title: string) => `${path} (${title || "Untitled"})`;
  const listed = { title: listedTitle, file: labelOf(listedTitle) };
  if (record === undefined) {
    return { ...listed, content: { type: "missing", reason: `${listed.file} is missing.` } };
  }
  try {
    const document = validate(exportedDocument, record);
    const { data, emoji, createdById, createdByName, createdByEmail, ...details } = document;
    return {
      ...details,
      icon: details.icon ?? emoji,
      createdBy:
        createdByName === undefined
          ? undefined
          : { id: createdById, name: createdByName, email: createdByEmail },
      tree: data,
      file: labelOf(details.title),
      content: {
        type: "text",
        text: spellTree(data),
        checksum: "match",
        isSafe: true,
      },
    };
  } catch (error) {
    return { ...listed, content: unreadable(listed.file, error) };
  }
}
