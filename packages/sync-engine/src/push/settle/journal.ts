import type { Vault } from "@outline-sync/vault";
import { z } from "zod";
import { appendLine, readLines } from "../../state/json-lines.js";
import { doubtSchema } from "../../state/sent-text.js";
import { contentSchema, fileSchema, heldSchema, placeSchema } from "../../state/state.js";

export const JOURNAL_FILE = "push.jsonl";

const id = z.string();
const entrySchema = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("collection"),
    id,
    name: z.string(),
    folder: z.string(),
    isOpen: z.boolean().optional(),
  }),
  z.object({ type: z.literal("uploaded"), id, ...fileSchema.shape }),
  // These two are written before the call, so that a rerun knows what may have happened.
  z.object({ type: z.literal("creating"), id, ...fileSchema.shape }),
  z.object({ type: z.literal("sending"), id, oid: z.string() }),
  z.object({
    type: z.literal("placed"),
    id,
    path: z.string(),
    isFolderNote: z.boolean().optional(),
    /** Outline's `updatedAt` after a rename. */
    version: z.string().optional(),
    ...placeSchema.shape,
  }),
  z.object({
    type: z.literal("accepted"),
    id,
    ...fileSchema.shape,
    /** The vault has no such note yet: it is a folder's empty parent. */
    isImplied: z.boolean().optional(),
    /** Absent if Outline's text was not touched. */
    content: z.object({ ...contentSchema.shape, version: z.string().optional() }).optional(),
  }),
  z.object({ type: z.literal("deleted"), id }),
  z.object({ type: z.literal("doubt"), id, doubt: doubtSchema.optional() }),
  z.object({ type: z.literal("held"), id, ...heldSchema.shape }),
]);

/** One thing that a push did. The branches catch up with all of them at its end. */
export type JournalEntry = z.infer<typeof entrySchema>;

/** A line holds entries that count together or not at all. Version 0.1 wrote one, with no list. */
const lineSchema = z.union([entrySchema.transform((entry) => [entry]), z.array(entrySchema)]);

/** Writes down what a push does. */
export interface Journal {
  /** Several entries are written in one piece. */
  record(...entries: JournalEntry[]): void;
  /** Writes what `work` records in one piece, and nothing of it if `work` does not end. */
  asOne(work: () => Promise<void>): Promise<void>;
}

export class FileJournal implements Journal {
  #held: JournalEntry[] | undefined;

  constructor(private readonly vault: Vault) {}

  record(...entries: JournalEntry[]): void {
    // A file is in Outline whatever becomes of the documents that show it.
    if (this.#held && entries[0]?.type !== "uploaded") this.#held.push(...entries);
    else this.#append(entries);
  }

  async asOne(work: () => Promise<void>): Promise<void> {
    const held: JournalEntry[] = [];
    this.#held = held;
    try {
      await work();
    } finally {
      this.#held = undefined;
    }
    this.#append(held);
  }

  #append(entries: JournalEntry[]): void {
    appendLine(this.vault, JOURNAL_FILE, entries);
  }
}

export const readJournal = (vault: Vault): JournalEntry[] =>
  readLines(vault, JOURNAL_FILE, lineSchema).flat();
