import type { Destination, Heading, Links, Reference } from "@outline-sync/markdown";
import { PathIndex } from "@outline-sync/markdown";
import type { Oid, Snapshot } from "@outline-sync/vault";
import { fileName, isNote } from "../layout/paths.js";
import type { FileRecord } from "../state/state.js";
import { withinLimits } from "../vault/within-limits.js";

export interface LinkedDocument {
  path: string;
  title: string;
  urlId?: string | undefined;
}

export interface LinkSources {
  address: string;
  documents: ReadonlyMap<string, LinkedDocument>;
  /** Documents that no restore has touched still link to the names that a restored one had. */
  restored: ReadonlyMap<string, string>;
  attachments: ReadonlyMap<string, FileRecord>;
  /** The vault's other files. They take part in what a name means. */
  files: Snapshot;
  /** Whether one of those files may go to Outline. @default all may */
  maySend?(path: string): boolean;
  sizeOf(path: string): number;
  headingsOf?(documentId: string, links: Links): Heading[] | undefined;
}

/** Ties the vault's files to Outline's documents and attachments, for translating notes. */
export class LinkContext {
  readonly index: PathIndex;
  readonly #idAt = new Map<string, string>();
  readonly #idOfUrl = new Map<string, string>();
  readonly #attachmentOf = new Map<Oid, string>();
  readonly #attachments = new Map<string, FileRecord>();
  readonly #headings = new Map<string, Heading[] | undefined>();

  constructor(private readonly sources: LinkSources) {
    for (const [name, id] of sources.restored)
      if (!sources.documents.has(name)) this.#idOfUrl.set(name, id);
    for (const [id, { path, urlId }] of sources.documents) {
      this.#idAt.set(path, id);
      if (urlId) this.#idOfUrl.set(urlId, id);
    }
    for (const [id, file] of sources.attachments) this.addAttachment(id, file);
    this.index = new PathIndex([...this.#idAt.keys(), ...sources.files.keys()]);
  }

  addAttachment(id: string, file: FileRecord): void {
    this.#attachments.set(id, file);
    if (!this.#attachmentOf.has(file.oid)) this.#attachmentOf.set(file.oid, id);
  }

  /** The file behind a reference, if it is not a note and Outline does not have its content. */
  fileToUpload(reference: Reference, from: string): FileRecord | undefined {
    const path = this.index.resolve(reference, from);
    const oid = path && this.#contentAt(path);
    return path && oid && !this.#attachmentOf.has(oid) ? { path, oid } : undefined;
  }

  /** `preferred` are the attachments that the document has now: several may hold one content. */
  seenFrom(from: string, preferred: readonly string[] = []): Links {
    const { address, documents, files } = this.sources;
    const links: Links = {
      address,
      title: documents.get(this.#idAt.get(from) ?? "")?.title,
      headings: (id) => this.#headingsOf(id, links),
      resolve: (reference) => this.#resolve(reference, from, preferred),
      note: (idOrUrlId) => {
        const id = this.#idOfUrl.get(idOrUrlId) ?? idOrUrlId;
        const document = documents.get(id);
        return document && { ...this.index.nameOf(document.path, from), id, title: document.title };
      },
      file: (id) => {
        const path = locateAttachment(this.#attachments.get(id), files);
        return path === undefined ? undefined : this.index.nameOf(path, from);
      },
    };
    return links;
  }

  #headingsOf(id: string, links: Links): Heading[] | undefined {
    if (!this.#headings.has(id)) {
      const headings = withinLimits(() => this.sources.headingsOf?.(id, links));
      this.#headings.set(id, headings);
    }
    return this.#headings.get(id);
  }

  #contentAt(path: string): Oid | undefined {
    const maySend = !isNote(path) && (this.sources.maySend?.(path) ?? true);
    return maySend ? this.sources.files.get(path) : undefined;
  }

  #resolve(reference: Reference, from: string, preferred: readonly string[]) {
    const path = this.index.resolve(reference, from);
    if (path === undefined) return undefined;
    const documentId = this.#idAt.get(path);
    if (documentId) return { kind: "document", id: documentId } satisfies Destination;
    const oid = this.#contentAt(path);
    if (oid === undefined) return undefined;
    const id =
      preferred.find((own) => this.#attachments.get(own)?.oid === oid) ??
      this.#attachmentOf.get(oid);
    if (id === undefined) return undefined;
    const size = this.sources.sizeOf(path);
    return { kind: "attachment", id, name: fileName(path), size } satisfies Destination;
  }
}

/** Where an attachment's file is now. People move them, and the content tells where to. */
export function locateAttachment(file: FileRecord | undefined, files: Snapshot) {
  if (!file || files.has(file.path)) return file?.path;
  for (const [path, oid] of files) if (oid === file.oid) return path;
  return undefined;
}
