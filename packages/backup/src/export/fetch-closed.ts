import { isDeepStrictEqual } from "node:util";
import { flatten } from "@outline-sync/markdown";
import type { ClosedDocument } from "../closed.js";
import { checksumOf } from "../metadata.js";
import { markdownOf } from "../spell.js";
import type { Fetched, Fetching } from "./fetch-collection.js";
import { documentRecordOf } from "./to-records.js";

/**
 * A closed collection's documents, as Outline's export gives them. That has no comments, drafts,
 * archive or templates, so those stay as an export by a member may have left them.
 */
export async function fetchClosed(documents: ClosedDocument[], job: Fetching) {
  const { previous, personOf, onDocument } = job;
  const read = async ({ children, ...row }: ClosedDocument): Promise<Fetched> => {
    const before = previous.documents.get(row.id);
    const kept = isDeepStrictEqual(row.data, before?.tree) ? previous.texts.get(row.id) : undefined;
    const text = kept ?? markdownOf(row.data);
    const { createdById: id, createdByName: name } = row;
    const createdBy = id && name ? { id, name } : undefined;
    const record = await documentRecordOf({ ...row, createdBy }, "published", text, personOf);
    onDocument(record);
    return {
      id: row.id,
      title: row.title,
      text,
      record: { ...record, comments: before?.comments, insightsEnabled: before?.insightsEnabled },
      children: await Promise.all(children.map(read)),
    };
  };
  const placed = new Set(flatten(documents).map(({ id }) => id));
  const unpublished = [...previous.documents.values()].flatMap((record): Fetched[] => {
    const { id, title, state } = record;
    if (state === "published" || placed.has(id)) return [];
    const text = previous.texts.get(id) ?? (state === "template" ? "" : markdownOf(record.tree));
    return [
      { id, title, text, record: { ...record, textChecksum: checksumOf(text) }, children: [] },
    ];
  });
  return { roots: await Promise.all(documents.map(read)), unpublished, isWhole: true };
}
