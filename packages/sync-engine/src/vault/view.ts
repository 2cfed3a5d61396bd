import {
  decodeText,
  type ExclusionSettings,
  hasConflictMarkers,
  hasStrayDivider,
  toLineFeeds,
} from "@outline-sync/markdown";
import {
  FileChangedError,
  type Heads,
  IGNORE_FILE,
  ignoreRules,
  type MissedUpdate,
  type Scan,
  type Snapshot,
  type Stages,
  Vault,
  VaultError,
} from "@outline-sync/vault";
import { isHidden, isNote } from "../layout/paths.js";
import { readState, type State } from "../state/state.js";
import type { VaultOptions } from "../types.js";
import { Notes } from "./notes.js";
import { readSetApart } from "./set-apart.js";
import { inMemory, type Storage } from "./storage.js";

/** The vault at one moment. Plans are made from this, and never from the disk. */
export interface View extends Scan {
  vault: Vault;
  notes: Notes;
  heads: Heads;
  /** Outline's last known state. */
  outline: Snapshot;
  state: State;
  /** Unresolved conflicts. A note with markers that git does not list has no stages. */
  conflicts: ReadonlyMap<string, Stages>;
  /** Updates that the last merge could not write, because the file changed meanwhile. */
  missed: readonly MissedUpdate[];
  /** Whether the path alone keeps a file from being pushed. */
  isIgnored(path: string): boolean;
  /** Whether it is ignored only as one of Obsidian's templates or excluded files. */
  isSetApart(path: string): boolean;
  setApart: ExclusionSettings;
  /** Why it is unknown which notes those are. Nothing is pushed then. */
  configProblem: string | undefined;
}

export function vaultOf(options: VaultOptions): Vault {
  return typeof options.vault === "string" ? new Vault(options.vault) : options.vault;
}

export function existingVault(options: VaultOptions): Vault {
  const vault = vaultOf(options);
  if (vault.exists()) return vault;
  throw new VaultError(`${vault.root} is not a vault yet. The first pull creates it.`);
}

/** Reads without the lock, and again if a file is saved in between. */
export async function inspect<T>(options: VaultOptions, read: (view: View) => Promise<T>) {
  const vault = existingVault(options);
  for (let attempt = 1; ; attempt++) {
    try {
      return await read(await readView(inMemory(vault), options));
    } catch (error) {
      if (!(error instanceof FileChangedError) || attempt === 5) throw error;
    }
  }
}

export async function readView(
  storage: Storage,
  options: VaultOptions,
  known?: State,
): Promise<View> {
  const { vault } = storage;
  const heads = await vault.history.heads();
  const outline = await vault.history.files(heads.outline);
  const state = known ?? readState(vault, heads.outline);
  const scan = await storage.scan(outline);
  const notes = new Notes(storage);
  const patterns = scan.files.has(IGNORE_FILE) ? vault.readFile(IGNORE_FILE) : undefined;
  const rules = patterns && ignoreRules(readPatterns(patterns));
  const isNamed = (path: string) =>
    isHidden(path) || scan.foreign?.has(path) || (rules?.ignores(path.normalize()) ?? false);
  const config = await readSetApart(storage, state.workspaceId ? undefined : heads.outline);
  // People exclude their pictures to keep them out of search, and still show them in notes.
  const isExcluded = (path: string) =>
    !options.includeExcluded && (isNote(path) || path.endsWith("/")) && config.excludes(path);
  return {
    ...scan,
    vault,
    notes,
    heads,
    outline,
    state,
    conflicts: await readConflicts(vault, notes, scan.files, outline),
    missed: vault.missed(),
    isIgnored: (path) => isNamed(path) || isExcluded(path),
    isSetApart: (path) => isExcluded(path) && !isNamed(path),
    setApart: config.settings,
    configProblem: options.includeExcluded ? undefined : config.problem,
  };
}

/** Guessing at these could push a note that was meant to stay. */
function readPatterns(bytes: Uint8Array): string {
  try {
    return toLineFeeds(decodeText(bytes, IGNORE_FILE).text).normalize();
  } catch (cause) {
    throw new VaultError(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

async function readConflicts(vault: Vault, notes: Notes, files: Snapshot, outline: Snapshot) {
  const listed = vault.conflicts();
  const conflicts = new Map<string, Stages>();
  for (const [path, oid] of files) {
    const stages = listed.get(path);
    if (!stages && (outline.get(path) === oid || !isNote(path))) continue;
    const { text, optedOut } = await notes.read(oid, path);
    const synced = /^(<{7}|>{7})/m.test(text) ? (await notes.at(outline, path)).text : "";
    const isMarked = hasConflictMarkers(text, synced) && (stages !== undefined || !optedOut);
    if (isMarked || (stages && (await isUntouched(notes, path, oid, stages)))) {
      conflicts.set(path, stages ?? {});
    }
  }
  return conflicts;
}

/** Whether a job made this conflict of an edit and a removal. It then wrote markers, and took the version away. */
async function wasContested(notes: Notes, path: string, local: string, base: string | undefined) {
  if (!isNote(path)) return false;
  const { id, updatedAt } = (await notes.read(local, path)).sync;
  return !!id && !updatedAt && (!base || !!(await notes.read(base, path)).sync.updatedAt);
}

/** Whether a conflict without markers still waits. */
async function isUntouched(
  notes: Notes,
  path: string,
  oid: string,
  { base, local, remote }: Stages,
) {
  if (local && !remote && (await wasContested(notes, path, local, base))) return false;
  // git leaves no markers where a side deleted the file, or where the file is not text.
  if (!local || !remote) return oid === (local ?? remote);
  const mine = await notes.read(local, path);
  if (!isNote(path) && (mine.problem || mine.text.includes("\0"))) return oid === local;
  const sides = [mine.text, (await notes.read(remote, path)).text];
  return hasStrayDivider((await notes.read(oid, path)).text, sides);
}
