import type { BackupCollection, BackupDocument } from "@outline-sync/backup";
import { childFolder, fileName, foldName, uniqueName } from "@outline-sync/markdown";
import { PathIds } from "../ids.js";

export interface Arrangement {
  collections: BackupCollection[];
  /** The document for each note's path. Its text is still empty. */
  byNote: Map<string, BackupDocument>;
  /** The parent document for each folder's path. */
  byFolder: Map<string, BackupDocument>;
}

interface Folder {
  path: string;
  notes: string[];
  folders: Map<string, Folder>;
}

const INDEX_NAMES = ["index", "_index", "readme"];
const collator = new Intl.Collator("en", { numeric: true });
const stemOf = (path: string) => childFolder(fileName(path)).normalize();

export function collectionOf(directory: string, documents: BackupDocument[]): BackupCollection {
  const unknown = { id: undefined, permission: undefined, expectedCount: undefined };
  return { valid: true, directory, name: directory, ...unknown, documents, warnings: [] };
}

/** Makes collections and a hierarchy of the notes' paths. `name` is that of their root folder. */
export function arrangeNotes(name: string, paths: string[], isVault: boolean): Arrangement {
  const ids = new PathIds();
  const byNote = new Map<string, BackupDocument>();
  const byFolder = new Map<string, BackupDocument>();

  const documentFor = (note: string | undefined, place: string): BackupDocument => {
    const document: BackupDocument = {
      id: ids.next(place),
      title: fileName(place).normalize(),
      file: note ?? `${place}/`,
      content: { type: "text", text: "", checksum: "match" },
      children: [],
    };
    if (note) byNote.set(note, document);
    return document;
  };

  const documentsIn = ({ notes, folders }: Folder): BackupDocument[] => {
    const documents = notes.map((note) => documentFor(note, childFolder(note)));
    const childless = new Map(documents.toReversed().map((each) => [each.title, each]));
    const inOtherCase = (folderName: string) =>
      [...childless.values()].find(
        ({ title }) => !folders.has(title) && foldName(title) === foldName(folderName),
      );
    for (const [folderName, folder] of folders) {
      let parent = childless.get(folderName) ?? inOtherCase(folderName);
      if (parent) childless.delete(parent.title);
      else {
        const index = isVault ? undefined : indexOf(folder);
        folder.notes = folder.notes.filter((note) => note !== index);
        parent = documentFor(index, folder.path);
        documents.push(parent);
      }
      parent.children = documentsIn(folder);
      byFolder.set(folder.path, parent);
    }
    return documents.sort((a, b) => collator.compare(a.title, b.title));
  };

  const root = foldersOf(paths);
  const rootName = name.normalize() || "Notes";
  if (!isVault && root.notes.length > 0) {
    return { collections: [collectionOf(rootName, documentsIn(root))], byNote, byFolder };
  }
  const collections = [...root.folders]
    .sort(([a], [b]) => collator.compare(a, b))
    .map(([folderName, folder]) => collectionOf(folderName, documentsIn(folder)));
  if (root.notes.length > 0) {
    const taken = new Set([...root.folders.keys()].map(foldName));
    const free = uniqueName(rootName, (candidate) => taken.has(foldName(candidate)));
    collections.push(collectionOf(free, documentsIn({ ...root, folders: new Map() })));
  }
  return { collections, byNote, byFolder };
}

/** A note that has a folder of its own is that folder's parent, whatever its name. */
function indexOf({ notes, folders }: Folder): string | undefined {
  const free = notes.filter((note) => !folders.has(stemOf(note)));
  return INDEX_NAMES.flatMap((name) => free.filter((note) => foldName(stemOf(note)) === name))[0];
}

function foldersOf(paths: string[]): Folder {
  const root: Folder = { path: "", notes: [], folders: new Map() };
  for (const path of paths.toSorted()) {
    let folder = root;
    for (const name of path.normalize().split("/").slice(0, -1)) {
      const inner = folder.folders.get(name) ?? {
        path: folder.path ? `${folder.path}/${name}` : name,
        notes: [],
        folders: new Map(),
      };
      folder.folders.set(name, inner);
      folder = inner;
    }
    folder.notes.push(path);
  }
  return root;
}
