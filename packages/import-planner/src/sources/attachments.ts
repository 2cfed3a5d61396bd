import type { BackupAttachment } from "@outline-sync/backup";
import { fileName } from "@outline-sync/markdown";
import mime from "mime";
import type { SourceFile } from "./files/file-tree.js";
import { PathIds } from "./ids.js";

/** The files that documents refer to, each once. */
export class Attachments {
  readonly #ids = new PathIds();
  readonly #byKey = new Map<string, BackupAttachment>();

  /** Files with one `key` are copies of one attachment. */
  add(file: SourceFile, key = file.path): BackupAttachment {
    const name = fileName(file.path).normalize();
    const attachment = this.#byKey.get(key) ?? {
      id: this.#ids.next(`attachment:${key}`),
      name,
      contentType: mime.getType(name) ?? "application/octet-stream",
      size: file.size,
      open: file.open,
    };
    this.#byKey.set(key, attachment);
    return attachment;
  }

  list(): BackupAttachment[] {
    return [...this.#byKey.values()];
  }
}
