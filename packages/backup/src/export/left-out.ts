import type { TreeCollection } from "@outline-sync/outline-client";
import { LISTED, type Listings } from "../listings.js";
import type { Warning } from "../types.js";
import type { CollectionOutcome } from "./export-collection.js";

const ALWAYS =
  "Revision history, the trash, other people's drafts, collections closed to this key, public links, access to single documents, reactions, stars and pins.";

/** A listing that failed, unlike one that is refused, is a reason to run the export again. */
export function listingWarnings({ faults }: Listings): Warning[] {
  return [...faults].map((what) => ({
    code: "listing-failed",
    message: `${LISTED[what]} could not be listed. The backup keeps those that it had, and the next export asks again.`,
  }));
}

/** What the backup does not hold, for the summary. */
export function leftOut(
  outcomes: CollectionOutcome[],
  archived: TreeCollection[],
  { refusals }: Listings,
  seesMembers: boolean,
): Warning[] {
  const notes: Warning[] = [];
  for (const [what, detail] of refusals) {
    const message = `${LISTED[what]}, which Outline did not list (${detail}).`;
    notes.push({ code: what, message });
  }
  for (const { name } of archived) {
    notes.push({ code: "archived-collection", message: `The archived collection "${name}".` });
  }
  for (const { result, records, attachments } of outcomes) {
    const causes = new Map(attachments.failed);
    for (const id of attachments.gone) causes.set(id, "Outline does not have it, or hides it.");
    for (const [id, cause] of [...causes].sort()) {
      const user = records.find(({ missingAttachments }) => missingAttachments?.includes(id));
      const message = `The attachment ${id} of "${user?.title ?? result.name}": ${cause}`;
      notes.push({ code: "attachment", message });
    }
  }
  const kept = outcomes.filter(({ keptAccess }) => keptAccess).length;
  if (kept > 0) {
    const which = kept === 1 ? "1 collection" : `${kept} collections`;
    const whose = seesMembers ? "groups" : "members and groups";
    const message = `Any change to the ${whose} of ${which} since the wiki last changed. A full export reads them.`;
    notes.push({ code: "access-not-read", message });
  }
  return [...notes, { code: "never-exported", message: ALWAYS }];
}
