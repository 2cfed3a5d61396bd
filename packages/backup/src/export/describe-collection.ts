import { textOf } from "@outline-sync/markdown";
import {
  isStagingName,
  type Member,
  parseUnfinished,
  type TreeCollection,
} from "@outline-sync/outline-client";
import { descriptionText, descriptionTree, isUnfinished } from "../description.js";
import { type CollectionRecord, canonicalJson, type DocumentRecord } from "../records.js";
import { attachmentIdOf, workspaceIdsIn } from "../references.js";
import type { Fetching } from "./fetch-collection.js";

type Describing = Pick<Fetching, "client" | "listings" | "previous" | "personOf">;

/** What a collection's record holds of its settings and its access. */
export async function describe(
  collection: TreeCollection,
  job: Describing,
  asks: "all" | "groups" | "nothing",
) {
  const { client, listings, previous, personOf } = job;
  const before = previous.collection;
  const tree = descriptionTree(collection.data);
  const readText = async () =>
    descriptionText((await client.collections.get(collection.id)).description);
  const isKnown = canonicalJson(tree) === canonicalJson(before?.descriptionTree);
  const access = asks === "all" ? await listings.access(collection.id) : undefined;
  const groups = asks === "groups" ? await listings.groups(collection.id) : access?.groups;
  const memberOf = async (member: Member) => ({
    ...(await personOf(member)),
    permission: member.permission,
  });
  const byId = (members: Member[]) => members.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  return {
    urlId: collection.urlId,
    description: tree && (isKnown ? before?.description : await readText()),
    descriptionTree: tree,
    icon: collection.icon ?? undefined,
    color: collection.color ?? undefined,
    sort: collection.sort ?? undefined,
    sharing: collection.sharing,
    commenting: collection.commenting,
    templateManagement: collection.templateManagement ?? undefined,
    index: collection.index ?? undefined,
    createdAt: collection.createdAt,
    archivedAt: collection.archivedAt ?? undefined,
    replaces: parseUnfinished(collection.data ? textOf(collection.data) : null)?.replaces,
    isUnfinished: isUnfinished(collection.data) || isStagingName(collection.name) || undefined,
    members: access ? await Promise.all(byId(access.members).map(memberOf)) : before?.members,
    groups: groups
      ? byId(groups).map(({ id, name, permission }) => ({ id, name, permission }))
      : before?.groups,
  };
}

/**
 * The custom emoji and the groups that a folder's content refers to. What Outline no longer lists
 * stays as the previous backup has it. `dangling` counts what neither has.
 *
 * @param takesAllEmoji Whether to hold every emoji of the workspace, shown or not.
 */
export async function describeReferences(
  records: (Partial<CollectionRecord> | DocumentRecord)[],
  { client, listings, previous }: Describing,
  takesAllEmoji: boolean,
) {
  const ids = workspaceIdsIn(records);
  const before = previous.collection;
  const asksForEmoji = takesAllEmoji || ids.emoji.size > 0;
  const listedEmoji = (asksForEmoji ? await listings.emoji(ids.emoji.size > 0) : [])?.map(
    ({ id, name, url }) => ({ id, name, attachmentId: attachmentIdOf(url ?? "", client.address) }),
  );
  const listedGroups = (ids.groups.size > 0 ? await listings.allGroups() : [])?.map((group) => ({
    ...group,
    description: group.description || undefined,
  }));
  const spare = takesAllEmoji ? (listedEmoji ?? before?.emoji ?? []).map(({ id }) => id) : [];
  const emoji = pick([...ids.emoji, ...spare], listedEmoji, before?.emoji);
  const groups = pick([...ids.groups], listedGroups, before?.mentionedGroups);
  return {
    emoji: emoji.held,
    mentionedGroups: groups.held,
    dangling: { emoji: emoji.dangling, groups: groups.dangling },
  };
}

function pick<T extends { id: string }>(ids: string[], listed: T[] | undefined, before: T[] = []) {
  const known = new Map([...before, ...(listed ?? [])].map((it) => [it.id, it]));
  const wanted = [...new Set(ids)].sort();
  const held = wanted.flatMap((id) => known.get(id) ?? []);
  return {
    held: held.length > 0 ? held : undefined,
    dangling: listed ? wanted.length - held.length : 0,
  };
}
