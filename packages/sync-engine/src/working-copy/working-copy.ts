import type { Oid, Snapshot, Vault } from "@outline-sync/vault";
import type { MergeInput } from "../merge/merge.js";
import type { Reporter } from "../report/reporter.js";
import type { PackedTree } from "../state/tree-cache.js";
import type { VaultOptions } from "../types.js";
import type { View } from "../vault/view.js";

/** The vault as one job has it so far. It is stored on disk, or in a preview kept in memory. */
export interface WorkingCopy {
  readonly view: View;
  /** The state of `outline` that the work tree already holds. */
  readonly merged: Snapshot;
  /** Looks at the work tree again, after a step that took a while. */
  refresh(): Promise<void>;
  /** Moves the `outline` branch and merges it into the work tree, as one step. */
  advance(next: Advance): Promise<void>;
  /** Takes in a file from Outline, for a later advance to name. */
  receive(file: IncomingFile): Promise<Oid>;
}

/** A new state of the `outline` branch, to be merged into the work tree. */
export interface Advance extends Omit<MergeInput, "base"> {
  /** Notes that Outline's new state is known to start from, beyond the last merged one. */
  base?: Snapshot | undefined;
  folders?: string[];
  message: string;
  /** Outline's trees that the new notes stand for. */
  trees?: PackedTree[];
  /** Other state files that change with it. */
  stateFiles?: Record<string, string>;
}

export interface IncomingFile {
  /** The attachment's id. */
  id: string;
  name: string;
  chunks: AsyncIterable<Uint8Array>;
  /** A restored document shows it, so the vault may have it under any name. */
  isRestored: boolean;
}

export interface Workspace {
  id: string;
  address: string;
  /** The vault is to move to it, so it need not be the vault's own. */
  isTarget?: boolean;
}

export interface CopySources {
  vault: Vault;
  /** The one that the job's key opens. */
  workspace: Workspace;
  options: VaultOptions & { signal?: AbortSignal | undefined };
  reporter: Reporter;
}

/** Brings stale uploads, links and folders in line with what is known of Outline. */
export function reconcile(copy: WorkingCopy, state = copy.view.state): Promise<void> {
  return copy.advance({ remote: copy.view.outline, state, message: "Merge Outline's edits" });
}
