import { setTimeout as sleep } from "node:timers/promises";
import {
  type DocumentAs,
  type Format,
  hasStatus,
  type OutlineClient,
} from "@outline-sync/outline-client";
import { isGarbled, mendTree, staleLinks, treeDifference } from "../content/bulk-trees.js";
import { safeSpelling } from "../content/safe-spelling.js";
import { compareText } from "../content/text-changes.js";
import { labelOf } from "../plan/prepare-documents.js";
import type { Job, Written } from "./job.js";
import { restoreComments } from "./restore-comments.js";
import { updateText } from "./write-document.js";

const SIDE_BY_SIDE = 8;
const LISTING_LAG_SECONDS = 12;
/** Fewer documents are read one by one in less time than the lag. */
const WORTH_WAITING = 200;

/**
 * Once every document has its id: points links at the new copies, checks what the bulk importer
 * stored, and adds comments. Returns false if a rerun has something left to do.
 */
export async function finishDocuments(
  collectionId: string | undefined,
  written: Written[],
  job: Job,
): Promise<boolean> {
  const { client, links, warnings } = job;
  const idsOf = (via: Written["via"]) => written.filter((it) => it.via === via).map(({ id }) => id);
  const trees = await readBack(job, collectionId, idsOf("tree"), "tree");
  const texts = await readBack(job, collectionId, idsOf("zipped-text"), "text");

  const finishTree = async ({ id, step }: Written) => {
    const source = step.origin?.tree;
    const found = trees.get(id) ?? (await client.documents.get(id, "tree"));
    if (!source) return found.data;
    const stored = await mendTree(client, id, { source, stored: found.data }, links);
    const difference = treeDifference(source, stored, links);
    const message = `${labelOf(step)}: Outline's importer did not keep ${difference}.`;
    if (difference) warnings.push({ code: "tree-changed", message });
    for (const href of new Set(staleLinks(stored, links))) {
      const message = `${labelOf(step)}: its link to ${href} could not be changed to ${links.href(href)}.`;
      warnings.push({ code: "link-unchanged", message });
    }
    if (isGarbled(source, stored)) {
      job.hasLosses = true;
      const message = `${labelOf(step)}: Outline lost some of its words. The backup still has the whole text.`;
      warnings.push({ code: "words-lost", message });
    }
    return stored;
  };

  const finishText = async ({ id, step, via, sent }: Written) => {
    const mayLink = /\/(doc|collection)\/|mention:/.test(sent?.text ?? "");
    if (via === "text" && (!mayLink || !sent || links.text(sent.text) === sent.text)) return;
    let { text } = texts.get(id) ?? (await client.documents.get(id, "text"));
    const body = "body" in step ? links.body(step.body) : undefined;
    const moved = links.text(text);
    // Without a body, an earlier run wrote it, and someone may have edited it since.
    const update = body ?? { text: moved, spelling: safeSpelling(moved) };
    if (moved !== text) ({ text } = await updateText(client, id, update));
    if (body && via === "zipped-text") warnings.push(...compareText({ ...step, body }, text));
  };

  let isWhole = true;
  const attempt = async <T>(code: string, what: string, work: () => Promise<T>) => {
    try {
      return await work();
    } catch (error) {
      warnings.push({ code, message: `${what} ${await job.reasonFor(error)}` });
      // Outline would refuse the same comment again, so that leaves nothing to finish.
      if (code !== "comments-failed" || !hasStatus(error, 400, 403, 404)) isWhole = false;
      else job.hasLosses = true;
      return undefined;
    }
  };
  const queue = written.values();
  const work = async () => {
    for (const item of queue) {
      const label = labelOf(item.step);
      const stored = await attempt(
        "links-failed",
        `${label}: its links are not mended.`,
        async () => (item.via === "tree" ? finishTree(item) : void (await finishText(item))),
      );
      // Without its tree, the comments would get other ids than a rerun gives them.
      if (item.step.action === "update" || (item.via === "tree" && !stored)) continue;
      await attempt("comments-failed", `${label}: not all its comments are restored.`, () =>
        restoreComments(item, stored, job),
      );
    }
  };
  await Promise.all(Array.from({ length: SIDE_BY_SIDE }, work));
  return isWhole;
}

/** Many documents come by the listing, once that shows the new collection. */
async function readBack<F extends Format>(
  job: Job,
  collectionId: string | undefined,
  ids: string[],
  format: F,
): Promise<Map<string, DocumentAs<F>>> {
  const found = new Map<string, DocumentAs<F>>();
  if (ids.length <= SIDE_BY_SIDE) return found;
  job.phase("check", 0, ids.length);
  for (let tries = 0; ids.length > WORTH_WAITING && tries < LISTING_LAG_SECONDS; tries++) {
    if (await isListed(job.client, collectionId)) break;
    await sleep(1000);
  }
  for await (const document of job.client.documents.list({ collectionId }, format)) {
    job.phase("check", found.set(document.id, document).size, ids.length);
  }
  return found;
}

const isListed = async (client: OutlineClient, collectionId: string | undefined) =>
  (await client.documents.page({ collectionId, limit: 1 }, "tree")).documents.length > 0;
