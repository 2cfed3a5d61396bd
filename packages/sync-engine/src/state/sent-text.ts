import { z } from "zod";

/** Outline stores typing 3 s after the last key, and at least every 10 s. This has a margin. */
export const STORING_DELAY = 12_000;

/** `raced`: someone came or typed as the text was written. `unseen`: Outline would not have shown that. */
export const doubtSchema = z.enum(["raced", "unseen"]);
export type Doubt = z.infer<typeof doubtSchema>;

/** The last edit that this vault sent, which typing that Outline had yet to store can undo. */
export const sentTextSchema = z.object({
  /** The `outline_updated_at` that the edit gave the note. */
  version: z.string(),
  /** The note on the `outline` branch, before the edit and after it. */
  before: z.string(),
  after: z.string(),
  doubt: doubtSchema.optional(),
});
