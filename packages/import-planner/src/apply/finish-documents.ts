import type { Warning } from "@outline-sync/backup";
import type { ContentNode } from "@outline-sync/outline-client";
import pMap from "p-map";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { labelOf } from "../plan/prepare-documents.js";
import type { Connection } from "./connection.js";
import { finishText, finishTree, finishZippedText } from "./finish-content.js";
import type { Progress } from "./progress.js";
import { readBack } from "./read-back.js";
import { restoreComments } from "./restore-comments.js";
import type { Written } from "./written.js";

const SIDE_BY_SIDE = 8;

/**
 * Once every document has its id: points links at the new copies, checks what the bulk importer
 * stored, and adds comments.
 */
export async function finishDocuments(
  collectionId: string | undefined,
  written: Written[],
  needs: Connection & { links: LinkRewriter; progress: Progress },
): Promise<Warning[]> {
  const idsOf = (via: Written["via"]) => written.filter((it) => it.via === via).map(({ id }) => id);
  const trees = await readBack(collectionId, idsOf("tree"), "tree", needs);
  const texts = await readBack(collectionId, idsOf("zipped-text"), "text", needs);

  const finishContent = async (
    item: Written,
  ): Promise<{ stored?: ContentNode; warnings: Warning[] }> => {
    if (item.via === "tree") return finishTree(item, trees.get(item.id)?.data, needs);
    if (item.via === "text") return { warnings: await finishText(item, needs) };
    return { warnings: await finishZippedText(item, texts.get(item.id)?.text, needs) };
  };

  const finish = async (item: Written): Promise<Warning[]> => {
    const failed = async (code: string, what: string, error: unknown) => [
      { code, message: `${labelOf(item.step)}: ${what} ${await needs.reasonFor(error)}` },
    ];
    const { stored, warnings } = await finishContent(item).catch(async (error) => ({
      stored: undefined,
      warnings: await failed("links-failed", "its links may still point at the old wiki.", error),
    }));
    if (item.step.origin?.insightsEnabled === false) {
      await needs.client.documents
        .update({ id: item.id, insightsEnabled: false }, "text")
        .catch(async (error) => {
          warnings.push(
            ...(await failed("setting-failed", "its readers are shown who has viewed it.", error)),
          );
        });
    }
    // Without its tree, the comments would get other ids than a rerun gives them.
    if (item.step.action === "update" || (item.via === "tree" && !stored)) return warnings;
    try {
      await restoreComments(item, stored, needs);
      return warnings;
    } catch (error) {
      return [
        ...warnings,
        ...(await failed("comments-failed", "not all its comments are restored.", error)),
      ];
    }
  };
  return (await pMap(written, finish, { concurrency: SIDE_BY_SIDE })).flat();
}
