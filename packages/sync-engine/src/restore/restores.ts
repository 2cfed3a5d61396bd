import type { Named } from "@outline-sync/outline-client";
import type { DocumentRecord } from "../state/state.js";

/** A document that the vault knows or knew, and that no synced collection lists. */
export interface Original {
  id: string;
  record: DocumentRecord;
  /** Its note as last synced. */
  oid: string;
  /** An earlier pull has taken it off the `outline` branch. */
  isLost: boolean;
  /** Outline no longer has it, not even in the trash. */
  isPurged: boolean;
  /** The deleted document whose note a push made this one from. An older backup may hold that. */
  forebear?: Named | undefined;
}

export interface Restored extends Original {
  /** What shows that the new document is this one. */
  by: "id" | "lineage" | "date" | "place";
}

/** What a restore has made anew, by the new ids. */
export interface Restores {
  documents: Map<string, Restored>;
  /** The id that each collection had. */
  collections: Map<string, string>;
}

export const noRestores = (): Restores => ({ documents: new Map(), collections: new Map() });
