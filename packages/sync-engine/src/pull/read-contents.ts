import {
  InvalidReplyError,
  OutlineApiError,
  type TreeDocument,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import { groupBy } from "../paths.js";
import type { Session } from "../session.js";
import type { Place } from "../state.js";
import { type Content, contentOf, type Observation } from "./observation.js";

const FIRST_PAGE_SIZE = 20;
const PAGE_SIZE = 100;
/** One page of the listing takes about as long as this many single reads. */
const READS_PER_PAGE = 8;

export interface Recent {
  documents: Map<string, { place: Place; content: Content }>;
  cursor: string | undefined;
  total: number | undefined;
  /** False if an edit since the last pull may be missing. */
  isComplete: boolean;
}

/** The documents that changed since the last pull, newest first. */
export async function readRecent({ client, view, options }: Session): Promise<Recent> {
  const { state } = view;
  const since = options.full ? undefined : state.cursor;
  const recent: Recent = {
    documents: new Map(),
    cursor: undefined,
    total: undefined,
    isComplete: false,
  };
  const seen = new Set<string>();
  const isKnown = ({ id, updatedAt }: TreeDocument) =>
    state.documents.get(id)?.updatedAt === updatedAt;
  for (let offset = 0, limit = since ? FIRST_PAGE_SIZE : 1; ; offset += limit, limit = PAGE_SIZE) {
    const query = { sort: "updatedAt", direction: "DESC", offset, limit } as const;
    const { documents, total } = await client.documents.page(query, "tree");
    if (offset === 0) {
      recent.cursor = documents[0]?.updatedAt ?? since ?? new Date(0).toISOString();
      recent.total = total;
    }
    // Rows shifted between two pages, so one may have slipped through.
    if (!since || total !== recent.total || documents.some(({ id }) => seen.has(id))) return recent;
    for (const document of documents) {
      seen.add(document.id);
      if (isKnown(document)) continue;
      const { title, collectionId, parentDocumentId: parentId } = document;
      const place = { title, collectionId: collectionId ?? "", parentId };
      recent.documents.set(document.id, { place, content: contentOf(document) });
    }
    const last = documents.length === limit ? documents.at(-1) : undefined;
    const isOld =
      last && last.updatedAt <= since && (isKnown(last) || !state.documents.has(last.id));
    if (!last || isOld) return { ...recent, isComplete: true };
  }
}

/** Reads what the recent listing cannot vouch for: new documents, and collections it may omit. */
export async function readContents(session: Session, observation: Observation): Promise<void> {
  const { client, reporter } = session;
  const { state } = session.view;
  const { collections, places, contents } = observation;
  const isNeeded = ([id, { collectionId }]: [string, Place]) =>
    !contents.has(id) &&
    (!collections.get(collectionId)?.listed || !state.documents.get(id)?.updatedAt);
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
  const listed = new Set([...contents.keys()].map((id) => places.get(id)?.collectionId));
  await pMap(
    pages,
    async (query) => {
      // What a page fails to bring is read singly, where one bad document costs only itself.
      const page = await client.documents.page(query, "tree").catch(explain);
      for (const document of typeof page === "string" ? [] : page.documents) {
        // Up to 1.9.2, one collection's own listing has what the whole listing still leaves out.
        if (!query.collectionId) listed.add(document.collectionId ?? "");
        take(document);
      }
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
  const listsAll = observation.total === places.size;
  for (const [id, collection] of collections)
    collection.listed ||= listed.has(id) || (listsAll && sizes.has(id));
}

/** The message of a failure that concerns one call alone. Any other ends the job. */
function explain(error: unknown): string {
  if (error instanceof OutlineApiError || error instanceof InvalidReplyError) return error.message;
  throw error;
}
