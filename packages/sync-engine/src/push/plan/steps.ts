import type { Oid } from "@outline-sync/vault";
import type { Warning } from "../../report/reporter.js";

/** Where a document should be. The collection may be one that an earlier step creates. */
export interface Target {
  folder: string;
  parentId: string | null;
}

export interface CreateStep extends Target {
  kind: "create";
  id: string;
  path: string;
  title: string;
  /** `undefined` for the empty parent of a folder that has no note. */
  oid: Oid | undefined;
  /** It takes the place of a deleted document, so another vault may have made it already. */
  isHeir?: boolean;
  isFolderNote: boolean;
}

export interface ChangeStep {
  kind: "change";
  id: string;
  path: string;
  isFolderNote: boolean;
  /** Its path on the `outline` branch. */
  from: string;
  oid: Oid;
  title: string | undefined;
  move: Target | undefined;
  /** Its text, or a file or document that it refers to, may have changed. */
  sendsText: boolean;
  /** Nothing in the note itself changed, so there is nothing to report unless Outline does. */
  isQuiet: boolean;
}

export type NoteStep = CreateStep | ChangeStep;

export interface CreateCollectionStep {
  kind: "create-collection";
  path: string;
  name: string;
  /** A bulk import has made it, and it has yet to get its name and permission. */
  id?: string | undefined;
  isPrivate?: boolean;
}

export interface RenameCollectionStep {
  kind: "rename-collection";
  id: string;
  path: string;
  from: string;
  name: string;
}

export interface DeleteStep {
  kind: "delete";
  id: string;
  path: string;
}

/** A change that is only reported. */
export interface Refusal {
  kind: "skip" | "fail";
  path: string;
  reason: string;
}

export type PushStep =
  CreateCollectionStep | RenameCollectionStep | NoteStep | DeleteStep | Refusal;

export const isNoteStep = (step: PushStep): step is NoteStep =>
  step.kind === "create" || step.kind === "change";

/** Where a step puts its document. `undefined` if that stays where it is. */
export const targetOf = (step: NoteStep): Target | undefined =>
  step.kind === "create" ? step : step.move;

export interface PushPlan {
  /** Collections first, then parents before children, then deletions from the bottom up. */
  steps: PushStep[];
  /** Documents that a bulk import has made blank. They are filled before the first step. */
  blanks: CreateStep[];
  /** The collection of each top-level folder that has one. */
  collections: Map<string, string>;
  /** The path of every local note that is, or will be, a document, by id. */
  paths: Map<string, string>;
  warnings: Warning[];
  unconfirmedDeletions: string[];
}
