import { fileName, parentFolder } from "../layout/paths.js";
import { closeness } from "./kinship.js";
import type { Origin, Party, Upload } from "./party.js";
import { SYNC_MILLISECONDS } from "./records.js";

/** The likeliest of the files that the device had when its sync began. */
export function closestOf(party: Party, origins: Origin[], { path: to, note }: Upload) {
  const { ledger, stamps, device, isShared, syncCount = Infinity } = party;
  const ranksOf = ({ path, copy, base, latest = base }: Origin) => {
    const { takenAt = Infinity, deletedAt = party.now, missed = 0 } = copy;
    const entry = ledger.get(path);
    const isFresh = copy.count > syncCount && !copy.deletedAt && !isShared;
    // The sync that fetched a moved note has removed it from its old path, unless it sent that.
    const isMoved = origins.some(
      ({ copy: it }) =>
        !it.isUpload && it.id && it.id === copy.id && it.count > copy.count && it.count < syncCount,
    );
    const wasTrashed = missed > (isMoved && !copy.aside ? 0 : 1) && !copy.deletedAt;
    const wasGone = !isShared && (takenAt < syncCount || wasTrashed);
    return [
      Number(!isFresh && !wasGone),
      closeness(latest, note),
      // Each of two devices may rename its own file.
      Number(isShared && !!entry && stamps.isHeldTwice(entry, device)),
      Number(!copy.takenAt),
      Number(fileName(path) === fileName(to)),
      Number(parentFolder(path) === parentFolder(to)),
      Number(party.now - deletedAt < SYNC_MILLISECONDS),
      Number(copy.count < syncCount),
      Number(isShared ? missed > 0 : missed === 1),
      copy.count,
    ];
  };
  const order = (a: number[], b: number[]) =>
    b.map((it, at) => it - (a[at] ?? 0)).find((it) => it !== 0) ?? 0;
  return origins
    .map((origin) => ({ origin, ranks: ranksOf(origin) }))
    .sort((a, b) => order(a.ranks, b.ranks))[0]?.origin;
}
