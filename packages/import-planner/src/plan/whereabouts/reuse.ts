import { wordsLostFromTree } from "@outline-sync/markdown";
import { lineagesOf, PLACEHOLDER } from "@outline-sync/outline-client";
import { attachmentsIn, linksToPages } from "../../content/rewrite-links.js";
import { isSameText } from "../../content/text-changes.js";
import type { PlanOptions } from "../../types.js";
import { hasOtherWords } from "../../verdict/check-earlier-text.js";
import { idStem, stemOfId } from "../identity.js";
import { sameName } from "../match-collections.js";
import { type CreateStep, keep } from "../steps.js";
import type { Sighting, Target } from "../target.js";
import type { Changes, DocumentStep } from "../types.js";

type Found = Sighting & { id: string };

/** Whether a single create made it of this step. Its links and comments may then be unfinished. */
export function isOwn({ sourceId, origin }: DocumentStep, found: Found, key: string): boolean {
  if (stemOfId(found.id) === idStem(found.collectionId ?? "", key, sourceId)) return true;
  const [inherited] = lineagesOf({ id: found.id });
  return found.id !== origin?.id && !!inherited && lineagesOf(origin ?? {}).includes(inherited);
}

/** The step for a published document that Outline has. */
export function reuse(
  step: CreateStep,
  found: Found,
  {
    key,
    onExists,
    lacksFile,
  }: { key: string; onExists: NonNullable<PlanOptions["onDocumentExists"]>; lacksFile?: boolean },
): DocumentStep {
  const { id, text, title = step.title } = found;
  const own = text !== undefined && isOwn(step, found, key);
  const exists = sameName(title, step.title)
    ? "It already exists."
    : `It already exists, as "${title}".`;
  if (text === PLACEHOLDER) return { ...step, action: "fill", id };
  if (step.origin?.isOnlyParent) return keep(step, found, exists);
  if (onExists === "update") {
    const changes = changesOf(step, found);
    // Writing even the same text would destroy comment anchors, colours and column widths.
    // Its links may lead to what has moved, which `withoutIdleUpdates` can tell.
    const mayBeStale = lacksFile || (!own && linksToPages(step.body.text));
    const holds = text !== undefined && isSameText(step.body.text, text);
    return holds && !mayBeStale && !changes
      ? keep(step, found, "It already has this text.", own)
      : { ...step, action: "update", id, changes };
  }
  // What an earlier run made is no clash, or a merge could not be resumed.
  if (onExists === "skip" || own) return keep(step, found, exists, own);
  const { body: _, ...rest } = step;
  const reason = `"${step.title}" already exists, and import.on_document_exists is "error".`;
  return { ...rest, action: "fail", reason };
}

/** What the report says of a document out of the trash or the archive, if its text is not the source's. */
export function fateOfLaterText(
  { body, origin }: CreateStep,
  found: Sighting,
  onExists: NonNullable<PlanOptions["onDocumentExists"]>,
): string | undefined {
  if (!hasOtherWords(found.text ?? body.text, body.text)) return undefined;
  if (origin?.isOnlyParent)
    return "It is needed only as a parent, and keeps the text that it had then.";
  return onExists === "update"
    ? "The backup's text replaces the later one that it had there."
    : "It keeps the text that it had then. --force gives it the backup's.";
}

/** Whether a text shows a file that Outline has lost, while the source has one that Outline lacks. */
export const lacksFile = (
  source: string,
  stored: string | undefined,
  { deadFiles = [], files = {} }: Target,
) =>
  deadFiles.length > 0 &&
  attachmentsIn(stored ?? "").some((id) => deadFiles.includes(id)) &&
  attachmentsIn(source).some((id) => !Object.hasOwn(files, id));

/** Whether its title or its words are others than the source's. */
export function differs({ title, body, origin }: CreateStep, found: Sighting): boolean {
  const { text = body.text, tree } = found;
  const lacksWords =
    tree && origin?.tree
      ? wordsLostFromTree(origin.tree, tree).length > 0
      : hasOtherWords(body.text, text);
  return lacksWords || hasGained({ title, text: body.text, tree: origin?.tree }, found);
}

/** Whether it has a title or words that the source lacks. */
export function hasGained(
  source: Pick<Sighting, "tree"> & { title: string; text: string },
  found: Sighting,
): boolean {
  const { title = source.title, text = source.text, tree } = found;
  if (!sameName(title, source.title)) return true;
  return tree && source.tree
    ? wordsLostFromTree(tree, source.tree).length > 0
    : hasOtherWords(text, source.text);
}

function changesOf({ title, origin }: CreateStep, found: Found): Changes | undefined {
  const { icon = null, color = null, fullWidth } = origin ?? {};
  // A source that does not record the width records no look at all.
  const hasLook = fullWidth !== undefined && found.fullWidth !== undefined;
  const changes = {
    ...(!sameName(found.title ?? title, title) && { title }),
    ...(hasLook && icon !== found.icon && { icon }),
    ...(hasLook && color !== found.color && { color }),
    ...(hasLook && fullWidth !== found.fullWidth && { fullWidth }),
  };
  return Object.keys(changes).length > 0 ? changes : undefined;
}
