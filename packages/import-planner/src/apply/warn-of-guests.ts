import { flatten, namesOf, type Warning } from "@outline-sync/backup";
import { type OutlineClient, unlessRefused } from "@outline-sync/outline-client";
import pMap from "p-map";
import type { BuildStep, DocumentStep, MergeStep } from "../plan/types.js";

// A backup does not record who was given a single document, so nothing tells whether they could
// read its text then. The import can only say who reads what it has brought back.

const isBrought = (step: DocumentStep) => "body" in step || !!step.revived;

/** Names what an import has put behind a public link, or before people from outside its collection. */
export async function warnOfGuests(
  step: BuildStep | MergeStep,
  client: OutlineClient,
): Promise<Warning[]> {
  // What a new collection holds has never been shared. Its documents that live elsewhere may be.
  const homeOf = ({ away }: DocumentStep) => away ?? (step.action === "merge" ? step.id : "");
  const holders = flatten(step.documents).flatMap((it) =>
    "id" in it && homeOf(it) && flatten<DocumentStep>([it]).some(isBrought) ? it : [],
  );
  if (holders.length === 0) return [];
  const links = (await unlessRefused(client.people.publicLinks())) ?? [];
  const linked = holders.flatMap((holder) =>
    links
      .filter(({ documentId }) => documentId === holder.id)
      .flatMap((link) => (link.includeChildDocuments ? flatten<DocumentStep>([holder]) : holder)),
  );
  const homes = await pMap(new Set(holders.map(homeOf)), (id) => client.collections.get(id));
  const closed = new Set(homes.flatMap(({ id, permission }) => (permission ? [] : id)));
  const sharedBelow = async (holder: (typeof holders)[number]) =>
    (await unlessRefused(client.people.hasGuests(holder.id)))
      ? flatten<DocumentStep>([holder])
      : [];
  const hidden = holders.filter((it) => closed.has(homeOf(it)));
  const shared = (await pMap(hidden, sharedBelow, { concurrency: 8 })).flat();

  const tell = (steps: DocumentStep[], what: string): Warning[] => {
    const titles = [...new Set(steps)].filter(isBrought).map(({ title }) => title);
    const message = `"${step.name}": ${what} can read the restored text of ${namesOf(titles)}.`;
    return titles.length > 0 ? [{ code: "shared-further", message }] : [];
  };
  return [
    ...tell(linked, "anyone with a public link"),
    ...tell(shared, "people who were given access to a single document"),
  ];
}
