import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { flatten } from "@outline-sync/backup";
import { ZipFile } from "yazl";
import { folderWith, sketch } from "../../../backup/test/scene.js";
import { readSource } from "../../src/sources/read-source.js";

export { folderWith };

export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** Reads these files from a folder named "Notes". */
export const read = (files) => readSource(join(folderWith(inFolder("Notes", files)), "Notes"));

/** `damage` may change the zip's bytes, which is how it gets what no zip library would write. */
export async function zipWith(files, { damage = (bytes) => bytes, ...options } = {}) {
  const zip = new ZipFile();
  for (const [path, text] of Object.entries(files)) zip.addBuffer(Buffer.from(text), path, options);
  zip.end();
  const path = join(folderWith(), "Notes.zip");
  writeFileSync(path, damage(await buffer(zip.outputStream)));
  return path;
}

export const shapeOf = (source) =>
  source.collections.map(({ name, documents }) => `${name}: ${sketch(documents)}`);

export const documentsOf = (source) =>
  source.collections.flatMap(({ documents }) => flatten(documents));

export const find = (source, title) => documentsOf(source).find((each) => each.title === title);

/** A document's text, with titles and file names in place of ids. */
export function textOf(source, title) {
  const { content } = find(source, title);
  return [...documentsOf(source), ...source.attachments].reduce(
    (text, { id, title, name }) => text.replaceAll(id, `<${title ?? name}>`),
    content.text ?? `FAILED ${content.reason}`,
  );
}

export const messagesOf = (source) => source.warnings.map(({ message }) => message);
