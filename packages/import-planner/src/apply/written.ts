import type { Warning } from "@outline-sync/backup";
import type { Body, DocumentStep } from "../plan/types.js";
import type { DocumentResult } from "../types.js";

/** A document that this import, or the run that it resumes, has written. */
export interface Written {
  step: DocumentStep;
  id: string;
  /** `text` is a single create or update. */
  via: "tree" | "zipped-text" | "text";
  /** What `text` sent, or found there. */
  sent?: Body | undefined;
  /** An earlier run wrote it, and someone may have edited it since. */
  isEarlier?: boolean;
}

/** What came of writing some steps. */
export interface Writing {
  results: DocumentResult[];
  /** The documents whose links and comments are still to be finished. */
  written: Written[];
  warnings: Warning[];
}
