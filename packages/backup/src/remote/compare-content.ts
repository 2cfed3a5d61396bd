import { textOf } from "@outline-sync/markdown";
import {
  type ContentNode,
  OutlineApiError,
  type OutlineClient,
} from "@outline-sync/outline-client";
import { checksumOfStream, isAbsence } from "../attachment-files.js";
import type { BackupAttachment, Difference } from "../types.js";
import type { Canonical } from "./canonical.js";

export type Finding = Pick<Difference, "kind" | "message">;

const EXCERPT_LENGTH = 60;
const CONTEXT_LENGTH = 20;

/** Compares content, and the files that it refers to. Each file is downloaded once. */
export class ContentComparer {
  /** Ids of the backup's attachments that were compared. */
  readonly compared = new Set<string>();
  /** Ids that the backup refers to and has no file for, and that were looked for in Outline. */
  readonly unheld = new Set<string>();
  readonly #client: OutlineClient;
  readonly #held: Map<string, BackupAttachment>;
  readonly #missing: Set<string>;
  readonly #checksums = new Map<string, Promise<string | OutlineApiError | undefined>>();

  /** @param missing Ids of the attachments that the export meant to save, and did not. */
  constructor(client: OutlineClient, attachments: BackupAttachment[], missing: string[]) {
    this.#missing = new Set(missing);
    this.#client = client;
    this.#held = new Map(attachments.map((it) => [it.id, it]));
  }

  async compare(what: string, ours: Canonical, theirs: Canonical): Promise<Finding[]> {
    const message = firstDifference(ours.parts, theirs.parts);
    const findings: Finding[] = message ? [{ kind: "content", message: `${what} ${message}` }] : [];
    // Where a file was added or removed, order no longer tells which is which.
    if (ours.attachments.length !== theirs.attachments.length) return findings;
    const messages = new Set<string>();
    for (const [index, id] of ours.attachments.entries()) {
      const message = await this.compareFile(id, theirs.attachments[index]);
      if (message) messages.add(message);
    }
    for (const message of messages) findings.push({ kind: "attachment", message });
    return findings;
  }

  /** How one of the backup's attachments differs from one in Outline, if it does. */
  async compareFile(id: string, theirId = id): Promise<string | undefined> {
    const file = this.#held.get(id);
    if (!file) this.unheld.add(id);
    // A backup of Markdown alone claims no files.
    if (!file && !this.#missing.has(id)) return undefined;
    const checksum = await this.#checksumOf(theirId);
    const name = file ? `"${file.name}"` : id;
    if (checksum instanceof OutlineApiError) {
      return `Its file ${name} cannot be compared. ${checksum.message}`;
    }
    if (!file) return checksum && `Outline has its file ${name}, and the backup does not.`;
    this.compared.add(id);
    if (checksum === undefined) return `Outline does not have its file ${name}.`;
    const isSame = checksum === (file.checksum ?? (await checksumOfStream(file.open())));
    return isSame ? undefined : `Its file ${name} has other bytes in Outline.`;
  }

  #checksumOf(id: string): Promise<string | OutlineApiError | undefined> {
    const checksum =
      this.#checksums.get(id) ??
      this.#client.attachments
        .download(id, ({ chunks }) => checksumOfStream(chunks))
        .catch((error: unknown) => {
          if (isAbsence(error)) return undefined;
          if (error instanceof OutlineApiError) return error;
          throw error;
        });
    this.#checksums.set(id, checksum);
    return checksum;
  }
}

function firstDifference(ours: Canonical["parts"], theirs: Canonical["parts"]) {
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    const [a, b] = [ours[index], theirs[index]];
    if (JSON.stringify(a) === JSON.stringify(b)) continue;
    const place = `differs at ${typeof (a ?? b) === "string" ? "line" : "block"} ${index + 1}`;
    const [left, right] = [textOfPart(a), textOfPart(b)];
    if (left === right && a !== undefined && b !== undefined) {
      return `${place} (${excerpt(left, 0)}), in its formatting or a link.`;
    }
    let same = 0;
    while (same < left.length && left[same] === right[same]) same++;
    const from = Math.max(0, same - CONTEXT_LENGTH);
    const quote = (part: unknown, text: string) =>
      part === undefined ? "nothing" : excerpt(text, from);
    return `${place}: the backup has ${quote(a, left)}, and Outline has ${quote(b, right)}.`;
  }
  return undefined;
}

const textOfPart = (part: ContentNode | string = "") =>
  typeof part === "string" ? part : textOf(part);

export function excerpt(text: string, from: number): string {
  const end = from + EXCERPT_LENGTH;
  return `"${from > 0 ? "…" : ""}${text.slice(from, end)}${end < text.length ? "…" : ""}"`;
}
