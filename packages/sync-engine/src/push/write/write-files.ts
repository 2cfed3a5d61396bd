import type { Attachments, BulkFile } from "@outline-sync/outline-client";
import type { Vault } from "@outline-sync/vault";
import mime from "mime/lite";
import { fileName } from "../../layout/paths.js";
import type { FileRecord } from "../../state/state.js";
import type { FileWriter } from "../apply/push-writer.js";
import { NoteError } from "../note-error.js";
import type { BulkImporter } from "./bulk-importer.js";

export function fileWriter(
  attachments: Attachments,
  importer: BulkImporter,
  vault: Vault,
): FileWriter {
  return {
    upload: async (file) => (await attachments.upload(uploadOf(vault, file))).id,
    uploadAll: (files) => importer.storeFiles(files.map((file) => uploadOf(vault, file))),
  };
}

/** Read from the work tree: what git holds of a file may be a filter's output. */
function uploadOf(vault: Vault, { path, oid }: FileRecord): BulkFile {
  const size = vault.stat(path)?.size ?? 0;
  const failure = (cause?: unknown) =>
    new NoteError(`${path} changed, or could not be read, during the push. Run again.`, { cause });
  async function* open() {
    let read = 0;
    try {
      for await (const chunk of vault.streamFile(path)) {
        read += chunk.length;
        if (read > size) break;
        yield chunk;
      }
    } catch (cause) {
      throw failure(cause);
    }
    if (read !== size) throw failure();
  }
  const contentType = mime.getType(path) ?? "application/octet-stream";
  return { key: oid, name: fileName(path), contentType, size, open };
}
