import { flatten, type Warning } from "@outline-sync/backup";
import { isKin } from "@outline-sync/outline-client";
import type { Match } from "../match-collections.js";
import { leave, topStepsOf } from "../steps.js";
import type { Place, Target } from "../target.js";
import type { BuildStep, CollectionStep, MergeStep, Source } from "../types.js";
import { type Audience, audienceOf, covers } from "./audience.js";

// Going back to a backup must not undo what someone has since done to keep readers out.

/** Only an admin or a manager deletes a collection. Which groups the key's owner is in is not known. */
export const mayDelete = ({ grants }: Place, { userId, isAdmin }: Target) =>
  isAdmin ||
  (grants?.some((it) => it.permission === "admin" && (it.type === "group" || it.id === userId)) ??
    true);

/** The replacement, closed to whoever cannot read the collection that it replaces. */
export function keepClosed(
  step: BuildStep,
  old: Place,
  userId: string,
  warnings: Warning[],
): BuildStep {
  const held = old.grants?.filter(({ id }) => id !== userId);
  if (step.permission && !old.permission) {
    const message = `"${step.name}" is open in the backup, and private in Outline. It stays private, with the members that it has now.`;
    warnings.push({ code: "stays-private", message });
    return { ...step, permission: null, grants: held ?? [] };
  }
  // Where all could read it, a private replacement lets nobody in who was out.
  if (old.permission && !step.permission) return step;
  const grants = step.grants?.filter(({ id, name }) => {
    if (held?.some((it) => it.id === id)) return true;
    const message = `"${step.name}": ${name} is a member in the backup and none in Outline, so that access is not restored.`;
    warnings.push({ code: "member-removed", message });
    return false;
  });
  const shutOut = step.permission
    ? []
    : (held ?? []).filter(({ id }) => !grants?.some((it) => it.id === id));
  for (const { name } of shutOut) {
    const message = `"${step.name}": ${name} is a member in Outline and none in the backup, and so loses access.`;
    warnings.push({ code: "member-dropped", message });
  }
  return { ...step, grants };
}

export function privateCopy(step: BuildStep, titles: string, warnings: Warning[]): BuildStep {
  const message = `"${step.name}" is made private, with no other member, since fewer people than that can now read ${titles}.`;
  warnings.push({ code: "stays-private", message });
  return { ...step, permission: null, grants: [] };
}

/** The merge, or its failure if it would write a private collection's documents before more readers. */
export function guardMerge(
  step: MergeStep,
  {
    source,
    place,
    recorded,
    isItself,
  }: { source: Match["source"]; place: Place | undefined; recorded: Audience; isItself: boolean },
  format: Source["format"],
): CollectionStep {
  // Outline's Markdown export records no permission: its collections are private by caution.
  const wasPrivate = source.permission === null && format !== "outline-markdown";
  const adds = flatten(topStepsOf(step)).some(
    (it) => it.away === undefined && ("body" in it || it.revived),
  );
  if (!wasPrivate || !adds || !place) return step;
  const apart = "or rename its folder to restore it apart.";
  if (place.permission) {
    const reason = `"${step.name}" is private in the backup, and open to the workspace in Outline. Make it private first, ${apart}`;
    return leave("fail", source, reason);
  }
  // The members that the collection itself has gained since were let in on purpose.
  if (isItself || isKin(source, place) || !source.members || covers(recorded, audienceOf(place)))
    return step;
  const reason = `The private collection "${step.name}" in Outline is another than the backup's, and has other members. Remove them first, ${apart}`;
  return leave("fail", source, reason);
}
