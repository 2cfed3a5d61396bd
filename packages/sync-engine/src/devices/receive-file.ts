import { asidePath, hashObject } from "@outline-sync/vault";
import { isHidden } from "../layout/paths.js";
import { inspect } from "../vault/view.js";
import { addCopy, hasCurrent } from "./copies.js";
import { readFile, statOf } from "./files.js";
import { asTwin } from "./merge-upload.js";
import type { DeviceWriter, Party } from "./party.js";

/** Installs a file that cannot be merged. A version that the device has not seen stays beside it. */
export async function receiveFile(
  party: Party,
  path: string,
  install: () => void,
  writer: DeviceWriter,
) {
  const { vault, stamps, device } = party;
  const before = statOf(vault, path);
  const isUnseen = before && !hasCurrent(party, stamps.current(path, before));
  if (isUnseen && party.syncCount !== undefined && !isHidden(path))
    await setAside(party, path, writer);
  install();
  const after = statOf(vault, path);
  return after && addCopy(party, stamps.current(path, after, device), { isUpload: true });
}

async function setAside(party: Party, path: string, writer: DeviceWriter): Promise<void> {
  const { vault } = party;
  const aside = asidePath(path, (other) => !!vault.stat(other));
  const text = readFile(vault, path)?.text;
  if (!text?.note.sync.id) return writer.move(path, aside);
  // Outline's own text is merged in by the first job after the upload has been mended.
  const oid = hashObject("blob", text.bytes);
  const isInOutline =
    vault.exists() && (await inspect({ vault }, async ({ outline }) => outline.get(path) === oid));
  if (!isInOutline) writer.write(aside, asTwin(text.note, party));
}
