import { setTimeout as sleep } from "node:timers/promises";
import type { DocumentAs, Format, OutlineClient } from "@outline-sync/outline-client";
import type { Progress } from "./progress.js";

/** So few are read one by one. */
const FEW_DOCUMENTS = 8;
const LISTING_LAG_SECONDS = 12;
/** Fewer documents are read one by one in less time than the lag. */
const WORTH_WAITING = 200;

/** Many documents come by the listing, once that shows the new collection. */
export async function readBack<F extends Format>(
  collectionId: string | undefined,
  ids: string[],
  format: F,
  { client, progress }: { client: OutlineClient; progress: Progress },
): Promise<Map<string, DocumentAs<F>>> {
  const found = new Map<string, DocumentAs<F>>();
  if (ids.length <= FEW_DOCUMENTS) return found;
  progress.phase("check", 0, ids.length);
  for (let tries = 0; ids.length > WORTH_WAITING && tries < LISTING_LAG_SECONDS; tries++) {
    if (await isListed(client, collectionId)) break;
    await sleep(1000);
  }
  for await (const document of client.documents.list({ collectionId }, format)) {
    progress.phase("check", found.set(document.id, document).size, ids.length);
  }
  return found;
}

const isListed = async (client: OutlineClient, collectionId: string | undefined) =>
  (await client.documents.page({ collectionId, limit: 1 }, "tree")).documents.length > 0;
