import type { TreeCollection } from "@outline-sync/outline-client";
import { LISTED, type Listings } from "../listings.js";
import type { Warning } from "../types.js";
import type { CollectionOutcome } from "./export-collection.js";

const ALWAYS =
  "The trash, other people's drafts, public links, access to single documents, the members of groups, reactions, stars, pins, subscriptions and views. The workspace's name and settings, groups that nothing uses, files that no text shows, and which template a document was made from.";

/** A listing that failed, unlike one that is refused, is a reason to run the export again. */
export function listingWarnings({ faults, failures }: Listings): Warning[] {
  return [...failures].map((what) => ({
    code: faults.has(what) ? "listing-failed" : "listing-refused",
    message: `${LISTED[what]} could not be listed, so the export has failed. The backup keeps those that it had, and the next export asks again.`,
  }));
}

/** A closed collection that the export did not read, and the folder that an earlier one made. */
export interface Unread {
  collection: TreeCollection;
  directory: string | undefined;
}

interface Facts {
  outcomes: CollectionOutcome[];
  unread: Unread[];
  listings: Listings;
  /** Only an admin's key does, and only that is told of other people's private collections. */
  seesMembers: boolean;
  includePrivate?: boolean | undefined;
  revisions?: boolean | undefined;
}

/** What the backup does not hold, for the summary. */
export function leftOut(facts: Facts): Warning[] {
  const { outcomes, listings, seesMembers } = facts;
  const notes: Warning[] = [];
  for (const [what, detail] of listings.refusals) {
    const message = `${LISTED[what]}, which Outline did not list (${detail}).`;
    notes.push({ code: what, message });
  }
  notes.push(...closedNotes(facts), ...outcomes.flatMap(contentNotes));
  const kept = outcomes.filter(({ keptAccess }) => keptAccess).length;
  if (kept > 0) {
    const which = kept === 1 ? "1 collection" : `${kept} collections`;
    const whose = seesMembers ? "groups" : "members and groups";
    const message = `Any change to the ${whose} of ${which} since the wiki last changed. A full export reads them.`;
    notes.push({ code: "access-not-read", message });
  }
  const always = [
    facts.revisions
      ? "Files that only an earlier revision shows."
      : "Revision history, beyond what an export with --revisions has saved.",
    ...(seesMembers ? [] : ["Other people's private collections, if this key is no admin's."]),
    ALWAYS,
  ];
  return [...notes, { code: "never-exported", message: always.join(" ") }];
}

function closedNotes({ outcomes, unread, includePrivate }: Facts): Warning[] {
  const advice = includePrivate
    ? "A dry run does not ask Outline for it."
    : "--include-private saves it.";
  return [
    ...unread.map(({ collection: { name }, directory }) => ({
      code: "private-collection",
      message: directory
        ? `Any change to the documents of the private collection "${name}", which is closed to this key. ${directory} keeps them as they were last saved. ${advice}`
        : `The private collection "${name}", which is closed to this key. ${advice}`,
    })),
    ...outcomes
      .filter(({ result }) => result.isClosed)
      .map(({ result: { name } }) => ({
        code: "private-details",
        message: `The comments, templates, archived documents and revisions of "${name}", and whether its documents have insights, which Outline's own export lacks.`,
      })),
  ];
}

function contentNotes({ result, records, attachments, dangling }: CollectionOutcome): Warning[] {
  const causes = new Map(attachments.failed);
  for (const id of attachments.gone) causes.set(id, "Outline does not have it, or hides it.");
  const notes = [...causes].sort().map(([id, cause]) => {
    const user = records.find(({ missingAttachments }) => missingAttachments?.includes(id));
    const message = `The attachment ${id} of "${user?.title ?? result.name}": ${cause}`;
    return { code: "attachment", message };
  });
  const kinds = { "custom emoji": dangling.emoji, groups: dangling.groups };
  for (const [kind, count] of Object.entries(kinds).filter(([, count]) => count > 0)) {
    const message = `${count} of the ${kind} that "${result.name}" refers to, which Outline no longer has.`;
    notes.push({ code: "dangling", message });
  }
  return notes;
}
