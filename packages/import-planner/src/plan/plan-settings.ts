import type { Warning } from "@outline-sync/backup";
import { parseUnfinished } from "@outline-sync/outline-client";
import { hasOtherWords } from "../verdict/check-earlier-text.js";
import { grantsFor, userFor } from "./match-people.js";
import type { Target, TargetCollection } from "./target.js";
import type { BuildStep, SourceCollection } from "./types.js";

/** The settings and the members of a collection that is made anew, or that replaces `existing`. */
export function planSettings(
  source: SourceCollection,
  existing: TargetCollection | undefined,
  target: Target,
  warnings: Warning[],
): Pick<BuildStep, "details" | "grants" | "leaves"> {
  const { id, urlId, description, descriptionTree, icon, color, sort, sharing, archivedAt } =
    source;
  // Where the backup does not say, a replacement keeps what the old collection has.
  const now = existing?.settings;
  const staysQuiet = now?.commenting === false;
  if (staysQuiet && source.commenting !== false && source.commenting !== undefined) {
    const message = `"${source.name}" takes comments in the backup, and none in Outline. Commenting stays off.`;
    warnings.push({ code: "stays-quiet", message });
  }
  const staysUnshared = now?.sharing === false && sharing !== false;
  if (staysUnshared && sharing) {
    const message = `"${source.name}" allows public links in the backup, and none in Outline. They stay off.`;
    warnings.push({ code: "stays-quiet", message });
  }
  const described = parseUnfinished(now?.description ?? null) ? undefined : now?.description;
  if (described && hasOtherWords(described, description ?? "")) {
    const message = `"${source.name}": the backup lacks words of its description, which is replaced. It reads: ${described}`;
    warnings.push({ code: "description-replaced", message });
  }
  const details = {
    ...{ id, urlId, description, descriptionTree, icon, color, sort, archivedAt },
    sharing: staysUnshared ? false : sharing,
    commenting: staysQuiet ? false : (source.commenting ?? undefined),
    templateManagement: source.templateManagement ?? now?.templateManagement ?? undefined,
    index: source.index ?? now?.index ?? undefined,
  };

  const grants = grantsFor(source, target, warnings);
  if (existing || !isStranger(source, target)) return { details, grants };
  // No other key could tell, on a rerun, that the collection is there.
  const mayLeave = source.isClosed && target.isAdmin;
  if (mayLeave && grants.some(({ permission }) => permission === "admin")) {
    return { details, grants, leaves: true };
  }
  const why = mayLeave
    ? "Outline keeps a manager in every collection, and has none of its own. Add one, and then leave it."
    : "Whoever restores a collection manages it.";
  warnings.push(staysMember(source.name, why));
  return { details, grants };
}

export const staysMember = (name: string, why: string): Warning => ({
  code: "restorer-is-member",
  message: `The key's owner can read the private collection "${name}", and is no member of it in the backup. ${why}`,
});

/** Whether the backup shows that the key's owner could not read it. A group may have let them. */
function isStranger(source: SourceCollection, target: Target): boolean {
  const { permission, members, groups, isClosed } = source;
  if (permission !== null || members?.some((it) => userFor(it, target)?.id === target.userId)) {
    return false;
  }
  return !!isClosed || (!!members && !groups?.length && !!target.users?.length);
}

/** For a collection that is left as it is: what an import that was stopped at its very end left undone. */
export function unsealed(
  source: SourceCollection,
  existing: TargetCollection,
  target: Target,
): Warning[] {
  if (existing.id === source.id) return [];
  const undone = [
    source.archivedAt && "is archived in the backup, and not in Outline",
    source.isClosed &&
      isStranger(source, target) &&
      "is closed to the key's owner in the backup, and not in Outline",
  ];
  return undone.flatMap((what) =>
    what ? { code: "not-sealed", message: `"${source.name}" ${what}.` } : [],
  );
}

/** One collection for all folders can keep only the strictest of their settings. */
export function singleSettings(
  folders: SourceCollection[],
  warnings: Warning[],
): BuildStep["details"] {
  for (const { name, archivedAt, isClosed } of folders) {
    const tell = (what: string) =>
      warnings.push({ code: "not-sealed", message: `"${name}" ${what}` });
    if (archivedAt)
      tell("is archived in the backup. Its documents are published in the new collection.");
    if (isClosed) tell("is someone else's private collection. The key's owner can read its copy.");
  }
  return {
    ...(folders.some((it) => it.sharing === false) && { sharing: false }),
    ...(folders.some((it) => it.commenting === false) && { commenting: false }),
  };
}
