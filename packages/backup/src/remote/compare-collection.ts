import type { Member, OutlineClient, TreeCollection } from "@outline-sync/outline-client";
import { descriptionTree, isUnfinished } from "../description.js";
import type { Listings } from "../listings.js";
import { twinOf } from "../references.js";
import type { BackupCollection, Difference, Warning } from "../types.js";
import { canonicalTree } from "./canonical.js";
import type { Finding } from "./compare-content.js";
import { type Comparing, compareSettings } from "./compare-documents.js";

export interface ComparingCollections extends Comparing {
  client: OutlineClient;
  listings: Listings;
  /** The id of the key's owner. */
  me: string;
  warnings: Warning[];
}

/** Compares what the backup says of a collection itself. */
export async function compareCollection(
  ours: BackupCollection,
  theirs: TreeCollection,
  job: ComparingCollections,
): Promise<Finding[]> {
  const order = (sort: TreeCollection["sort"]) => sort && `${sort.field} ${sort.direction}`;
  const isWhole = ours.address !== undefined;
  const findings = compareSettings({
    name: [ours.name, theirs.name.trim()],
    state: [ours.archivedAt ? "archived" : "active", theirs.archivedAt ? "archived" : "active"],
    ...(ours.permission !== undefined && {
      permission: [ours.permission ?? "private", theirs.permission ?? "private"],
    }),
    ...(isWhole && {
      icon: [ours.icon, theirs.icon],
      sort: [order(ours.sort), order(theirs.sort)],
      "public sharing": [ours.sharing, theirs.sharing],
    }),
    // A backup from before this was saved does not say.
    ...(ours.commenting !== undefined && {
      commenting: [ours.commenting, theirs.commenting],
    }),
    ...(ours.templateManagement &&
      theirs.templateManagement && {
        "template management": [ours.templateManagement, theirs.templateManagement],
      }),
    // Outline picks a colour for a new collection that has none.
    ...(ours.color && { colour: [ours.color.toLowerCase(), theirs.color?.toLowerCase()] }),
  });
  if (isUnfinished(theirs.data) && ours.id !== theirs.id) {
    findings.push({ kind: "setting", message: "The import into it is not finished." });
  }
  if (!isWhole) return findings;
  const a = canonicalTree(ours.descriptionTree, job.ours);
  const b = canonicalTree(descriptionTree(theirs.data), job.theirs);
  findings.push(...(await job.content.compare("Its description", a, b)));
  return [...findings, ...(await compareAccess(ours, theirs, job))];
}

/** The first place at which the collections that both sides have stand in another order. */
export function compareOrder(twins: Map<BackupCollection, TreeCollection>): Difference[] {
  const placed = [...twins].filter(([ours, theirs]) => ours.index && !theirs.archivedAt);
  const sortedBy = (side: 0 | 1) =>
    placed.toSorted((a, b) => ((a[side].index ?? "") < (b[side].index ?? "") ? -1 : 1));
  const [wanted, actual] = [sortedBy(0), sortedBy(1)];
  const at = wanted.findIndex(([ours], place) => ours.index !== actual[place]?.[0].index);
  const name = wanted[at]?.[0].name;
  const message = `The collections are in another order: Outline has "${actual[at]?.[0].name}" where the backup has "${name}".`;
  return name === undefined ? [] : [{ collection: name, kind: "order", message }];
}

async function compareAccess(
  ours: BackupCollection,
  theirs: TreeCollection,
  { client, listings, me, warnings }: ComparingCollections,
): Promise<Finding[]> {
  const access = ours.members && (await listings.access(theirs.id));
  if (!access) return [];
  const isRestored = ours.id !== theirs.id;
  const emails = await listings.emails();
  const userIds = new Map([...emails].map(([id, email]) => [email?.toLowerCase(), id]));
  const groups = isRestored && ours.groups?.length ? await client.people.groups() : access.groups;
  const wanted = [
    ...(ours.members ?? []).map(({ id = "", name, email, permission }) => ({
      label: `The member "${name}"`,
      id: !isRestored || emails.has(id) ? id : email && userIds.get(email.toLowerCase()),
      permission,
    })),
    ...(ours.groups ?? []).map(({ id = "", name, permission }) => ({
      label: `The group "${name}"`,
      id: twinOf({ id, name }, groups)?.id ?? (isRestored ? undefined : name),
      permission,
    })),
  ];
  const entryOf = (kind: string) => (member: Member) =>
    [member.id, { ...member, label: `The ${kind} "${member.name}"` }] as const;
  const actual = new Map([
    ...access.members.map(entryOf("member")),
    ...access.groups.map(entryOf("group")),
  ]);

  const messages: string[] = [];
  const differ = (label: string, inBackup = "no", inOutline = "no") =>
    messages.push(
      `${label} has ${inBackup} access in the backup, and ${inOutline} access in Outline.`,
    );
  // Whoever restores a collection manages it, unless it is someone else's private one.
  const isExempt = (id: string) => isRestored && id === me && !ours.isClosed;
  for (const { label, id, permission } of wanted) {
    if (!id) {
      const message = `${label} of "${ours.name}" does not exist in this workspace, so has no access.`;
      warnings.push({ code: "unknown-member", message });
      continue;
    }
    const now = actual.get(id)?.permission;
    if (now !== permission && !isExempt(id)) differ(label, permission, now);
    actual.delete(id);
  }
  for (const { id, label, permission } of actual.values()) {
    if (!isExempt(id)) differ(label, undefined, permission);
  }
  return messages.map((message) => ({ kind: "access", message }));
}
