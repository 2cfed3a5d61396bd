import { fileName, parentFolder } from "@outline-sync/markdown";
import ignore, { type Ignore } from "ignore";
import { SourceRefusedError } from "../errors.js";
import { readText, type SourceFile } from "../files/file-tree.js";

/** Whether a path is named by a file of rules with this name, in its own folder or above. */
export async function ignoredBy(
  name: string,
  files: SourceFile[],
): Promise<(path: string) => boolean> {
  const layers: { prefix: string; rules: Ignore }[] = [];
  for (const file of files.filter(({ path }) => fileName(path) === name)) {
    const content = await readText(file);
    // Going on without the rules would publish what they keep back.
    if (content.type !== "text") throw new SourceRefusedError(content.reason);
    const folder = parentFolder(file.path).normalize();
    const rules = ignore({ allowRelativePaths: true }).add(content.text.normalize());
    layers.push({ prefix: folder && `${folder}/`, rules });
  }
  layers.sort((a, b) => a.prefix.length - b.prefix.length);

  return (spelled) => {
    const path = spelled.normalize();
    return layers.reduce((verdict, { prefix, rules }) => {
      if (!path.startsWith(prefix)) return verdict;
      const { ignored, unignored } = rules.test(path.slice(prefix.length));
      return ignored || (verdict && !unignored);
    }, false);
  };
}
