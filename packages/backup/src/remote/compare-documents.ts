import { flatten, textOf } from "@outline-sync/markdown";
import type { Comment } from "@outline-sync/outline-client";
import type { BackupCollection, BackupComment, BackupDocument, Difference } from "../types.js";
import { canonicalText, canonicalTree, type Side } from "./canonical.js";
import { type ContentComparer, excerpt, type Finding } from "./compare-content.js";
import { asStored, pair, pairForests, parentsOf } from "./match.js";
import type { RemoteDocument, RemoteDocuments } from "./read-remote.js";

export type Pairs = Map<BackupDocument, RemoteDocument>;

export interface Comparing {
  ours: Side;
  theirs: Side;
  content: ContentComparer;
}

export function pairWithOutline(ours: BackupCollection, theirs: RemoteDocuments): Pairs {
  const pairs = pairForests(ours.documents, theirs.roots);
  const unpublished = flatten(ours.unpublished ?? []);
  for (const state of ["draft", "archived", "template"]) {
    const inState = (document: { state?: string | undefined }) => document.state === state;
    pair(unpublished.filter(inState), theirs.unpublished.filter(inState), pairs);
  }
  // What is left may have been published, archived or taken back.
  const all = [...flatten(ours.documents), ...unpublished];
  return pair(all, [...flatten(theirs.roots), ...theirs.unpublished], pairs);
}

/** What is missing, extra, under another parent, or in another order. */
export function compareShape(ours: BackupCollection, theirs: RemoteDocuments, pairs: Pairs) {
  const found: Omit<Difference, "collection">[] = [];
  const [ourParents, theirParents] = [parentsOf(ours.documents), parentsOf(theirs.roots)];
  const under = (parent?: { title: string }) =>
    parent ? `under "${parent.title}"` : "at the top level";

  for (const document of flatten([...ours.documents, ...(ours.unpublished ?? [])])) {
    const other = pairs.get(document);
    const about = { document: document.title, file: document.file };
    const [parent, theirParent] = [ourParents.get(document), other && theirParents.get(other)];
    const isPlaced = (document.state ?? "published") === "published";
    if (!other) found.push({ ...about, kind: "missing", message: "It is not in Outline." });
    else if (isPlaced && other.state === "published") {
      if (parent ? theirParent && pairs.get(parent) === theirParent : !theirParent) continue;
      const message = `It is ${under(parent)} in the backup, and ${under(theirParent)} in Outline.`;
      found.push({ ...about, kind: "place", message });
    }
  }
  const paired = new Set(pairs.values());
  for (const other of [...flatten(theirs.roots), ...theirs.unpublished]) {
    if (paired.has(other)) continue;
    const where = other.state === "published" ? under(theirParents.get(other)) : other.state;
    const message = `It is in Outline (${where}), and not in the backup.`;
    found.push({ document: other.title, kind: "extra", message });
  }

  for (const parent of [undefined, ...flatten(ours.documents)]) {
    const siblings = (parent ? pairs.get(parent)?.children : theirs.roots) ?? [];
    const there = new Set(siblings);
    const wanted = (parent?.children ?? ours.documents)
      .flatMap((child) => pairs.get(child) ?? [])
      .filter((child) => there.has(child));
    const shared = new Set(wanted);
    const actual = siblings.filter((child) => shared.has(child));
    const at = wanted.findIndex((child, index) => child !== actual[index]);
    if (at < 0) continue;
    const message = `The documents ${under(parent)} are in another order: Outline has "${actual[at]?.title}" where the backup has "${wanted[at]?.title}".`;
    found.push({ ...(parent && { document: parent.title }), kind: "order", message });
  }
  return found;
}

/** A sentence for each named pair of values that differ. */
export function compareSettings(values: Record<string, [unknown, unknown]>): Finding[] {
  const show = (value: unknown) => JSON.stringify(value ?? undefined) ?? "not set";
  return Object.entries(values)
    .filter(([, [ours, theirs]]) => show(ours) !== show(theirs))
    .map(([name, [ours, theirs]]) => ({
      kind: "setting",
      message: `Its ${name} is ${show(ours)} in the backup, and ${show(theirs)} in Outline.`,
    }));
}

export async function compareDocument(
  ours: BackupDocument,
  theirs: RemoteDocument,
  job: Comparing,
): Promise<Finding[]> {
  const findings = compareSettings({
    title: [asStored(ours.title), asStored(theirs.title)],
    state: [stateIn(ours, theirs), theirs.state],
    ...(ours.state === "template" &&
      theirs.state === "template" && { published: [!!ours.publishedAt, !!theirs.publishedAt] }),
    ...(ours.state && {
      icon: [ours.icon, theirs.icon],
      colour: [ours.color?.toLowerCase(), theirs.color?.toLowerCase()],
      "full width": [ours.fullWidth, theirs.fullWidth],
    }),
    ...(ours.insightsEnabled === false && { insights: [false, theirs.insightsEnabled ?? false] }),
  });
  if (ours.tree) {
    const [a, b] = [canonicalTree(ours.tree, job.ours), canonicalTree(theirs.data, job.theirs)];
    findings.push(...(await job.content.compare("Its content", a, b)));
  } else if (ours.content.type === "text") {
    const a = canonicalText(ours.content.text, job.ours);
    const b = canonicalText(theirs.text ?? "", job.theirs);
    findings.push(...(await job.content.compare("Its text", a, b)));
  }
  if (ours.state && theirs.comments) {
    findings.push(...compareComments(ours.comments ?? [], theirs.comments));
  }
  return findings;
}

/** Where a server shows every template to others, a draft one is restored as a plain draft. */
function stateIn({ state = "published", publishedAt }: BackupDocument, theirs: RemoteDocument) {
  return state === "template" && !publishedAt && theirs.state === "draft" ? "draft" : state;
}

/** A restored comment also names its author and date, so it need only hold the same words. */
function compareComments(ours: BackupComment[], theirs: Comment[]): Finding[] {
  const free = new Set(theirs);
  const messages: string[] = [];
  for (const comment of ours) {
    const words = textOf(comment.tree);
    const holds = (other: Comment) =>
      textOf(other.data).includes(words) && !other.parentCommentId === !comment.parentId;
    const same = theirs.find(({ id }) => id === comment.id);
    const other = same ?? [...free].find(holds);
    if (other) free.delete(other);
    const name = `comment ${excerpt(words, 0)}`;
    if (!other) messages.push(`Its ${name} is not in Outline.`);
    else if (same && textOf(same.data) !== words) {
      messages.push(`Its ${name} reads ${excerpt(textOf(same.data), 0)} in Outline.`);
    } else if (!comment.parentId && !other.resolvedAt !== !comment.resolvedAt) {
      // A thread is resolved as a whole, and only some releases mark its replies too.
      messages.push(
        `Its ${name} is resolved only in ${other.resolvedAt ? "Outline" : "the backup"}.`,
      );
    }
  }
  for (const other of free) {
    messages.push(`Its comment ${excerpt(textOf(other.data), 0)} is not in the backup.`);
  }
  return messages.map((message) => ({ kind: "comment", message }));
}
