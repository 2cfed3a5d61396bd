import { z } from "zod";
import type { Documents } from "../documents.js";
import { groupBy } from "../group-by.js";
import type { Staged } from "./staging.js";

export interface Placed {
  id: string;
  title: string;
  url: string;
  icon?: string | null | undefined;
  children: Placed[];
}
export const placed: z.ZodType<Placed> = z.object({
  id: z.string(),
  title: z.string(),
  url: z.string(),
  icon: z.string().nullish(),
  children: z.array(z.lazy(() => placed)),
});

export type Pairs = Map<Staged, Placed>;

/** Finds what the importer made of each document: by title, and among namesakes by date and then by order. */
export async function pairDocuments(
  api: Documents,
  documents: Staged[],
  siblings: Placed[],
  pairs: Pairs = new Map(),
): Promise<Pairs> {
  const free = groupBy(siblings, ({ title }) => title.trim());
  for (const [title, namesakes] of free) {
    if (namesakes.length === 1) continue;
    const dated = await Promise.all(
      namesakes.map(async (node) => ({ node, ...(await api.get(node.id, "tree")) })),
    );
    dated.sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt));
    free.set(
      title,
      dated.map(({ node }) => node),
    );
  }
  for (const staged of documents.toSorted((a, b) => a.createdAt - b.createdAt)) {
    const found =
      free.get(staged.title.trim())?.shift() ?? free.get(staged.document.title.trim())?.shift();
    if (found) await pairDocuments(api, staged.children, found.children, pairs.set(staged, found));
  }
  return pairs;
}
