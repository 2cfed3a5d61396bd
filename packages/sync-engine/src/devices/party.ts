import type { Vault } from "@outline-sync/vault";
import type { Note } from "../vault/notes.js";
import type { Ledger } from "./ledger.js";
import type { Copy } from "./records.js";
import type { Stamps } from "./stamps.js";

/** One device, and all that is known of the others. */
export interface Party {
  vault: Vault;
  ledger: Ledger;
  stamps: Stamps;
  device: string;
  /** Several devices have this identity, so what one of them did says nothing of what another has. */
  isShared: boolean;
  /** The ledger's count when its sync began. A client that never lists the vault has none. */
  syncCount: number | undefined;
  now: number;
}

export interface Upload {
  path: string;
  bytes: Uint8Array;
  note: Note;
}

/** The version that an upload began from, and where the device had it. */
export interface Origin {
  path: string;
  copy: Copy;
  base: Note;
  /** The text that tells which note this is, where `base` is an earlier one and may be another's. */
  latest?: Note | undefined;
  /** The upload may as well be a new note, so what it lacks must not count as removed. */
  isDoubted?: boolean;
}

/** A note of the vault, as it is now. */
export interface Home {
  path: string;
  note: Note;
  /** It was found by its text, and lacks some words. Those must not count as removed. */
  isDoubted?: boolean;
}

/** How a server changes the vault's files. Each call is one rename, and keeps what it replaces. */
export interface DeviceWriter {
  write(path: string, bytes: Uint8Array): void;
  move(from: string, to: string): void;
  remove(path: string): void;
}
