import { isPublishedIn } from "@outline-sync/backup";
import { isChangedByCreate } from "@outline-sync/markdown";
import {
  hasStatus,
  type OutlineClient,
  OutlineError,
  PLACEHOLDER,
  type TextDocument,
} from "@outline-sync/outline-client";
import type { Body, Origin } from "../plan/types.js";

/** The text, or `PLACEHOLDER` for one that only an update leaves alone. */
export function creatableText(body: Body): string {
  const whole = body.spelling ?? body.text;
  return isChangedByCreate(whole) ? PLACEHOLDER : whole;
}

/** What a create takes of the source's details. It refuses a date in the future. */
export function looksOf(origin: Origin | undefined) {
  const { icon, color, fullWidth, createdAt } = origin ?? {};
  const isPast = createdAt !== undefined && Date.parse(createdAt) < Date.now() - 60_000;
  return { icon, color, fullWidth, createdAt: isPast ? createdAt : undefined };
}

export interface NewDocument extends ReturnType<typeof looksOf> {
  /** See `idsFor`. */
  ids: string[];
  /** The ids that the collection held before this run. */
  taken: ReadonlySet<string>;
  title: string;
  collectionId: string;
  parentDocumentId: string | undefined;
  index: number;
}

export async function createDocument(
  client: OutlineClient,
  { ids, taken, ...input }: NewDocument,
  body: Body,
): Promise<TextDocument> {
  const text = creatableText(body);
  for (const id of ids) {
    if (taken.has(id)) continue;
    try {
      // For an id in use, this returns the document that has it.
      const document = await client.documents.create({ ...input, id, text }, "text");
      if (isPublishedIn(input.collectionId, document)) return document;
    } catch (error) {
      const isOutOfSight = hasStatus(error, 403, 404) && error.method === "documents.info";
      if (!isOutOfSight) throw error;
    }
  }
  throw new OutlineError("Outline did not publish the document under any of its ids.");
}

export const updateText = (client: OutlineClient, id: string, body: Body) =>
  client.documents.update({ id, text: body.spelling ?? body.text }, "text");
