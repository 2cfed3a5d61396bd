import type { Oid, Snapshot } from "@outline-sync/vault";
import { isNote } from "../layout/paths.js";
import type { State } from "../state/state.js";
import type { SyncItem, SyncWarning, WarningKind } from "../types.js";
import type { Note } from "../vault/notes.js";
import type { View } from "../vault/view.js";
import type { MergedNote } from "./contents.js";
import type { Entry, Side } from "./entries.js";

export interface MergeInput {
  base: Snapshot;
  remote: Snapshot;
  /** Describes `remote`. */
  state: State;
  /** Local content, by path, that `remote` is known to hold already. */
  sent?: Snapshot | undefined;
}

/** One merge in the making: its three sides, and what has been decided so far. */
export class Merge {
  readonly surviving = new Set<Entry>();
  readonly contested = new Map<Entry, string>();
  readonly results = new Map<Entry, MergedNote>();
  readonly items: SyncItem[] = [];
  readonly warnings: SyncWarning[] = [];
  readonly sides: Record<Side, Snapshot>;

  constructor(
    readonly view: View,
    readonly input: MergeInput,
  ) {
    this.sides = { base: input.base, local: view.files, remote: input.remote };
  }

  oid(entry: Entry, side: Side): Oid | undefined {
    const path = entry[side];
    return path === undefined ? undefined : this.sides[side].get(path);
  }

  async note(entry: Entry, side: Side): Promise<Note | undefined> {
    const path = entry[side];
    return path === undefined ? undefined : this.view.notes.at(this.sides[side], path);
  }

  report(
    path: string,
    status: SyncItem["status"],
    details: Pick<SyncItem, "from" | "reason"> = {},
  ) {
    const type = isNote(path) ? "document" : "attachment";
    this.items.push({ type, direction: "pull", path, status, ...details });
  }

  warn(path: string, message: string, kind?: WarningKind): void {
    this.warnings.push({ type: "warning", path, message, ...(kind && { kind }) });
  }
}
