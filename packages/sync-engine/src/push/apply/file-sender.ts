import { referencesOf, TranslationLimitError } from "@outline-sync/markdown";
import type { BulkFile } from "@outline-sync/outline-client";
import mime from "mime/lite";
import type { LinkContext } from "../../links/resolve-links.js";
import { fileName, isNote } from "../../paths.js";
import type { Session } from "../../session.js";
import { asUuid } from "../../state/successors.js";
import type { FileRecord } from "../../state.js";
import type { Note } from "../../vault/notes.js";
import type { View } from "../../view.js";
import type { PushPlan } from "../plan/steps.js";
import type { Journal } from "../settle/journal.js";
import type { Importer } from "../write/bulk-importer.js";
import { NoteError } from "../write/send-edits.js";

const MAX_POINTER_BYTES = 1024;
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\n)*?oid sha256:/;

/** A clone that has not fetched its large files holds a few lines of text in place of each. */
export function isLfsPointer({ vault, filtered }: View, path: string): boolean {
  if (!filtered?.has(path) || (vault.stat(path)?.size ?? 0) > MAX_POINTER_BYTES) return false;
  return POINTER.test(new TextDecoder().decode(vault.readFile(path)));
}

/** Uploads the files that notes show, once for each content. */
export class FileSender {
  constructor(
    private readonly session: Session,
    private readonly links: LinkContext,
    private readonly journal: Journal,
  ) {}

  /** Sends the files of all these notes ahead, if there are many. What is left goes singly. */
  async sendInBulk({ blanks, steps }: PushPlan, importer: Importer): Promise<void> {
    const { view, dryRun } = this.session;
    const files = new Map<string, FileRecord>();
    for (const step of [...blanks, ...steps]) {
      const isSent = step.kind === "create" || (step.kind === "change" && step.sendsText);
      if (!isSent || !step.oid) continue;
      try {
        for (const file of this.#lacking(await view.notes.read(step.oid, step.path), step.path))
          if (!files.has(file.oid)) files.set(file.oid, file);
      } catch (error) {
        // The note's own step refuses it by name.
        if (!(error instanceof TranslationLimitError)) throw error;
      }
    }
    if (!(await importer.takes(files.size))) return;
    const inputs = [...files.values()].map((file) => this.#inputOf(file));
    const ids = dryRun ? undefined : await importer.storeFiles(inputs);
    for (const file of files.values()) {
      const id = ids ? ids.get(file.oid) : asUuid(file.oid);
      if (id) this.#accept(id, file);
    }
  }

  async sendFor(note: Note, from: string): Promise<void> {
    const { client, dryRun } = this.session;
    for (const file of this.#lacking(note, from)) {
      const { id } = dryRun
        ? { id: asUuid(file.oid) }
        : await client.attachments.upload(this.#inputOf(file));
      this.#accept(id, file);
    }
  }

  *#lacking(note: Note, from: string): Generator<FileRecord> {
    const { view, reporter } = this.session;
    for (const reference of referencesOf(note.body)) {
      const file = this.links.fileToUpload(reference, from);
      const path = file ? undefined : this.links.index.resolve(reference, from);
      if (file) yield file;
      else if (path && !isNote(path) && isLfsPointer(view, path)) {
        const advice = "Run git lfs pull, and push again.";
        reporter.warn(`${path} is only a Git LFS pointer, and was not sent. ${advice}`, path);
      }
    }
  }

  /** Read from the work tree: what git holds of a file may be a filter's output. */
  #inputOf({ path, oid }: FileRecord): BulkFile {
    const { vault } = this.session.view;
    const size = vault.stat(path)?.size ?? 0;
    const failure = (cause?: unknown) =>
      new NoteError(`${path} changed, or could not be read, during the push. Run again.`, {
        cause,
      });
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

  #accept(id: string, file: FileRecord): void {
    this.journal.record({ type: "uploaded", id, ...file });
    this.links.addAttachment(id, file);
    const { path } = file;
    this.session.reporter.item({ type: "attachment", direction: "push", path, status: "created" });
  }
}
