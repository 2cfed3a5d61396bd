import { foldName, safeName, uniqueName } from "@outline-sync/markdown";
import {
  type Attachments,
  type Download,
  isRefusal,
  OutlineApiError,
} from "@outline-sync/outline-client";
import type { Oid } from "@outline-sync/vault";
import mime from "mime/lite";
import pMap from "p-map";
import { ATTACHMENTS_FOLDER, extensionOf, fileName, isNote } from "../../layout/paths.js";
import { linkedNames } from "../../links/linked-names.js";
import { locateAttachment } from "../../links/resolve-links.js";
import type { Reporter } from "../../report/reporter.js";
import type { FileRecord } from "../../state/state.js";
import type { View } from "../../vault/view.js";
import type { WorkingCopy } from "../../working-copy/working-copy.js";
import type { Observation } from "./observation.js";

/**
 * Fetches the attachments of changed documents that the vault lacks. A document whose attachment
 * fails for now is moved to the observation's failures, so that the next pull tries again.
 */
export async function downloadAttachments(
  observation: Observation,
  attachments: Pick<Attachments, "download">,
  copy: Pick<WorkingCopy, "view" | "receive">,
  reporter: Reporter,
): Promise<Map<string, FileRecord>> {
  const { view } = copy;
  const wanted = new Map<string, { name: string | undefined; documents: string[] }>();
  for (const [documentId, content] of observation.contents) {
    if (view.state.documents.get(documentId)?.tree === content.tree.hash) continue;
    for (const { id, name } of content.attachments) {
      if (locateAttachment(view.state.attachments.get(id), view.files)) continue;
      wanted.set(id, { name, documents: [...(wanted.get(id)?.documents ?? []), documentId] });
    }
  }
  if (wanted.size === 0) return new Map();

  const receive = async (id: string, label: string | undefined, file: Download) => {
    const name = downloadName(file, label ?? id);
    const restored = (wanted.get(id)?.documents ?? [])
      .flatMap((one) => view.state.documents.get(one) ?? [])
      .filter(({ restore }) => restore);
    const isRestored = restored.length > 0;
    const oid = await copy.receive({ id, name, chunks: file.chunks, isRestored });
    // The file that a restored document showed stays its file, also if it was changed since.
    const former = restored
      .flatMap(({ attachments = [] }) => attachments.map((old) => view.state.attachments.get(old)))
      .find((record) => record?.oid === oid);
    return { id, name, oid, former: locateAttachment(former, view.files) };
  };
  const advance = reporter.progress("pull", "downloading", wanted.size);
  const fetched = await pMap(
    wanted,
    async ([id, { name, documents }]) => {
      try {
        return [await attachments.download(id, (file) => receive(id, name, file))];
      } catch (error) {
        if (!(error instanceof OutlineApiError)) throw error;
        const { message } = error;
        const titles = documents.map((one) => `"${observation.places.get(one)?.title}"`).join(", ");
        if (isRefusal(error)) {
          reporter.warn(`An attachment of ${titles} stays a link to Outline. ${message}`);
          return [];
        }
        for (const one of documents) {
          observation.contents.delete(one);
          observation.failures.set(one, `An attachment could not be fetched. ${message}`);
        }
        return [];
      } finally {
        advance();
      }
    },
    { concurrency: 4 },
  );
  return placeFiles(fetched.flat(), view, observation);
}

/** Gives each file the path of one with the same content, or else a free name. */
function placeFiles(
  files: { id: string; name: string; oid: Oid; former: string | undefined }[],
  view: View,
  observation: Observation,
): Map<string, FileRecord> {
  const records = new Map<string, FileRecord>();
  const pathOf = new Map(
    [...view.files].flatMap(([path, oid]) => (isNote(path) ? [] : [[oid, path]])),
  );
  // A new file must not take a link: neither one to its namesake, nor one that leads nowhere.
  const waiting = [...view.state.documents.values()].flatMap((record) => record.waiting ?? []);
  const named = [...view.files.keys(), ...view.outline.keys(), ...waiting.map((it) => it.target)];
  const taken = new Set(named.map((path) => foldName(fileName(path))));
  const isLinked = linkedNames([...observation.contents.values()].map(({ tree }) => tree.json));
  for (const { id, name, oid, former } of files) {
    if (former) {
      records.set(id, { path: former, oid });
      continue;
    }
    const extension = extensionOf(name);
    const stem = `${ATTACHMENTS_FOLDER}/${safeName(name.slice(0, name.length - extension.length))}`;
    const isTaken = (candidate: string) => {
      const file = fileName(candidate + extension);
      return taken.has(foldName(file)) || isLinked(file);
    };
    const path = pathOf.get(oid) ?? uniqueName(stem, isTaken) + extension;
    pathOf.set(oid, path);
    taken.add(foldName(fileName(path)));
    records.set(id, { path, oid });
  }
  return records;
}

function downloadName(file: Download, fallback: string): string {
  const given = file.name ?? fallback;
  // Obsidian shows a file by its extension alone.
  const hasExtension = /.\.[a-z0-9]{1,8}$/i.test(given);
  return hasExtension ? given : `${given}.${mime.getExtension(file.contentType ?? "") ?? "bin"}`;
}
