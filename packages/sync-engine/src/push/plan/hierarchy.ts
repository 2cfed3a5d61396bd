import { seatOf } from "../../layout/folder-notes.js";
import type { Position } from "../../layout/lay-out.js";
import { fileName, parentFolder, topFolder } from "../../layout/paths.js";
import { AT_ROOT } from "../../local/changes.js";
import type { DocumentRecord } from "../../state/state.js";
import type { View } from "../../vault/view.js";
import type { Identities } from "./identify-notes.js";
import { parentNotesFor } from "./parent-notes.js";
import type { CreateStep, Target } from "./steps.js";
import type { Titles } from "./titles.js";

export interface HierarchyOptions {
  /** The collection of each top-level folder that has one. */
  collections: ReadonlyMap<string, string>;
  /** The folder of the collection that takes the notes at the root. */
  rootFolder: string | undefined;
  titles: Titles;
  newId(): string;
}

/** Reads the vault's folders as parents and children, and plans the parents that are missing. */
export class Hierarchy {
  /** An empty document for each folder that has no note and has been a target. */
  readonly emptyParents: CreateStep[] = [];
  readonly #folderNotes: Set<string>;
  readonly #owners: Map<string, string>;
  readonly #blocked: ReadonlyMap<string, string>;
  readonly #parentNoteOf: ReturnType<typeof parentNotesFor>;

  constructor(
    private readonly view: View,
    { folderNotes, owners, blocked }: Identities,
    private readonly options: HierarchyOptions,
  ) {
    this.#folderNotes = new Set(folderNotes);
    this.#owners = new Map(owners);
    this.#blocked = blocked;
    this.#parentNoteOf = parentNotesFor(view);
  }

  positionOf(path: string): Position & { isFolderNote: boolean } {
    return { path, isFolderNote: this.#folderNotes.has(path) };
  }

  seatOf(path: string): string {
    return seatOf(path, this.#folderNotes.has(path));
  }

  /** The ids of the documents above a note, nearest first. */
  *ancestorsOf(path: string): Generator<string> {
    const parent = parentFolder(this.seatOf(path));
    for (let folder = parent; folder.includes("/"); folder = parentFolder(folder)) {
      const id = this.#owners.get(folder);
      if (id) yield id;
    }
  }

  /** Whether the document already is where its note says. */
  isInPlace(path: string, record: DocumentRecord): boolean {
    const { collections } = this.options;
    const seat = this.seatOf(path);
    const parent = parentFolder(seat);
    if (parent === "") return !record.path.includes("/");
    if (!collections.has(topFolder(seat))) return false;
    return parent.includes("/")
      ? this.#owners.get(parent) === record.parentId
      : record.parentId === null && collections.get(parent) === record.collectionId;
  }

  /** Where the note with this seat belongs, or why it cannot go there. */
  async targetAt(seat: string): Promise<Target | string> {
    const parent = parentFolder(seat);
    const folder = topFolder(seat) || this.options.rootFolder;
    if (folder === undefined) return AT_ROOT;
    if (!parent.includes("/")) return { folder, parentId: null };
    const blocker = this.#blocked.get(parent);
    if (blocker) return `its parent cannot be used: ${blocker}`;
    const known = this.#owners.get(parent);
    if (known) return { folder, parentId: known };
    const above = await this.targetAt(`${parent}.md`);
    if (typeof above === "string") return above;
    return { folder, parentId: await this.#addEmptyParent(parent, above) };
  }

  async #addEmptyParent(folder: string, target: Target): Promise<string> {
    const { titles, newId } = this.options;
    const { path, isFolderNote = false } = await this.#parentNoteOf(folder);
    const id = [...this.view.state.creating].find(([, sent]) => sent.path === path)?.[0] ?? newId();
    const title = titles.fit(fileName(folder).normalize(), path);
    if (isFolderNote) this.#folderNotes.add(path);
    this.#owners.set(folder, id);
    const note = { path, isFolderNote, oid: undefined };
    this.emptyParents.push({ kind: "create", id, title, ...note, ...target });
    return id;
  }
}
