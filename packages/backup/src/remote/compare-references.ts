import type { Listings } from "../listings.js";
import { attachmentIdOf, twinOf } from "../references.js";
import type { BackupCollection, Difference } from "../types.js";
import type { ContentComparer } from "./compare-content.js";

/**
 * Pairs the backup's custom emoji and mentioned groups with Outline's, by id or else by name.
 * `ids` leads from the backup's ids to Outline's.
 */
export async function compareReferences(
  folders: BackupCollection[],
  job: { listings: Listings; content: ContentComparer; address: string },
) {
  const ids = new Map<string, string>();
  const differences: Difference[] = [];
  const seen = new Set<string>();
  const pair = <T extends { id: string; name: string }>(
    ours: { id: string; name: string },
    all: T[],
  ) => {
    const twin = twinOf(ours, all);
    if (twin && twin.id !== ours.id) ids.set(ours.id, twin.id);
    return twin;
  };
  const isNew = ({ id }: { id: string }) => !seen.has(id) && seen.add(id);

  for (const { name: collection, emoji = [], mentionedGroups = [] } of folders) {
    const differ = (kind: Difference["kind"], message: string) =>
      differences.push({ collection, kind, message });
    for (const ours of emoji.filter(isNew)) {
      const listed = await job.listings.emoji(true);
      const twin = listed && pair(ours, listed);
      if (listed && !twin) differ("missing", `The custom emoji :${ours.name}: is not in Outline.`);
      const image = attachmentIdOf(twin?.url ?? "", job.address);
      const message =
        image && ours.attachmentId && (await job.content.compareFile(ours.attachmentId, image));
      if (message) differ("attachment", `The custom emoji :${ours.name}: differs. ${message}`);
    }
    for (const ours of mentionedGroups.filter(isNew)) {
      const listed = await job.listings.allGroups();
      if (listed && !pair(ours, listed)) {
        differ("missing", `The group "${ours.name}", which it mentions, is not in Outline.`);
      }
    }
  }
  return { ids, differences };
}
