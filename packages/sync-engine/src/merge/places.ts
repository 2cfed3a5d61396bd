import { foldName, uniqueName } from "@outline-sync/markdown";
import { groupBy } from "@outline-sync/outline-client";
import { pathAt } from "../layout/folder-notes.js";
import {
  childFolder,
  extensionOf,
  fileName,
  isInside,
  isNote,
  joinPath,
  parentFolder,
} from "../layout/paths.js";
import type { Entries, Entry, Side } from "./entries.js";
import type { Seats } from "./seats.js";

/** A folder, known by what it stands for, so that it is the same folder after a rename. */
interface Container {
  key: string;
  /** The note whose children it holds, directly or further down. */
  owner?: Entry | undefined;
  /** The path below the owner's folder, or from the root. */
  rest: string;
}

interface Choice {
  entry: Entry;
  container: Container;
  name: string;
  /** For a folder note: the file's own name. */
  inner: string | undefined;
  /** Outline has it under this name here, so another entry must give way. */
  isRemote: boolean;
}

export interface PlacesInput extends Entries {
  /** The entries that will have a file. */
  surviving: ReadonlySet<Entry>;
  /** Where an empty parent note should go, because its folder was renamed without it. */
  followers: ReadonlyMap<Entry, string>;
  /** Absent where only some files take part, of which none moves. */
  seats: Seats | undefined;
}

/**
 * Merges where each entry is. Name and parent merge apart, and Outline wins a clash. What is in
 * a folder follows the note or collection that the folder belongs to.
 */
export function mergePlaces(input: PlacesInput): Map<Entry, string> {
  const fileOn = (entry: Entry, side: Side) =>
    (side === "local" ? input.followers.get(entry) : undefined) ?? entry[side];
  const pathOn = (entry: Entry, side: Side) => {
    const path = fileOn(entry, side);
    return path && (input.seats?.[side].get(path) ?? path);
  };
  const containerOf = containers(input, pathOn);
  const choices = new Map<Entry, Choice>();

  const choose = (entry: Entry, forceRemote = false): Choice => {
    const [base, local, remote] = (["base", "local", "remote"] as const).map((side) => {
      const path = pathOn(entry, side);
      if (path === undefined) return undefined;
      const file = fileOn(entry, side) ?? path;
      const inner = file === path ? undefined : fileName(file);
      return { container: containerOf(side, parentFolder(path)), name: fileName(path), inner };
    });
    const fallback = remote ??
      local ??
      base ?? { container: containerOf("base", ""), name: "", inner: undefined };
    const isMine = (of: (place: typeof fallback) => string) =>
      local && base && remote && of(remote) === of(base) && of(local) !== of(base);
    const moved = !forceRemote && isMine((place) => place.container.key) ? local : undefined;
    const renamed = isMine((place) => place.name) ? local : undefined;
    const reformed = isMine((place) => place.inner ?? "") ? local : undefined;
    return {
      entry,
      inner: (reformed ?? fallback).inner,
      container: (moved ?? fallback).container,
      name: (renamed ?? fallback).name,
      isRemote: remote !== undefined && !moved && !renamed,
    };
  };
  for (const entry of input.entries) choices.set(entry, choose(entry));

  // Each side may have moved one of two notes below the other.
  for (const [entry, choice] of choices) {
    if (choice.isRemote || !entry.remote) continue;
    const seen = new Set<Entry>();
    let above = choice.container.owner;
    for (; above && !seen.has(above); above = choices.get(above)?.container.owner) seen.add(above);
    if (seen.has(entry)) choices.set(entry, choose(entry, true));
  }
  return assignPaths(choices, input.surviving, pathOn);
}

type SeatOn = (entry: Entry, side: Side) => string | undefined;

function assignPaths(choices: Map<Entry, Choice>, surviving: ReadonlySet<Entry>, pathOn: SeatOn) {
  const siblings = groupBy(choices.values(), ({ container }) => container.key);
  const seats = new Map<Entry, string>();
  const paths = new Map<Entry, string>();
  const folderNotes = new Set<string>();
  const claims = new Map<string, Entry[]>();
  // Where Outline has moved a document whose note was deleted, a new note would pass for its edit.
  const reserved = new Set<string>();
  const started = new Set<string>();

  const isTaken = (path: string, entry: Entry) =>
    (claims.get(foldName(path)) ?? []).some((other) => {
      const held = seats.get(other);
      // Names that differ in case alone may stay as they are, where a side has them both.
      const coexist = (side: Side) => pathOn(entry, side) === path && pathOn(other, side) === held;
      return held === path || !(coexist("local") || coexist("remote"));
    });

  const place = ({ key, owner, rest }: Container): void => {
    if (started.has(key)) return;
    started.add(key);
    const above = owner && choices.get(owner);
    if (above) place(above.container);
    const ownerPath = owner && (seats.get(owner) ?? owner.local ?? owner.remote ?? owner.base);
    const folder = [ownerPath && childFolder(ownerPath), rest].filter(Boolean).join("/");
    const group = siblings.get(key) ?? [];
    for (const { entry, name, inner } of group.sort(
      (a, b) => Number(b.isRemote) - Number(a.isRemote),
    )) {
      const extension = extensionOf(name);
      const stem = joinPath(folder, name.slice(0, name.length - extension.length));
      const isUnfit = (seat: string) =>
        isTaken(seat, entry) ||
        folderNotes.has(foldName(pathAt(seat, inner))) ||
        (!entry.base && !entry.remote && reserved.has(seat));
      const free = surviving.has(entry) ? uniqueName(stem, (s) => isUnfit(s + extension)) : stem;
      const path = free + extension;
      seats.set(entry, path);
      if (!surviving.has(entry) && entry.remote && entry.remote !== entry.base) reserved.add(path);
      paths.set(entry, pathAt(path, inner));
      if (inner && surviving.has(entry)) folderNotes.add(foldName(pathAt(path, inner)));
      if (surviving.has(entry))
        claims.set(foldName(path), [...(claims.get(foldName(path)) ?? []), entry]);
    }
  };
  for (const { container, isRemote } of choices.values()) if (isRemote) place(container);
  for (const { container } of choices.values()) place(container);
  return paths;
}

function containers(input: PlacesInput, pathOn: SeatOn) {
  const numbers = new Map(input.entries.map((entry, number) => [entry, number]));
  const ownersOn = (side: Side) =>
    new Map(
      input.entries.flatMap((entry) => {
        const path = pathOn(entry, side);
        return path?.includes("/") && isNote(path) ? [[childFolder(path), entry] as const] : [];
      }),
    );
  const owners = { base: ownersOn("base"), local: ownersOn("local"), remote: ownersOn("remote") };
  const filled = new Set([...owners.local.keys()].map(parentFolder));

  /** A folder whose note was deleted, or renamed without it as Obsidian does, is still that note's. */
  const formerOwner = (folder: string): Entry | undefined => {
    const parent = parentFolder(folder);
    const renamedFrom = [...input.folderRenames.local].find(([, to]) => to === parent)?.[0];
    const entry = owners.base.get(joinPath(renamedFrom ?? parent, fileName(folder)));
    const now = entry && pathOn(entry, "local");
    if (now === undefined) return entry;
    const canLead = now.includes("/") && !isInside(now, folder) && !filled.has(childFolder(now));
    return canLead ? entry : undefined;
  };

  /** Where letter case is ignored, `foo/` cannot get a note of its own beside `Foo.md`. */
  const namesakes = groupBy(owners.local, ([folder]) => foldName(folder));
  const namesakeOf = (folder: string): Entry | undefined =>
    namesakes
      .get(foldName(folder))
      ?.find(([own]) => parentFolder(own) === parentFolder(folder))?.[1];

  const collectionFolder = (side: Side, folder: string): string => {
    const { local, remote } = input.folderRenames;
    const own = side === "base" ? undefined : input.folderRenames[side];
    const original = [...(own ?? [])].find(([, to]) => to === folder)?.[0];
    if (original === undefined && own?.has(folder)) return folder;
    return remote.get(original ?? folder) ?? local.get(original ?? folder) ?? folder;
  };

  const known = new Map<string, Container>();
  const find = (side: Side, folder: string): Container => {
    if (!folder.includes("/")) {
      const rest = collectionFolder(side, folder);
      return { key: `/${rest}`, rest };
    }
    const owner =
      owners[side].get(folder) ??
      (side === "local" ? (formerOwner(folder) ?? namesakeOf(folder)) : undefined);
    if (owner) return { key: String(numbers.get(owner)), owner, rest: "" };
    const above = containerOf(side, parentFolder(folder));
    const name = fileName(folder);
    return { key: `${above.key}/${name}`, owner: above.owner, rest: joinPath(above.rest, name) };
  };
  const containerOf = (side: Side, folder: string): Container => {
    const container = known.get(`${side}/${folder}`) ?? find(side, folder);
    known.set(`${side}/${folder}`, container);
    return container;
  };
  return containerOf;
}
