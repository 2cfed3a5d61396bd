import { callAs } from "./api.js";

// What people do to a wiki. Each move returns what it did, or nothing if it found nothing to do.

const TITLES = ["Notes", "Plan", "Travel"];
const NAMES = ["Wiki", "Board"];

/** Someone who may write there. */
const writerOf = ({ readers }, random) => random.pick(readers.filter((who) => who !== "viewer"));

export function peopleOf(wiki, random) {
  const counts = { collections: 0, documents: 0, versions: 0 };
  const call = (who, method, input) => callAs(wiki, wiki.tokens[who], method, input);
  const textOf = (mark) => `Text ${mark}v${++counts.versions}`;
  const titleOf = (mark) =>
    random.chance(0.2) ? random.pick(TITLES) : `${mark} ${++counts.versions}`;
  const inUse = (now) =>
    now.collections.filter(
      (it) =>
        it.mark && !it.isUnfinished && !it.archivedAt && it.readers.some((who) => who !== "viewer"),
    );
  const published = (now) =>
    now.documents.filter(
      (it) => it.state === "published" && it.mark && inUse(now).includes(it.collection),
    );
  const placeIn = (now, collection, but) => {
    const parents = published(now).filter((it) => it.collection === collection && it !== but);
    return {
      collectionId: collection.id,
      parentDocumentId: random.chance(0.5) ? random.pick(parents)?.id : undefined,
    };
  };
  const onDocument =
    (method, inputOf = () => ({})) =>
    async (now) => {
      const document = random.pick(published(now));
      if (!document) return undefined;
      const [who, input] = [writerOf(document, random), inputOf(document)];
      await call(who, method, { id: document.id, ...input });
      return `${who} ${document.mark} ${Object.values(input)}`;
    };
  const onCollection = (act) => async (now) => {
    const collection = random.pick(inUse(now));
    if (!collection) return undefined;
    const who = collection.readers[0];
    const detail = await act(collection, (method, input) =>
      call(who, method, { id: collection.id, ...input }),
    );
    return `${collection.mark} ${typeof detail === "string" ? detail : ""}`;
  };
  const write = (publish) => async (now) => {
    const collection = random.pick(inUse(now));
    if (!collection) return undefined;
    const [mark, who] = [`d${++counts.documents}`, writerOf(collection, random)];
    const place = publish ? placeIn(now, collection) : { collectionId: collection.id };
    const fields = { title: titleOf(mark), text: textOf(mark), publish };
    await call(who, "documents.create", { ...place, ...fields });
    const parent = now.documents.find(({ id }) => id === place.parentDocumentId);
    return `${who} ${mark} "${fields.title}" in ${collection.mark} ${parent?.mark ?? ""}`;
  };

  return {
    async found() {
      const [mark, who] = [`c${++counts.collections}`, random.chance(0.7) ? "admin" : "member"];
      const name = random.chance(0.15) ? random.pick(NAMES) : `Book ${counts.collections}`;
      const permission = random.chance(0.55) ? "read_write" : null;
      await call(who, "collections.create", { name, permission, description: mark });
      return `${who} ${mark} "${name}" ${permission ?? "private"}`;
    },
    write: write(true),
    draft: write(false),
    edit: onDocument("documents.update", ({ mark }) => ({ text: textOf(mark) })),
    rename: onDocument("documents.update", ({ mark }) => ({ title: titleOf(mark) })),
    trash: onDocument("documents.delete"),
    archive: onDocument("documents.archive"),
    unpublish: onDocument("documents.unpublish"),
    async move(now) {
      const document = random.pick(published(now));
      const who = document && writerOf(document, random);
      const to = random.pick(inUse(now).filter(({ readers }) => readers.includes(who)));
      if (!to) return undefined;
      const place = placeIn(now, to, document);
      await call(who, "documents.move", { id: document.id, ...place });
      const parent = now.documents.find(({ id }) => id === place.parentDocumentId);
      return `${who} ${document.mark} to ${to.mark} ${parent?.mark ?? ""}`;
    },
    async purge(now) {
      const emptied = now.trash.filter(() => random.chance(0.7));
      for (const { id } of emptied)
        await call("admin", "documents.delete", { id, permanent: true }).catch(() => {});
      return emptied.map(({ mark }) => mark).join(" ");
    },
    privacy: onCollection(async ({ permission: before }, ask) => {
      const permission = before ? null : "read_write";
      await ask("collections.update", { permission });
      return permission ?? "private";
    }),
    members: onCollection(async ({ readers, permission }, ask) => {
      const who = random.pick(Object.keys(wiki.tokens));
      const stays = readers.some((it) => it !== who && it !== "viewer");
      const leaves = readers.includes(who) && stays && (!permission || random.chance(0.5));
      const userId = wiki.userIds[who];
      await ask(leaves ? "collections.remove_user" : "collections.add_user", {
        userId,
        permission: who === "viewer" ? "read" : "admin",
      });
      return `${leaves ? "-" : "+"}${who}`;
    }),
    rechristen: onCollection(async (_, ask) => {
      const name = `Renamed ${++counts.versions}`;
      await ask("collections.update", { name });
      return name;
    }),
    shelve: onCollection((_, ask) => ask("collections.archive")),
    lose: onCollection((_, ask) => ask("collections.delete")),
  };
}

export const MOVES = {
  ...{ found: 1, write: 4, draft: 1, edit: 5, rename: 3, trash: 3, archive: 1, unpublish: 1 },
  ...{ move: 5, purge: 1, privacy: 2, members: 2, rechristen: 1, shelve: 1, lose: 3 },
};
