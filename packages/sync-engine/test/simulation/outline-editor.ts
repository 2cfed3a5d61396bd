import { isStagingName } from "@outline-sync/outline-client";

/** A colleague who works in Outline, through its API, so that a real server can take part too. */
export function createOutlineEditor({ client, collectionIds, random, typist, trace }) {
  const listed = async () =>
    (await client.collections.list()).filter(({ id }) => !collectionIds.has(id));
  // The key is the importing admin's. No colleague sees a private, unfinished import.
  const isUnfinished = ({ name, permission }) => isStagingName(name) && permission === null;
  const ownCollections = async () => (await listed()).filter((one) => !isUnfinished(one));
  const documents = async () => {
    const all = [];
    for (const collection of await ownCollections()) {
      const visit = (nodes, above) => {
        for (const { id, title, children } of nodes) {
          all.push({ id, title, above, collection });
          visit(children, [...above, id]);
        }
      };
      visit(await client.collections.tree(collection.id), []);
    }
    return all;
  };
  const textOf = async (id) => (await client.documents.get(id, "text")).text;
  const placeAmong = async (candidates) => {
    const parent = random.chance(0.5) ? random.pick(candidates) : undefined;
    const collection = parent?.collection ?? random.pick(await ownCollections());
    return { collectionId: collection.id, parentDocumentId: parent?.id ?? null };
  };

  const actions = {
    async create(all) {
      const title = random.chance(0.2) ? "A/B: c?" : typist.name();
      const input = { title, text: typist.newBody(), ...(await placeAmong(all)) };
      return `${title} ${(await client.documents.create(input, "text")).id}`;
    },
    async edit(_, { id }) {
      const text = typist.edit(await textOf(id), false);
      await client.documents.update({ id, text }, "text");
      return JSON.stringify(text);
    },
    async rename(_, { id }) {
      return (await client.documents.update({ id, title: typist.name() }, "text")).title;
    },
    async move(all, { id }) {
      const place = await placeAmong(
        all.filter((other) => other.id !== id && !other.above.includes(id)),
      );
      await client.documents.move({ id, ...place });
      return JSON.stringify(place);
    },
    async remove(all, { id }) {
      for (const other of all) {
        if (other.id === id || other.above.includes(id)) typist.forgive(await textOf(other.id));
      }
      await (random.chance(0.5) ? client.documents.delete(id) : client.documents.archive(id));
    },
    async renameCollection(_, { collection }) {
      return (await client.collections.update(collection.id, { name: `Area ${typist.name()}` }))
        .name;
    },
  };
  const odds = [
    "edit",
    "edit",
    "edit",
    "edit",
    "edit",
    "create",
    "create",
    "rename",
    "move",
    "remove",
    "renameCollection",
  ];

  return {
    documents,
    unfinished: async () => (await listed()).filter(isUnfinished),
    textOf,
    async act(name = random.pick(odds)) {
      const all = await documents();
      const document = random.pick(all);
      const action = document ? name : "create";
      const result = await actions[action](all, document);
      trace(
        `outline: ${action} ${action === "create" ? "" : `${document.title} ${document.id}`} ${result ?? ""}`,
      );
    },
  };
}
