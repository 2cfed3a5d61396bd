import { chooseSide, keepBothSides, type SyncKeys } from "@outline-sync/markdown";
import { mergedKeys } from "../merge/contents.js";
import { editedBytes, type Note } from "../vault/notes.js";
import { writtenIn } from "./files.js";
import { mergeBodies, mergeSides } from "./merge-bodies.js";
import type { Party } from "./party.js";
import { isTwin, respell } from "./spelling.js";

/**
 * An upload, with what has changed in the vault's note since `base`, and that note's keys.
 * `isMoved` says that the result goes to another path than the device has it at.
 */
export function mergeUpload(
  base: Note | undefined,
  upload: Note,
  current: Note,
  party: Party,
  isMoved: boolean,
): Uint8Array {
  const parts = mergeParts(base, upload, current);
  const merged = isTwin(current.sync)
    ? current.sync
    : mergedKeys({ base, local: upload, remote: current });
  const keys = merged.id ? merged : { ...merged, updatedAt: current.sync.updatedAt };
  const isResult = (note: Note) => parts.body === note.body && parts.properties === note.properties;
  // The device may have a file with these keys and another text: this one, or the one at that path.
  const isAmbiguous =
    (!isResult(upload) && writtenIn(keys) === writtenIn(upload.sync)) ||
    (!isResult(current) && (isMoved || (party.isShared && !isResult(upload))));
  const sync = isAmbiguous ? setApart(keys, party) : keys;
  return editedBytes(upload, { ...parts, sync });
}

/** With these keys, the next upload shows whether the device had fetched the merged note. */
function setApart(keys: SyncKeys, { ledger, now }: Party): SyncKeys {
  // A note whose document is gone has no version, and must not get one.
  const version = keys.updatedAt ?? (keys.id ? undefined : new Date(now).toISOString());
  return { ...keys, updatedAt: version && respell(version, ledger.next()) };
}

/** No job can take a twin for the note that it came from, or merge the two. */
export const asTwin = (upload: Note, party: Party) =>
  editedBytes(upload, { sync: setApart({ title: upload.sync.title }, party) });

function mergeParts(base: Note | undefined, upload: Note, current: Note) {
  const body = mergeBodies(base?.body, upload.body, current.body);
  const { text, conflicted } = mergeSides(base?.properties, upload.properties, current.properties);
  if (!conflicted) return { properties: text, body };
  const both = keepBothSides(text);
  if (!hasRepeatedKey(both)) return { properties: both, body };
  // Markers would break the frontmatter, and in the text they could publish it.
  const own = new Set(upload.properties.split("\n"));
  const others = current.properties.split("\n").filter((line) => !own.has(line));
  const comment = ["%% Another device had these properties:", ...others].join("\n");
  const kept = others.length > 0 ? `${body.replace(/\n?$/, "\n")}\n${comment}\n%%\n` : body;
  return { properties: chooseSide(text, "local"), body: kept };
}

function hasRepeatedKey(properties: string): boolean {
  const keys = properties.match(/^[^\s#-][^:\n]*(?=:)/gm) ?? [];
  return new Set(keys).size < keys.length;
}

/** An upload under the keys that the vault has for the version that it began from. */
export function withKeys(upload: Note, base: Note, keys: SyncKeys | undefined): Uint8Array {
  if (!keys?.id) return editedBytes(upload, {});
  const title = upload.sync.title === base.sync.title ? keys.title : upload.sync.title;
  return editedBytes(upload, { sync: { ...keys, title } });
}
