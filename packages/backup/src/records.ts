import { extname } from "node:path";
import { decodeText } from "@outline-sync/markdown";
import type { ContentNode } from "@outline-sync/outline-client";
import { z } from "zod";
import { BackupError } from "./errors.js";
import { checksumOf } from "./metadata.js";

/** Inside a collection's folder: all that the Markdown and its metadata do not hold. */
export const DETAILS_FOLDER = "_outline-sync";
export const COLLECTION_FILE = `${DETAILS_FOLDER}/collection.json`;
/** From the backup's folder: a collection's folder for what belongs to no collection. */
export const UNFILED_FOLDER = `${DETAILS_FOLDER}/unfiled`;

export const recordFileOf = (id: string) => `${DETAILS_FOLDER}/documents/${stemOf(id)}.json`;
/** The Markdown of a draft or an archived document, where an earlier reader cannot publish it. */
export const textFileOf = (id: string) => `${DETAILS_FOLDER}/documents/${stemOf(id)}.md`;

export function attachmentFileOf({ id, name }: { id: string; name: string }): string {
  const extension = /^\.[a-z\d]{1,10}$/.exec(extname(name).toLowerCase())?.[0] ?? "";
  return `${DETAILS_FOLDER}/attachments/${stemOf(id)}${extension}`;
}

const stemOf = (id: string) => (/^[\w-]{1,64}$/.test(id) ? id : checksumOf(id));

const text = z.string().optional();
const tree = z.custom<ContentNode>(
  (value) => typeof value === "object" && value !== null && "type" in value,
  "not a document tree",
);
const person = z.object({ id: text, name: z.string(), email: text });
const permission = z.enum(["read", "read_write", "admin"]);

const attachment = z.object({
  id: z.string(),
  name: z.string(),
  contentType: z.string(),
  size: z.number(),
  checksum: z.string(),
});
export type AttachmentRecord = z.infer<typeof attachment>;

const files = z.object({
  attachments: z.array(attachment).optional(),
  /** Ids that the content refers to, and that Outline did not hand out. */
  missingAttachments: z.array(z.string()).optional(),
});
export type FileRecords = z.infer<typeof files>;

const comment = z.object({
  id: z.string(),
  parentId: text,
  tree,
  author: person.optional(),
  createdAt: z.string(),
  resolvedAt: text,
  resolvedBy: person.optional(),
});

export const documentRecord = files.extend({
  id: z.string(),
  title: z.string(),
  state: z.enum(["published", "draft", "archived", "template"]),
  /** Of the Markdown that Outline made of `tree`. Any other Markdown was edited by hand. */
  textChecksum: z.string(),
  tree,
  urlId: z.string(),
  icon: text,
  color: text,
  fullWidth: z.boolean(),
  insightsEnabled: z.literal(false).optional(),
  createdAt: z.string(),
  updatedAt: z.string(),
  publishedAt: text,
  archivedAt: text,
  createdBy: person.optional(),
  updatedBy: person.optional(),
  parentId: text,
  comments: z.array(comment).optional(),
});
export type DocumentRecord = z.infer<typeof documentRecord>;

const mentionedGroup = z.object({
  id: z.string(),
  name: z.string(),
  description: text,
  disableMentions: z.boolean().optional(),
});

export const collectionRecord = files.extend({
  address: z.string(),
  workspaceId: text,
  urlId: text,
  description: text,
  descriptionTree: tree.optional(),
  icon: text,
  color: text,
  sort: z.object({ field: z.string(), direction: z.string() }).optional(),
  sharing: z.boolean().optional(),
  commenting: z.boolean().nullish(),
  templateManagement: text,
  index: text,
  createdAt: text,
  archivedAt: text,
  isClosed: z.boolean().optional(),
  emoji: z.array(z.object({ id: z.string(), name: z.string(), attachmentId: text })).optional(),
  mentionedGroups: z.array(mentionedGroup).optional(),
  /** Ids of the attachments that Outline has, and that the export could not fetch. */
  unfetched: z.array(z.string()).optional(),
  /** What the export could not list, in words. The folder may hold an earlier state of it. */
  unlisted: z.array(z.string()).optional(),
  members: z.array(person.extend({ permission })).optional(),
  groups: z.array(z.object({ id: text, name: z.string(), permission })).optional(),
  isUnfinished: z.boolean().optional(),
  replaces: text,
  /** Ids of its drafts, archived documents and templates. */
  unpublished: z.array(z.string()),
});
export type CollectionRecord = z.infer<typeof collectionRecord>;

const FIRST_KEYS = ["id", "title", "name", "type", "state"];

function inKeyOrder(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const fields = value as Record<string, unknown>;
  const first = FIRST_KEYS.filter((key) => Object.hasOwn(fields, key));
  const keys = new Set([...first, ...Object.keys(fields).sort()]);
  return Object.fromEntries([...keys].map((key) => [key, fields[key]]));
}

/** The same text for equal values, whatever the order of their keys. */
export const canonicalJson = (value: unknown) => JSON.stringify(value, inKeyOrder) ?? "";

/** A record carries its own checksum, so that a change to it touches no other file. */
export function encodeRecord(record: object): string {
  const sealed = { ...record, checksum: checksumOf(canonicalJson(record)) };
  return `${JSON.stringify(sealed, inKeyOrder, "\t")}\n`;
}

const sealed = z.looseObject({ checksum: z.string() });

export function decodeRecord<T>(bytes: Buffer, schema: z.ZodType<T>): T {
  const json: unknown = JSON.parse(decodeText(bytes, "the file").text);
  const { checksum, ...record } = sealed.safeParse(json).data ?? {};
  if (checksum !== checksumOf(canonicalJson(record))) {
    throw new BackupError("it does not match its checksum");
  }
  const parsed = schema.safeParse(record);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new BackupError([z.core.toDotPath(issue?.path ?? []), issue?.message].join(": "));
}
