import type { ContentNode } from "@outline-sync/markdown";
import { z } from "zod";

/** Outline writes `null` where the model leaves a field out. */
const optional = <T extends z.ZodType>(type: T) =>
  type.nullish().transform((value) => value ?? undefined);

const attrs = z.record(z.string(), z.unknown()).exactOptional();

const contentNode: z.ZodType<ContentNode> = z.object({
  type: z.string(),
  text: z.string().exactOptional(),
  attrs,
  marks: z.array(z.object({ type: z.string(), attrs })).exactOptional(),
  content: z.array(z.lazy(() => contentNode)).exactOptional(),
});

export interface Place {
  id: string;
  title?: string | undefined;
  children: Place[];
}

const place: z.ZodType<Place> = z.object({
  id: z.string(),
  title: z.string().optional(),
  children: z.array(z.lazy(() => place)).default([]),
});

const text = optional(z.string());

export const exportedDocument = z.object({
  urlId: text,
  title: z.string(),
  icon: text,
  emoji: text,
  color: text,
  data: contentNode,
  createdById: text,
  createdByName: text,
  createdByEmail: text,
  createdAt: text,
  updatedAt: text,
  publishedAt: text,
  fullWidth: optional(z.boolean()),
});

export const exportedCollection = z.object({
  collection: z.object({
    id: z.string(),
    urlId: text,
    name: z.string(),
    data: optional(contentNode),
    icon: text,
    color: text,
    sort: optional(z.object({ field: z.string(), direction: z.string() })),
    sharing: optional(z.boolean()),
    createdAt: text,
    permission: z.enum(["read", "read_write", "admin"]).nullish(),
    documentStructure: optional(z.array(place)),
  }),
  // Checked one by one, so that a bad document does not cost its collection.
  documents: z.record(z.string(), z.unknown()),
  attachments: z
    .record(z.string(), z.object({ name: text, contentType: text, key: z.string() }))
    .default({}),
});

export type ExportedCollection = z.infer<typeof exportedCollection>;

/** Like `parse`, with an error of one line. */
export function validate<T>(schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new Error([z.core.toDotPath(issue?.path ?? []), issue?.message].filter(Boolean).join(": "));
}
