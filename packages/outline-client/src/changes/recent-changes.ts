import { createHash } from "node:crypto";
import { Documents } from "../documents.js";
import { InvalidReplyError, OutlineApiError } from "../errors.js";
import { type DocumentStatus, Inventory } from "../inventory.js";
import { PAGE_SIZE } from "../paging.js";
import { type Collection, isDocument, type TreeDocument } from "../schemas.js";
import type { Transport } from "../transport.js";
import { type Cursor, formatCursor, parseCursor } from "./cursor.js";
import { NewestFirst, type ReadPage } from "./newest-first.js";

/** The rows that every look reads, after those dated in the future. */
const HEAD_SIZE = 20;
/** The listing may leave out a new collection for ten seconds. This has a margin. */
const LISTING_LAG = 15_000;
/** Two readings of Outline's clock can disagree by this much without its having been set. */
const CLOCK_JITTER = 5000;

export interface ChangesQuery<Row> {
  /** What to hold of each document that is read. `undefined` holds nothing. */
  keep(document: TreeDocument): Row | undefined;
  /** @default published documents only */
  statuses?: readonly DocumentStatus[] | undefined;
  /**
   * Whether a page that Outline refuses makes the result incomplete, and throws nothing.
   * @default false
   */
  tolerant?: boolean | undefined;
  /**
   * Our own clock. It is compared with Outline's, to notice when that is set back.
   * @default Date.now
   */
  now?: (() => number) | undefined;
}

export interface ChangesSince {
  /**
   * `none`: the listing is as it was. `listed`: `rows` has every document edited since.
   * `unknown`: an edit may be missing, so read every document.
   */
  edits: "none" | "listed" | "unknown";
  /** Store it once the edits are stored, and pass it to the next look. */
  cursor: string;
}

/**
 * One look at what was edited in the wiki. Documents that are new or gone show in
 * `collections.tree`, and not always here: a new one can bear an old date.
 *
 * A cursor never passes Outline's clock, so a date in the future hides nothing. It also stays
 * behind that clock by the listing's lag, so an edit that shows late is still read.
 */
export class RecentChanges<Row> {
  /** By id, the documents read so far. Some may be unchanged. */
  readonly rows = new Map<string, Row>();
  readonly #collections = new Set<string | null>();
  readonly #readPage: ReadPage;
  readonly #listing: NewestFirst;
  #mayCountTemplates = false;

  constructor(transport: Transport, query: ChangesQuery<Row>) {
    this.#readPage = pageReader(transport, query);
    const onRow = (document: TreeDocument) => {
      this.#collections.add(document.collectionId);
      this.#mayCountTemplates ||= document.template !== undefined;
      const row = isDocument(document) ? query.keep(document) : undefined;
      if (row !== undefined) this.rows.set(document.id, row);
    };
    const readClock = () => {
      const ours = (query.now ?? Date.now)();
      const time = transport.connection.serverTime ?? ours;
      return { time, skew: time - ours };
    };
    this.#listing = new NewestFirst(this.#readPage, readClock, onRow);
  }

  /** The size of the whole listing, where the server tells it. Known after `since`. */
  get total(): number | undefined {
    return this.#listing.total;
  }

  /**
   * Reads as far back as this cursor needs. Call it before reading anything that the new cursor
   * is to vouch for. It can be called for several cursors, one after another.
   */
  async since(cursor: string | undefined): Promise<ChangesSince> {
    const listing = this.#listing;
    const last = parseCursor(cursor);
    if (listing.state === "open" && listing.dates.length === 0) {
      await listing.next(firstPageSize(last?.future ?? 0));
    }
    const { time, skew } = listing.clock;
    // A clock that stands before the last look may have dated an edit anyhow.
    if (!last || time < last.lookedAt - CLOCK_JITTER)
      return this.#result("unknown", await this.#next());

    const setBack = last.skew - skew > CLOCK_JITTER ? last.skew - skew : 0;
    if (setBack === 0 && (await this.#isAsLeft(last))) {
      return this.#result("none", skew - last.skew > CLOCK_JITTER ? { ...last, skew } : last);
    }
    const from = last.through - setBack;
    const next = await this.#next();
    await this.#readUntil((dates) => (dates.at(-1) ?? from) <= from);
    if (listing.state === "broken") return this.#result("unknown", next);
    // A listing that has shrunk may be leaving out a collection to which access just came back.
    const hasShrunk = (next.total ?? 0) < (last.total ?? 0);
    const through = hasShrunk ? Math.min(from, next.through) : next.through;
    return this.#result("listed", { ...next, through });
  }

  /**
   * Whether the listing has caught up with a new collection. Until then, its edits show late.
   *
   * @param expectedTotal The number of documents in all the key's collections, if that is known.
   */
  includes(collection: Pick<Collection, "id" | "createdAt">, expectedTotal?: number): boolean {
    const age = this.#listing.clock.time - Date.parse(collection.createdAt);
    return (
      this.#collections.has(collection.id) ||
      Math.abs(age) > LISTING_LAG ||
      (expectedTotal !== undefined && expectedTotal === this.total && !this.#mayCountTemplates)
    );
  }

  #result(edits: ChangesSince["edits"], cursor: Cursor): ChangesSince {
    return { edits, cursor: formatCursor(cursor) };
  }

  /** An edit lands right after the dates in the future, and the end of a lag changes the total. */
  async #isAsLeft({ future, total, head }: Cursor): Promise<boolean> {
    const listing = this.#listing;
    if (listing.state === "broken" || total === undefined || total !== listing.total) return false;
    const offset = Math.max(future - 1, 0);
    let border = listing.dates.slice(offset, future + HEAD_SIZE);
    if (listing.state === "open" && listing.dates.length < future + HEAD_SIZE) {
      const page = await this.#readPage(offset, future + HEAD_SIZE - offset);
      border = page?.documents.map(({ updatedAt }) => Date.parse(updatedAt)) ?? [];
    }
    const stillFuture = border.filter((date) => listing.isFuture(date)).length;
    return stillFuture === future - offset && head === digestOf(listing.dates, border);
  }

  /** The cursor for someone who has all that this look saw. */
  async #next(): Promise<Cursor> {
    const listing = this.#listing;
    const countFuture = () => listing.dates.filter((date) => listing.isFuture(date)).length;
    await this.#readUntil((dates) => dates.length >= countFuture() + HEAD_SIZE);
    const { dates, total, clock } = listing;
    const future = countFuture();
    const border = dates.slice(Math.max(future - 1, 0), future + HEAD_SIZE);
    const hasHead = listing.state === "ended" || dates.length >= future + HEAD_SIZE;
    return {
      // The clock that we read may be a proxy's, so a document's date bounds it too.
      through: Math.min(dates[future] ?? 0, clock.time - LISTING_LAG),
      lookedAt: clock.time,
      skew: clock.skew,
      future,
      total,
      head: hasHead ? digestOf(dates, border) : "",
    };
  }

  async #readUntil(isEnough: (dates: number[]) => boolean): Promise<void> {
    const listing = this.#listing;
    while (listing.state === "open" && !isEnough(listing.dates)) await listing.next(PAGE_SIZE);
  }
}

const firstPageSize = (future: number) => HEAD_SIZE + (future + HEAD_SIZE > PAGE_SIZE ? 0 : future);

/** Of dates alone, since documents with equal dates change places. */
function digestOf(dates: number[], border: number[]): string {
  const text = JSON.stringify([dates.slice(0, HEAD_SIZE), border]);
  return createHash("sha256").update(text).digest("hex").slice(0, 32);
}

function pageReader(transport: Transport, { statuses, tolerant }: ChangesQuery<unknown>): ReadPage {
  return async (offset, limit) => {
    const query = { sort: "updatedAt", direction: "DESC", offset, limit } as const;
    try {
      return await (statuses
        ? new Inventory(transport).page({ ...query, statuses }, "tree")
        : new Documents(transport).page(query, "tree"));
    } catch (error) {
      const isRefused = error instanceof OutlineApiError || error instanceof InvalidReplyError;
      if (tolerant && isRefused) return undefined;
      throw error;
    }
  };
}
