import { createHash } from "node:crypto";
import { win32 } from "node:path";
import { foldName } from "@outline-sync/markdown";
import { z } from "zod";
import { BackupError } from "./errors.js";

export const METADATA_FILE = "_collection_metadata.json";

/** Raised only for a change that would make an earlier reader restore the wrong thing. */
const FORMAT_VERSION = 2;

const NEWER = "it was written by a newer outline-sync; upgrade to read it";

/**
 * The lowest version that is safe for a folder, and why. A reader of version 1 would publish an
 * archived collection, and make whoever restores someone else's private one a member of it.
 */
export function formatOf(folder: { archivedAt?: unknown; isClosed?: unknown }) {
  const requires = [
    ...(folder.archivedAt ? (["archived"] as const) : []),
    ...(folder.isClosed ? (["closed"] as const) : []),
  ];
  return requires.length > 0 ? { format_version: FORMAT_VERSION, requires } : { format_version: 1 };
}

const MAX_DEPTH = 200;

/** A document's record. Older tools wrote numbers for ids, and left fields out. */
export interface Entry {
  id?: string | null | undefined;
  title?: string | null | undefined;
  filename?: string | null | undefined;
  parent_id?: string | null | undefined;
  checksum?: string | null | undefined;
  children?: Entry[] | null | undefined;
}

const id = z.union([z.string(), z.number().transform(String)]).nullish();

const entry: z.ZodType<Entry> = z.object({
  id,
  title: z.string().nullish(),
  filename: z.string().nullish(),
  parent_id: id,
  checksum: z.string().nullish(),
  children: z.array(z.lazy(() => entry)).nullish(),
});

const metadata = z.object({
  format_version: z.number().max(FORMAT_VERSION, NEWER).optional(),
  /** What a reader must know of to restore the folder. Version 2 always names something. */
  requires: z.array(z.enum(["archived", "closed"], NEWER)).optional(),
  id,
  name: z.string().nullish(),
  directory: z.string().nullish(),
  permission: z.enum(["read", "read_write", "admin", "private"]).nullish(),
  expected_count: z.number().int().nonnegative().nullish(),
  documents: z.array(entry),
});

export type Metadata = z.infer<typeof metadata>;

export function parseMetadata(json: string): Metadata {
  const value: unknown = JSON.parse(json);
  checkNesting(value);
  const parsed = metadata.safeParse(value);
  if (parsed.data?.format_version === FORMAT_VERSION && !parsed.data.requires) {
    throw new BackupError(`format_version: ${NEWER}`);
  }
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new BackupError([z.core.toDotPath(issue?.path ?? []), issue?.message].join(": "));
}

export function checkHierarchyDepth(levels: number): void {
  if (levels > MAX_DEPTH) throw new BackupError(`documents nest deeper than ${MAX_DEPTH} levels`);
}

/** Level by level, because the schema recurses and would run out of stack. */
function checkNesting(value: unknown): void {
  const listIn = (holder: unknown, key: string): unknown[] => {
    const list: unknown = Object(holder)[key];
    return Array.isArray(list) ? list : [];
  };
  let level = listIn(value, "documents");
  for (let depth = 1; level.length > 0; depth++) {
    checkHierarchyDepth(depth);
    level = level.flatMap((node) => listIn(node, "children"));
  }
}

/** Whether the folder has another name than the one it was written under. */
export const wasRenamed = (metadata: Metadata, directory: string) =>
  foldName(win32.basename(metadata.directory || directory)) !== foldName(directory);

export const checksumOf = (content: string | Uint8Array) =>
  createHash("sha256").update(content).digest("hex");
