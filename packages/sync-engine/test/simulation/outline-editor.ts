import { parseMarkdown, serializeTree } from "@outline-sync/fake-outline";
import { isStagingName } from "@outline-sync/outline-client";

const idOf = ({ id }) => id;

/**
 * A colleague who works in Outline, through its API, so that a real server can take part too. With
 * the stand-in's `browser` they also type, which is stored late.
 */
export function createOutlineEditor({ client, browser, trace }) {
  const tabs = new Map();
  const storeTyping = () => {
    for (const tab of tabs.values()) tab.close();
  };
  const listed = () => client.collections.list();
  // The key is the importing admin's. No colleague sees a private, unfinished import.
  const isUnfinished = ({ name, permission }) => isStagingName(name) && permission === null;
  const ownCollections = async () => (await listed()).filter((one) => !isUnfinished(one));
  const documents = async (collections) => {
    const all = [];
    for (const collection of collections ?? (await ownCollections())) {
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
  const placeAmong = async (candidates, collections, random) => {
    const parent = random.chance(0.5) ? random.choose(candidates, idOf) : undefined;
    const collection = parent?.collection ?? random.choose(collections, idOf);
    return { collectionId: collection.id, parentDocumentId: parent?.id ?? null };
  };

  const actionsWith = ({ random, typist, newId }, collections) => ({
    async create(all) {
      const title = random.chance(0.2) ? "A/B: c?" : typist.name();
      const input = {
        id: newId(),
        title,
        text: typist.newBody(),
        ...(await placeAmong(all, collections, random)),
      };
      return `${title} ${(await client.documents.create(input, "text")).id}`;
    },
    async edit(_, { id }) {
      const text = typist.edit(await textOf(id), false);
      await client.documents.update({ id, text }, "text");
      return JSON.stringify(text);
    },
    async type(all, { id }) {
      if (!browser) return this.edit(all, { id });
      if (!tabs.has(id)) tabs.set(id, browser.open(id));
      const text = typist.edit(serializeTree(tabs.get(id).read()), false);
      tabs.get(id).type(parseMarkdown(text));
      return JSON.stringify(text);
    },
    async rename(_, { id }) {
      return (await client.documents.update({ id, title: typist.name() }, "text")).title;
    },
    async move(all, { id }) {
      const place = await placeAmong(
        all.filter((other) => other.id !== id && !other.above.includes(id)),
        collections,
        random,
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
  });

  return {
    documents,
    unfinished: async () => (await listed()).filter(isUnfinished),
    textOf,
    storeTyping,
    async act(name, tools) {
      const collections = await ownCollections();
      const all = await documents(collections);
      const document = tools.random.choose(all, idOf);
      const action = document ? name : "create";
      // Their own script must not be what drops their typing.
      if (action === "edit" || action === "remove") storeTyping();
      const result = await actionsWith(tools, collections)[action](all, document);
      trace(
        `outline: ${action} ${action === "create" ? "" : `${document.title} ${document.id}`} ${result ?? ""}`,
      );
    },
  };
}
