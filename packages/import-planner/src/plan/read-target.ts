import { fetchDocuments } from "@outline-sync/backup";
import {
  type Collection,
  type OutlineClient,
  roleCanWrite,
  stagingName,
  unlessRefused,
} from "@outline-sync/outline-client";
import type { PlanOptions } from "../types.js";
import { parseUnfinished, singleKeyOf } from "./identity.js";
import { sameName } from "./match-collections.js";
import { peopleIn } from "./match-people.js";
import { hasTemplates } from "./plan-templates.js";
import { findFiles, findUnsavedFiles } from "./read-target-files.js";
import { select } from "./select-documents.js";
import type { Source, Target, TargetCollection, TargetUnpublished } from "./types.js";

/** Reads what `planImport` must know of Outline. Throws if the address or the key is wrong. */
export async function readTarget(
  client: OutlineClient,
  whole: Source,
  choices: PlanOptions = {},
): Promise<Target> {
  const { source, options } = select(whole, choices);
  const { user } = await client.whoAmI();
  const keys = options.single ? [singleKeyOf(source)] : source.collections.map(({ key }) => key);
  const isMerge = options.onCollectionExists === "merge";
  const hasUnpublished = source.collections.some((it) => it.unpublished?.length);

  const read = async (collection: Collection): Promise<TargetCollection[]> => {
    const { id, name, url, permission } = collection;
    const unfinished = parseUnfinished(collection.description);
    const isResumable = unfinished !== undefined && keys.includes(unfinished.key);
    const isNamesake = !options.single && source.collections.some((it) => sameName(it.name, name));
    if (!isResumable && !isNamesake) return [];
    const needsTexts = isResumable ? !unfinished.bulk : isMerge;
    const documents = await (needsTexts ? fetchDocuments(client, id) : client.collections.tree(id));
    const unpublished =
      (isMerge || !isResumable) && hasUnpublished ? await readUnpublished(client, id) : [];
    return [{ id, name, url, permission, unfinished, documents, unpublished }];
  };

  const listed = await client.collections.list();
  const collections = (await Promise.all(listed.map(read))).flat();
  const mayReplace = options.force && !isMerge && collections.length > 0;
  const hasGroups = source.collections.some(({ groups }) => groups?.length);
  return {
    address: client.address,
    readAt: new Date().toISOString(),
    userId: user.id,
    canCreateCollections: roleCanWrite(user.role),
    bulk: await client.capabilities.bulkImport(),
    lacksTemplates: hasTemplates(source) && !(await unlessRefused(client.templates.list())),
    collections,
    staged: keys.filter((key) => listed.some(({ name }) => name === stagingName(key))),
    users: peopleIn(source).length > 0 ? await orNone(client.people.users()) : [],
    groups: hasGroups ? await orNone(client.people.groups()) : [],
    unfiled: source.unfiled?.length ? await readUnpublished(client, undefined) : [],
    files: isMerge ? await findFiles(client, source, collections) : {},
    unsavedFiles: mayReplace ? await findUnsavedFiles(client, source) : [],
  };
}

/** For a listing that the key or the server does not offer. */
const orNone = async <T>(listing: Promise<T[]>) => (await unlessRefused(listing)) ?? [];

async function readUnpublished(client: OutlineClient, collectionId: string | undefined) {
  const { inventory } = client;
  const listings = [
    ["draft", await orNone(inventory.drafts(collectionId))],
    ["archived", collectionId ? await orNone(inventory.archived(collectionId)) : []],
    ["template", await orNone(client.templates.list(collectionId ? { collectionId } : {}))],
  ] as const;
  return listings.flatMap(([state, rows]) =>
    rows.flatMap(({ id, title, url, ...row }): TargetUnpublished[] =>
      (row.collectionId ?? undefined) === collectionId ? [{ id, title, url, state }] : [],
    ),
  );
}
