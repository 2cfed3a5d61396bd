import { hashObject, type Vault } from "@outline-sync/vault";
import { z } from "zod";
import { parseJson } from "../state/state.js";
import { escapeCell } from "./sync-log.js";

const FILE = "notice.json";
/** No underscore, since Remotely Save leaves such files out unless it is told otherwise. */
const NOTICE_NAME = "Outline sync problems.md";
const MOST_LISTED = 50;

const problemsSchema = z.object({
  conflicts: z.array(z.string()).default([]),
  /** The conflicts keep the other notes from being sent. */
  isBlocked: z.boolean().optional(),
  /** The notes that failed or are held, each with the reason. */
  pull: z.array(z.tuple([z.string(), z.string()])).default([]),
  push: z.array(z.tuple([z.string(), z.string()])).default([]),
  /** Why the last job stopped. */
  failure: z.string().optional(),
});
type Problems = z.infer<typeof problemsSchema>;

const readStored = (vault: Vault) =>
  problemsSchema.safeParse(parseJson(vault.state.read(FILE))).data ?? problemsSchema.parse({});

/** Keeps what a job has left for a person to do. What `changes` does not name stays as it was. */
export function recordProblems(vault: Vault, changes: Partial<Problems>): void {
  const stored = readStored(vault);
  const next = { ...stored, ...changes };
  if (textOf(next) === textOf(stored)) return;
  vault.state.write(FILE, JSON.stringify(next));
}

/** `version` is a positive number that goes with the text, so a problem that returns is no change. */
export function readNotice(vault: Vault) {
  const bytes = Buffer.from(textOf(readStored(vault)));
  return {
    path: NOTICE_NAME,
    version: 1 + Number.parseInt(hashObject("blob", bytes).slice(0, 6), 16),
    bytes: bytes.length > 0 ? bytes : undefined,
  };
}

function textOf({ conflicts, isBlocked, pull, push, failure }: Problems): string {
  const withReasons = (notes: Problems["pull"]) =>
    notes.map(([path, reason]) => `${linkTo(path)}: ${escapeCell(reason)}`);
  const sections = [
    failure && `## The last sync with Outline failed\n\n${escapeCell(failure)}\n`,
    section(
      "Conflicts",
      `These notes have two versions of some lines. Keep the text that you want, delete the three marker lines around it, and sync. Until then, ${isBlocked ? "no note is" : "they are not"} sent to Outline.`,
      conflicts.map(linkTo),
    ),
    section("Not sent to Outline", "Your text is safe on the server.", withReasons(push)),
    section("Not fetched from Outline", "These may be out of date here.", withReasons(pull)),
  ].filter(Boolean);
  const lead = "outline-sync writes this note, and removes it when nothing needs your attention.\n";
  return sections.length > 0 ? [lead, ...sections].join("\n") : "";
}

function section(title: string, advice: string, items: string[]): string {
  const more = items.length > MOST_LISTED ? [`and ${items.length - MOST_LISTED} more`] : [];
  const list = [...items.slice(0, MOST_LISTED), ...more].map((item) => `- ${item}\n`);
  return items.length > 0 ? `## ${title}\n\n${advice}\n\n${list.join("")}` : "";
}

const linkTo = (path: string) =>
  /^[^[\]|#^<>`%$\\\p{Cc}]+\.md$/u.test(path) ? `[[${path}]]` : escapeCell(path);
