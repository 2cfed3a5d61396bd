import {
  groupBy,
  InvalidReplyError,
  OutlineApiError,
  type OutlineClient,
  type TreeDocument,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import type { Reporter } from "../../report/reporter.js";
import type { Place, State } from "../../state/state.js";
import { contentOf, type Observation } from "./observation.js";

const PAGE_SIZE = 100;
/** One page of the listing takes about as long as this many single reads. */
const READS_PER_PAGE = 8;

/** Reads what the recent changes cannot vouch for: new documents, and collections they may omit. */
export async function readContents(
  client: OutlineClient,
  known: State["documents"],
  observation: Observation,
  reporter: Pick<Reporter, "progress">,
): Promise<void> {
  const { collections, places, contents } = observation;
  const isNeeded = ([id, { collectionId }]: [string, Place]) =>
    !contents.has(id) && (!collections.get(collectionId)?.listed || !known.get(id)?.updatedAt);
  const needed = new Map([...places].filter(isNeeded));
  const advance = reporter.progress("pull", "reading", needed.size);
  const take = (document: TreeDocument) => {
    if (!needed.delete(document.id)) return;
    contents.set(document.id, contentOf(document));
    advance();
  };

  const sizes = groupBy(places.values(), ({ collectionId }) => collectionId);
  const pagesOf = (size: number, collectionId?: string) =>
    Array.from({ length: Math.ceil(size / PAGE_SIZE) }, (_, page) => ({
      collectionId,
      offset: page * PAGE_SIZE,
    }));
  const byCollection = [...groupBy(needed.values(), ({ collectionId }) => collectionId)].flatMap(
    ([id, wanted]) => {
      const pages = pagesOf(sizes.get(id)?.length ?? 0, id);
      return !collections.get(id)?.listed || wanted.length > pages.length * READS_PER_PAGE
        ? pages
        : [];
    },
  );
  const whole = pagesOf(observation.total ?? 0);
  const pages = whole.length > 0 && whole.length < byCollection.length ? whole : byCollection;
  await pMap(
    pages,
    async (query) => {
      // What a page fails to bring is read singly, where one bad document costs only itself.
      const page = await client.documents.page(query, "tree").catch(explain);
      for (const document of typeof page === "string" ? [] : page.documents) take(document);
    },
    { concurrency: 4 },
  );
  await pMap(
    [...needed.keys()],
    async (id) => {
      const document = await client.documents.get(id, "tree").catch(explain);
      if (typeof document === "string") observation.failures.set(id, document);
      else take(document);
    },
    { concurrency: 4 },
  );
}

/** The message of a failure that concerns one call alone. Any other ends the job. */
function explain(error: unknown): string {
  if (error instanceof OutlineApiError || error instanceof InvalidReplyError) return error.message;
  throw error;
}
