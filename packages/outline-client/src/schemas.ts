import type { ContentNode } from "@outline-sync/markdown";
import { z } from "zod";

/** Checked by hand, in place: trees are most of a listing, and zod would copy every node. */
function isContentNode(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const { type, text, marks, content } = value as Record<string, unknown>;
  return (
    typeof type === "string" &&
    (text === undefined || typeof text === "string") &&
    (marks === undefined || (Array.isArray(marks) && marks.every(isContentNode))) &&
    (content === undefined || (Array.isArray(content) && content.every(isContentNode)))
  );
}

export const contentNode = z.custom<ContentNode>(isContentNode, "not a document tree");

const optionalText = z.string().nullable().default(null);

const user = z.object({ id: z.string(), name: z.string(), email: z.string().nullish() });

export const authInfo = z.object({
  user: user.extend({ role: z.string() }),
  team: z.object({ id: z.string(), name: z.string() }),
});
export type AuthInfo = z.infer<typeof authInfo>;

export const collection = z.object({
  id: z.string(),
  name: z.string(),
  url: z.string(),
  urlId: z.string(),
  description: optionalText,
  icon: optionalText,
  color: optionalText,
  sort: z.object({ field: z.string(), direction: z.string() }).nullish(),
  /** What every member of the workspace may do. `null` is a private collection. */
  permission: z.enum(["read", "read_write", "admin"]).nullable(),
  sharing: z.boolean().optional(),
  /** `null` follows the workspace's setting. */
  commenting: z.boolean().nullish(),
  /** The least access that lets someone manage its templates. Outline 1.5 lacks it. */
  templateManagement: z.string().nullish(),
  /** Its place in the sidebar. Collections are ordered by the bytes of this. */
  index: z.string().nullish(),
  createdAt: z.string(),
  updatedAt: z.string(),
  archivedAt: optionalText,
  deletedAt: optionalText,
});
export type Collection = z.infer<typeof collection>;

/** A document's place in its collection. Array order is sibling order. */
export interface NavigationNode {
  id: string;
  title: string;
  url: string;
  children: NavigationNode[];
}

export const navigationNode: z.ZodType<NavigationNode> = z.object({
  id: z.string(),
  title: z.string(),
  url: z.string(),
  children: z.array(z.lazy(() => navigationNode)),
});

export const documentInfo = z.object({
  id: z.string(),
  title: z.string(),
  url: z.string(),
  urlId: z.string(),
  icon: optionalText,
  color: optionalText,
  fullWidth: z.boolean().default(false),
  /** Whether readers are shown who has viewed it. */
  insightsEnabled: z.boolean().optional(),
  collectionId: optionalText,
  parentDocumentId: optionalText,
  /** Grows by itself shortly after a write, so a higher one does not prove an edit. */
  revision: z.number(),
  createdAt: z.string(),
  createdBy: user.nullish(),
  updatedAt: z.string(),
  updatedBy: user.nullish(),
  publishedAt: optionalText,
  archivedAt: optionalText,
  deletedAt: optionalText,
  /** Only a server that keeps templates among its documents has this field. */
  template: z.boolean().optional(),
});
export type DocumentInfo = z.infer<typeof documentInfo>;

export const isDocument = ({ template }: DocumentInfo) => !template;

export const textDocument = documentInfo.extend({ text: z.string() });
/** A document with its content as Outline's own Markdown. */
export type TextDocument = z.infer<typeof textDocument>;

export const treeDocument = documentInfo.extend({ data: contentNode });
/** A document with its content as Outline stores it. */
export type TreeDocument = z.infer<typeof treeDocument>;

export const success = z.object({ ok: z.literal(true) });

export const dataOf = <T>(schema: z.ZodType<T>) =>
  z.object({ data: schema }).transform((reply) => reply.data);
