import { twinOf, type Warning, withWorkspaceIds } from "@outline-sync/backup";
import type { Target } from "./target.js";
import type { ImportPlan, Source } from "./types.js";

// Custom emoji and groups belong to the workspace, and content refers to them by ids that no call
// can choose. So the source takes the ids of those that Outline has, and the others are made first.

const byId = <T extends { id: string }>(all: T[]) => [
  ...new Map(all.map((it) => [it.id, it])).values(),
];

export const emojiIn = (source: Source) =>
  byId([...source.collections, source].flatMap((it) => it.emoji ?? []));

export const mentionedGroupsIn = (source: Source) =>
  byId([...source.collections, source].flatMap((it) => it.mentionedGroups ?? []));

/** The source with Outline's ids, and the target with the groups that the import can make. */
export function fitToWorkspace(source: Source, target: Target) {
  const ids = new Map<string, string>();
  const unmatched = <T extends { id: string; name: string }>(
    ours: T[],
    theirs: { id: string; name: string }[] = [],
  ) => {
    const absent: T[] = [];
    for (const one of ours) {
      // A name is unique in a workspace, but folders of different age may share one.
      const twin = twinOf(one, [...theirs, ...absent]);
      if (!twin) absent.push(one);
      else if (twin.id !== one.id) ids.set(one.id, twin.id);
    }
    return absent;
  };
  const absent = {
    emoji: unmatched(emojiIn(source), target.emoji),
    groups: unmatched(mentionedGroupsIn(source), target.groups),
  };
  const groups = [...(target.groups ?? []), ...(target.isAdmin ? absent.groups : [])];
  return { source: withWorkspaceIds(source, ids), target: { ...target, groups }, absent };
}

/**
 * The plan with the absent emoji and groups that it refers to.
 *
 * @param isWhole Whether the emoji that nothing shows come back too.
 */
export function planWorkspace(
  plan: ImportPlan,
  { source, target, absent }: ReturnType<typeof fitToWorkspace>,
  isWhole: boolean,
): ImportPlan {
  if (absent.emoji.length + absent.groups.length === 0) return plan;
  const written = JSON.stringify([plan.collections, plan.unfiled], (_, value) =>
    // Of a document that stays as it is, nothing is written.
    value?.action === "keep" && !value.isOwn ? value.children : value,
  );
  const warnings: Warning[] = [];
  const isSpare = (id: string) => isWhole && source.emoji?.some((it) => it.id === id);
  const newEmoji = absent.emoji.flatMap((emoji) => {
    if (!isSpare(emoji.id) && !written.includes(emoji.id)) return [];
    const image = source.attachments?.find(({ id }) => id === emoji.attachmentId);
    if (image) return [{ ...emoji, image }];
    const message = `The custom emoji :${emoji.name}: is not restored, since the backup lacks its image.`;
    warnings.push({ code: "emoji-failed", message });
    return [];
  });
  const groups = absent.groups.filter(({ id }) => written.includes(id));
  for (const { name } of groups) {
    warnings.push(
      target.isAdmin
        ? {
            code: "group-made",
            message: `The group "${name}" is made for its mentions, with no members. Add them in Outline.`,
          }
        : {
            code: "group-failed",
            message: `Mentions of the group "${name}" lead nowhere: Outline lacks it, and only an admin can make one.`,
          },
    );
  }
  const newGroups = target.isAdmin ? groups : [];
  return { ...plan, newEmoji, newGroups, warnings: [...plan.warnings, ...warnings] };
}
