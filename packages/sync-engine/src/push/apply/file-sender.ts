import type { Reference } from "@outline-sync/markdown";
import { isNote } from "../../layout/paths.js";
import type { LinkContext } from "../../links/resolve-links.js";
import { isLfsPointer } from "../../local/lfs-pointer.js";
import type { Reporter } from "../../report/reporter.js";
import type { FileRecord } from "../../state/state.js";
import type { Note } from "../../vault/notes.js";
import type { View } from "../../vault/view.js";
import { withinLimits } from "../../vault/within-limits.js";
import type { PushStep } from "../plan/steps.js";
import type { PushWriter } from "./push-writer.js";
import type { ReferenceCache } from "./reference-cache.js";

/** Sends the files that notes show, once for each content. */
export class FileSender {
  constructor(
    private readonly writer: Pick<PushWriter, "files" | "journal">,
    private readonly sources: {
      view: View;
      links: LinkContext;
      references: ReferenceCache;
      reporter: Reporter;
    },
  ) {}

  /** The files that Outline lacks for the texts that these steps send. */
  async lackingIn(steps: readonly PushStep[]): Promise<FileRecord[]> {
    const { view, references } = this.sources;
    const files = new Map<string, FileRecord>();
    for (const step of steps) {
      const isSent = step.kind === "create" || (step.kind === "change" && step.sendsText);
      if (!isSent || !step.oid) continue;
      const note = await view.notes.read(step.oid, step.path);
      for (const file of this.#lacking(withinLimits(() => references.of(note)) ?? [], step.path))
        if (!files.has(file.oid)) files.set(file.oid, file);
    }
    return [...files.values()];
  }

  /** What Outline does not take here goes singly, with its note. */
  async sendInBulk(files: FileRecord[]): Promise<void> {
    const ids = await this.writer.files.uploadAll(files);
    for (const file of files) {
      const id = ids.get(file.oid);
      if (id) this.#accept(id, file);
    }
  }

  async sendFor(note: Note, from: string): Promise<void> {
    for (const file of this.#lacking(this.sources.references.of(note), from))
      this.#accept(await this.writer.files.upload(file), file);
  }

  *#lacking(references: Reference[], from: string): Generator<FileRecord> {
    const { view, links, reporter } = this.sources;
    for (const reference of references) {
      const file = links.fileToUpload(reference, from);
      const path = file ? undefined : links.index.resolve(reference, from);
      if (file) yield file;
      else if (path && !isNote(path) && isLfsPointer(view, path)) {
        const message = `${path} is only a Git LFS pointer, and was not sent. Run git lfs pull, and push again.`;
        reporter.warn(message, path, "lfs-pointer");
      }
    }
  }

  #accept(id: string, file: FileRecord): void {
    const { links, reporter } = this.sources;
    this.writer.journal.record({ type: "uploaded", id, ...file });
    links.addAttachment(id, file);
    reporter.item({ type: "attachment", direction: "push", path: file.path, status: "created" });
  }
}
