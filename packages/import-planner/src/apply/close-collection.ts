import { flatten } from "@outline-sync/backup";
import {
  describeUnfinished,
  type OutlineClient,
  parseUnfinished,
  unlessRefused,
} from "@outline-sync/outline-client";
import type { LinkRewriter } from "../content/rewrite-links.js";
import type { BuildStep } from "../plan/types.js";
import { expectedOfCollection } from "../report/expected-results.js";
import type { CollectionResult, DocumentResult } from "../types.js";
import { withVerdict } from "../verdict/explain.js";
import type { Verdict } from "../verdict/judge.js";
import type { Connection } from "./connection.js";
import type { Placed } from "./place-collection.js";

type Needs = Connection & { links: LinkRewriter };

/** Carries out the verdict on a collection. Nowhere else is a replaced collection deleted. */
export async function closeCollection(
  placed: Placed,
  verdict: Verdict,
  needs: Needs,
): Promise<CollectionResult> {
  const { step, id, bulk, documents, unpublished, failure } = placed;
  const { name, status, discarded } = expectedOfCollection(step);
  const plain = {
    name,
    ...(id && { id }),
    status,
    documents,
    ...(discarded && { discarded }),
    ...(unpublished && { unpublished }),
  };
  const result = withVerdict(plain, step, verdict, failure);
  if (step.action === "merge" || !id) return result;
  if (verdict.fate === "remove") return remove(id, result, needs);
  if (verdict.fate === "finish") return finish(id, step, result, needs);

  // The description goes under the mark, for someone who accepts the collection as it is.
  if (step.details?.description && failure === undefined) {
    const description = `${describeUnfinished({ ...step, bulk })}\n\n${needs.links.text(step.details.description)}`;
    await needs.client.collections.update(id, { description }).catch(needs.reasonFor);
  }
  return result;
}

async function finish(
  id: string,
  step: BuildStep,
  result: CollectionResult,
  needs: Needs,
): Promise<CollectionResult> {
  const { client, reasonFor } = needs;
  const failed = async (what: string, error: unknown): Promise<CollectionResult> => ({
    ...result,
    status: "failed",
    reason: `The new collection is whole, but ${what} ${await reasonFor(error)}`,
    advice: ["Run the same import again to finish it."],
  });
  try {
    // Outline keeps the drafts of a deleted collection, so those that came back would be double.
    for (const draft of step.replacedDrafts ?? []) await client.documents.delete(draft);
    if (step.replaces) await deleteReplaced(step.replaces, client);
  } catch (error) {
    return failed("the old one is still there.", error);
  }
  // Last, so that a kill before this point leaves a collection that the next run knows as its own.
  return restoreDescription(id, step, needs).then(
    () => result,
    (error) => failed("it is still marked as unfinished.", error),
  );
}

/** Its draft templates would outlive it, and Outline 1.9.2 would then show them to the whole workspace. */
async function deleteReplaced(collectionId: string, client: OutlineClient): Promise<void> {
  const templates = (await unlessRefused(client.templates.list({ collectionId }))) ?? [];
  for (const { id } of templates.filter(({ publishedAt }) => !publishedAt)) {
    await client.templates.delete(id);
  }
  await client.collections.delete(collectionId);
}

async function restoreDescription(
  id: string,
  { details }: BuildStep,
  { client, links }: { client: OutlineClient; links: LinkRewriter },
): Promise<void> {
  const { description = "", descriptionTree } = details ?? {};
  if (descriptionTree) {
    const now = await client.collections.update(id, { data: links.tree(descriptionTree) });
    if (!parseUnfinished(now.description)) return;
  }
  await client.collections.update(id, { description: links.text(description) });
}

async function remove(
  id: string,
  result: CollectionResult,
  { client, reasonFor, links }: Needs,
): Promise<CollectionResult> {
  try {
    await client.collections.delete(id);
  } catch (error) {
    return {
      ...result,
      reason: `${result.reason} The new collection could not be removed. ${await reasonFor(error)}`,
    };
  }
  links.forget([id, ...flatten(result.documents).flatMap((it) => it.id ?? [])]);
  const { id: _, unpublished, ...rest } = result;
  return {
    ...rest,
    reason: `${result.reason} The new collection was removed.`,
    documents: result.documents.map(asRemoved),
    ...(unpublished && { unpublished: unpublished.map(asRemoved) }),
  };
}

const asRemoved = ({ id: _, ...document }: DocumentResult): DocumentResult => ({
  ...document,
  ...(document.status !== "failed" && { status: "skipped", reason: "Its collection was removed." }),
  children: document.children.map(asRemoved),
});
