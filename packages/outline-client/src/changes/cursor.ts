import { z } from "zod";

/** What one look at the listing leaves for the next. Times are by Outline's clock. */
export interface Cursor {
  /** Every edit that the look may have missed is dated after this. */
  through: number;
  lookedAt: number;
  /** How far Outline's clock was ahead of ours. */
  skew: number;
  /** The number of documents that were dated in the future, and so led the listing. */
  future: number;
  total: number | undefined;
  /** A digest of the listing's first dates. Empty if they could not be read. */
  head: string;
}

const details = z.object({
  lookedAt: z.number(),
  skew: z.number(),
  future: z.number().int().min(0),
  total: z.number().optional(),
  head: z.string(),
});

/** The date comes first, for a release that compares a cursor with dates. */
export function formatCursor({ through, lookedAt, skew, future, total, head }: Cursor): string {
  const rest = JSON.stringify({ lookedAt, skew, future, total, head });
  return `${new Date(through).toISOString()} ${rest}`;
}

/** A bare date is no cursor: it may lie in the future, or have passed over an edit. */
export function parseCursor(text: string | undefined): Cursor | undefined {
  const [date = "", rest = ""] = text?.split(" ") ?? [];
  try {
    const { total, ...fields } = details.parse(JSON.parse(rest));
    return { ...fields, total, through: z.number().parse(Date.parse(date)) };
  } catch {
    return undefined;
  }
}
