import { posix } from "node:path";
import { flatten } from "@outline-sync/markdown";
import { isStagingName } from "@outline-sync/outline-client";
import type { Backup, BackupCollection, Warning } from "../model.js";
import { namesOf } from "../name-some.js";
import { withoutDoubles } from "./doubles.js";
import { isNamesake, kinshipOf, lackedBy } from "./kinship.js";
import { EARLIER_FOLDER } from "./roll-call.js";

const relativeOf = (folder: BackupCollection) => ({
  ...folder,
  documents: flatten([...folder.documents, ...(folder.unpublished ?? [])]),
});

/**
 * The backup with each collection and each document once, as it last was. An export keeps the
 * folder of a collection that is gone, so a backup may also hold that collection as it was restored,
 * or its documents where they were moved. Folders that cannot be told apart become invalid.
 *
 * @internal
 */
export function currentOf<Read extends Backup>(backup: Read): Read {
  // Without records, ids are unique only within a folder. A renamed folder is meant as a copy.
  const folders = backup.collections
    .filter((it) => it.valid)
    .filter((it) => it.createdAt && !it.isRenamed);
  const { rollCall } = backup;
  const listed = new Set([...(rollCall?.live ?? []), ...(rollCall?.gone ?? [])]);
  // An earlier release may have exported since, and left the list as it was.
  const gone =
    rollCall && folders.every(({ id }) => listed.has(id ?? "")) ? rollCall.gone : undefined;

  const warnings: Warning[] = [];
  if (backup.earlier) {
    const names = backup.earlier.map((path) => posix.basename(path)).join(", ");
    const message = `${EARLIER_FOLDER} holds backups from before a restore (${names}), which are passed over. To use one, give its folder as the source.`;
    warnings.push({ code: "earlier-backup", message });
  }
  const passedOver = new Set<Backup["collections"][number]>();
  const refused = new Map<Backup["collections"][number], string>();
  const newestFirst = folders.toSorted(
    (a, b) => Date.parse(b.createdAt ?? "") - Date.parse(a.createdAt ?? ""),
  );
  const whole = newestFirst.filter((it) => !it.isUnfinished);
  for (const folder of newestFirst.filter((it) => it.isUnfinished)) {
    const kin = whole.find(
      (it) =>
        it.id === folder.replaces ||
        isNamesake(it, folder) ||
        kinshipOf(relativeOf(folder), relativeOf(it)),
    );
    if (!kin && !(isStagingName(folder.name) && folder.documents.length === 0)) continue;
    passedOver.add(folder);
    const message = `${folder.directory} is passed over: it holds an import that was not finished.`;
    warnings.push({ code: "stale-folder", message });
  }
  for (const [index, older] of whole.entries()) {
    if (gone && !gone.includes(older.id ?? "")) continue;
    for (const newer of whole.slice(0, index)) {
      if (!gone && livedBeside(older, newer)) continue;
      const kinship = kinshipOf(relativeOf(older), relativeOf(newer));
      if (kinship === "certain" || (kinship && gone)) {
        passedOver.add(older);
        warnings.push(staleWarning(older, newer));
        break;
      }
      if (!kinship || !shareText(older, newer)) continue;
      const reason = `${older.directory} and ${newer.directory} look like two states of the one collection "${older.name}", and nothing tells whether they are. Import the one that you want by its own path, or rename a folder to restore both.`;
      refused.set(older, reason).set(newer, reason);
    }
  }

  const collections = backup.collections.flatMap((it): Backup["collections"] => {
    const reason = refused.get(it);
    if (passedOver.has(it)) return [];
    return [reason ? { valid: false, directory: it.directory, reason } : it];
  });
  const halfMade = folders.flatMap((it) => (it.isUnfinished && passedOver.has(it) && it.id) || []);
  const current = {
    ...backup,
    collections,
    ...(halfMade.length > 0 && { halfMade }),
    warnings: [...backup.warnings, ...warnings],
  };
  return withoutDoubles(current, gone ?? []);
}

/** Someone changed the older collection when the newer one was already there. */
const livedBeside = (older: BackupCollection, { createdAt = "" }: BackupCollection) =>
  flatten(older.documents).some(({ updatedAt = "" }) => updatedAt > createdAt);

function shareText(older: BackupCollection, newer: BackupCollection): boolean {
  const textsOf = ({ documents }: BackupCollection) =>
    flatten(documents).flatMap(({ title, content }) =>
      content.type === "text" && content.text.trim() ? `${title}\n${content.text}` : [],
    );
  const texts = new Set(textsOf(newer));
  return textsOf(older).some((text) => texts.has(text));
}

function staleWarning(older: BackupCollection, newer: BackupCollection): Warning {
  const lacking = lackedBy(relativeOf(older), relativeOf(newer)).map(({ title }) => title);
  const only = lacking.length > 0 ? ` Only ${older.directory} has ${namesOf(lacking)}.` : "";
  const message = `${older.directory} is passed over: it is an earlier state of the collection in ${newer.directory}.${only}`;
  return { code: "stale-folder", message };
}
