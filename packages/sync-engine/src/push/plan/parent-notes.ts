import { PathIndex } from "@outline-sync/markdown";
import { NEUTRAL_NAME } from "../../layout/folder-notes.js";
import type { Position } from "../../layout/lay-out.js";
import { fileName, isCanvas, isNote } from "../../layout/paths.js";
import { linkedNames } from "../../links/linked-names.js";
import type { View } from "../../vault/view.js";

/** Returns a function that says where the empty note goes for a folder that has none. */
export function parentNotesFor({ files, notes }: View) {
  const index = new PathIndex(files.keys());
  let isLinked: ((name: string) => boolean) | undefined;
  const readLinks = async () => {
    const texts: string[] = [];
    for (const [path, oid] of files) {
      if (isNote(path) || isCanvas(path)) texts.push((await notes.read(oid, path)).text);
    }
    return linkedNames(texts);
  };
  return async (folder: string): Promise<Position> => {
    isLinked ??= await readLinks();
    const beside = `${folder}.md`;
    const inside = `${folder}/${NEUTRAL_NAME}`;
    const takesLinks = index.namesakes(beside).length > 0 || isLinked(fileName(folder));
    return takesLinks && !files.has(inside)
      ? { path: inside, isFolderNote: true }
      : { path: beside };
  };
}
