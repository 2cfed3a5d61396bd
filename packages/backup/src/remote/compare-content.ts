import { textOf } from "@outline-sync/markdown";
import { type ContentNode, hasStatus, type OutlineClient } from "@outline-sync/outline-client";
import { checksumOfStream } from "../attachment-files.js";
import type { BackupAttachment, Difference } from "../types.js";
import type { Canonical } from "./canonical.js";

export type Finding = Pick<Difference, "kind" | "message">;

const EXCERPT_LENGTH = 60;
const CONTEXT_LENGTH = 20;

/** Compares content, and the files that it refers to. Each file is downloaded once. */
export class ContentComparer {
  /** Ids of the backup's attachments that were compared. */
  readonly compared = new Set<string>();
  /** Ids that the backup refers to, and has no file for. */
  readonly unheld = new Set<string>();
  readonly #client: OutlineClient;
  readonly #held: Map<string, BackupAttachment>;
  readonly #checksums = new Map<string, Promise<string | undefined>>();

  constructor(client: OutlineClient, attachments: BackupAttachment[]) {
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
      const file = this.#held.get(id);
      (file ? this.compared : this.unheld).add(id);
      if (!file) continue;
      const checksum = await this.#checksumOf(theirs.attachments[index] ?? id);
      if (checksum === undefined) messages.add(`Outline does not have its file "${file.name}".`);
      else if (checksum !== (file.checksum ?? (await checksumOfStream(file.open())))) {
        messages.add(`Its file "${file.name}" has other bytes in Outline.`);
      }
    }
    for (const message of messages) findings.push({ kind: "attachment", message });
    return findings;
  }

  #checksumOf(id: string): Promise<string | undefined> {
    const checksum =
      this.#checksums.get(id) ??
      this.#client.attachments
        .download(id, ({ chunks }) => checksumOfStream(chunks))
        .catch((error: unknown) => {
          if (hasStatus(error, 400, 403, 404)) return undefined;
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
