import { rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";

/** Writes one file whole or not at all, and never through a link. */
export async function replaceFile(path: string, content: string): Promise<void> {
  const draft = join(dirname(path), ".new");
  await rm(draft, { force: true });
  await writeFile(draft, content, { flag: "wx", flush: true });
  await rename(draft, path);
}
