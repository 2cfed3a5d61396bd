import { flatten } from "@outline-sync/backup";

// Each check returns a sentence for what it finds wrong. `before` and `after` are looks at the wiki.

const withMark = (rows, mark) => rows.filter((it) => it.mark === mark);
const readersOf = (rows) => rows.flatMap((it) => it.readers ?? []);

/** A deleted collection hands its drafts back to their authors, and no restore has a part in that. */
const isOthersDraft = ({ state, readers }, keyOwner) =>
  state === "draft" && readers[0] !== keyOwner;

/** What a restore has written or brought back. */
const changed = ({ before, after }) =>
  after.documents.filter(
    (it) =>
      it.mark && !before.documents.some((was) => was.id === it.id && was.version === it.version),
  );

export function findLeak({
  before,
  after,
  ledger,
  isCopy,
  keyOwner,
  excused,
  ownerMayRead = isCopy,
}) {
  for (const document of after.documents.filter(
    (it) => it.mark && !excused.has(it.mark) && !isOthersDraft(it, keyOwner),
  )) {
    const { mark, version, collection } = document;
    const alive = withMark(before.documents, mark);
    const inTrash = withMark(before.trash, mark).flatMap((it) => it.collection ?? []);
    const standing = before.collections.filter(
      (it) => it.id === collection?.id || it.mark === collection?.mark,
    );
    // Whoever has been let into a document's own collection may read what comes back into it.
    const isHome = ledger.homesOf(mark).includes(collection?.mark);
    const ofText = [...ledger.readersOf(version), ...(isHome ? readersOf(standing) : [])];
    const rules = {
      "where it was": alive.length > 0 ? readersOf(alive) : undefined,
      "where it was trashed":
        alive.length === 0 && inTrash.length > 0 ? readersOf(inTrash) : undefined,
      "in that text": [...alive, ...withMark(before.trash, mark)].some(
        (it) => it.version === version,
      )
        ? undefined
        : ofText,
      "when it was lost":
        alive.length + inTrash.length === 0 ? [...ofText, ...ledger.readersOfAny(mark)] : undefined,
    };
    for (const [rule, allowed] of Object.entries(rules)) {
      // Whoever restores has the text in the backup. They may read a copy, and what is half-made.
      const gained =
        allowed &&
        document.readers.filter(
          (who) => !allowed.includes(who) && !(ownerMayRead && who === keyOwner),
        );
      if (gained?.length) return `${gained} can read ${version} now, and could not ${rule}`;
    }
  }
}

/** @param unmarked The marks of collections that were restored without a lineage. Renamed, nothing tells them. */
export function findDouble({ before, after, unmarked = new Set(), excused = new Set() }) {
  for (const kind of ["documents", "collections"]) {
    for (const { mark, name } of after[kind].filter((it) => it.mark && !excused.has(it.mark))) {
      const is = withMark(after[kind], mark).filter(
        (it) => !unmarked.has(mark) || it.name === name,
      ).length;
      if (is > Math.max(withMark(before[kind], mark).length, 1))
        return `${mark} is there ${is} times`;
    }
  }
}

export function findWrongText({ before, after, backup, report, choices, keyOwner }) {
  const results = flatten([
    ...report.collections.flatMap((it) => [...it.documents, ...(it.unpublished ?? [])]),
    ...report.unfiled,
  ]);
  for (const document of changed({ before, after })) {
    const wanted = backup.get(document.mark);
    if (document.version === wanted?.version || isOthersDraft(document, keyOwner)) continue;
    // What comes out of the trash is overwritten only by --force.
    const reason = results.find(({ id }) => id === document.id)?.reason ?? "";
    const keptItsText = before.trash.some(
      (it) => it.id === document.id && it.version === document.version,
    );
    const isExcused =
      !choices.force ||
      !wanted ||
      /More people can read|with its parent|only as a parent/.test(reason);
    if (keptItsText && /out of the trash/.test(reason) && isExcused) continue;
    return `${document.version} was restored, and the backup has ${wanted?.version}`;
  }
  if (!report.ok || choices.only || choices.isRenamed) return undefined;

  const mustWrite = choices.force || choices.single;
  const isLeft = ({ name }) =>
    report.collections.some((it) => it.name === name && it.status === "skipped");
  for (const { mark, title, version, state, collection, isHalfMade } of backup.values()) {
    if (isHalfMade) continue;
    // The report of a skipped collection does not list its drafts, and a document may have become one.
    if (!title || (collection && isLeft(collection) && (state !== "published" || !mustWrite)))
      continue;
    const now = withMark(after.documents, mark);
    const isBack = (it) => (it.version === version && it.title === title) || state !== "published";
    if (mustWrite ? now.some(isBack) : now.length > 0) continue;
    const isNamed = (it) =>
      it.title === title && it.reason && (!mustWrite || !/already has this text/.test(it.reason));
    if (results.some(isNamed) || report.warnings.some((it) => it.message.includes(`"${title}"`)))
      continue;
    return `${version} "${title}" is not restored, and the report does not say so`;
  }
}

/** A text that the backup lacks may go only with a report that names it. */
export function findUnnamedLoss({ before, after, backup, report }) {
  const named = new Set(
    report.collections.flatMap(({ discarded = [] }) => discarded.map(({ id }) => id)),
  );
  const updated = flatten(report.collections.flatMap((it) => it.documents)).filter(
    (it) => it.status === "updated" || /replaces the later one/.test(it.reason ?? ""),
  );
  for (const { id, mark, version, collection } of before.documents) {
    if (!mark || collection?.isUnfinished || backup.get(mark)?.version === version) continue;
    if (after.documents.some((it) => it.version === version)) continue;
    if (!named.has(id) && !updated.some((it) => it.id === id)) return `${version} is gone, unnamed`;
  }
}
