import type { TreeDocument } from "../schemas.js";

export interface ClockReading {
  /** By Outline's clock. */
  time: number;
  /** How far that is ahead of ours. */
  skew: number;
}

export type ReadPage = (
  offset: number,
  limit: number,
) => Promise<{ documents: TreeDocument[]; total: number | undefined } | undefined>;

/** The `Date` header is rounded down to a second. */
const CLOCK_RESOLUTION = 1000;

/** Pages through the listing by `updatedAt`, and notices when a row may have slipped through. */
export class NewestFirst {
  /** Of each row so far, in order. */
  readonly dates: number[] = [];
  total: number | undefined;
  state: "open" | "ended" | "broken" = "open";
  /** As it was at the first page. */
  clock: ClockReading;
  readonly #seen = new Map<string, number>();

  constructor(
    private readonly readPage: ReadPage,
    private readonly readClock: () => ClockReading,
    private readonly onRow: (row: TreeDocument) => void,
  ) {
    this.clock = readClock();
  }

  isFuture(date: number | undefined): boolean {
    return date !== undefined && date >= this.clock.time + CLOCK_RESOLUTION;
  }

  /** A page starts at the last row of the page before, which shows whether the rows have moved. */
  async next(limit: number): Promise<void> {
    const overlap = Math.min(this.dates.length, 1);
    const page = await this.readPage(this.dates.length - overlap, limit);
    if (overlap === 0) [this.total, this.clock] = [page?.total, this.readClock()];
    const dates = page?.documents.map(({ updatedAt }) => Date.parse(updatedAt)) ?? [];
    if (!page || page.total !== this.total || (overlap > 0 && dates[0] !== this.dates.at(-1))) {
      this.state = "broken";
      return;
    }
    if (dates.length < limit) this.state = "ended";
    this.dates.push(...dates.slice(overlap));
    for (const row of page.documents) {
      const date = Date.parse(row.updatedAt);
      const before = this.#seen.get(row.id);
      if (before === undefined) this.onRow(row);
      else if (before !== date) this.state = "broken";
      this.#seen.set(row.id, date);
    }
    // Equal dates come in any order, so pages can repeat one row and skip another. That is
    // harmless among dates in the future, which no edit has.
    const countPast = (all: number[]) => all.filter((date) => !this.isFuture(date)).length;
    if (countPast([...this.#seen.values()]) < countPast(this.dates)) this.state = "broken";
  }
}
