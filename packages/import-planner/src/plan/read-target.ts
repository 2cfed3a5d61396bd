import { fetchDocuments } from "@outline-sync/backup";
import {
  type Collection,
  isKin,
  isStagingName,
  type OutlineClient,
  parseUnfinished,
  roleCanWrite,
  stagingName,
  unlessRefused,
} from "@outline-sync/outline-client";
import type { PlanOptions } from "../types.js";
import { singleKeyOf } from "./identity.js";
import { isRestoreOf, matchCollections, sameName } from "./match-collections.js";
import { peopleIn } from "./match-people.js";
import { hasTemplates } from "./plan-templates.js";
import { emojiIn, mentionedGroupsIn } from "./plan-workspace.js";
import { findFiles, findUnsavedFiles, textsInUse } from "./read-target-files.js";
import { select } from "./select-documents.js";
import type { Target, TargetCollection, TargetUnpublished } from "./target.js";
import type { Source } from "./types.js";
import { readPlaces, readTrees } from "./whereabouts/read-places.js";
import { readWhereabouts, soughtIn } from "./whereabouts/read-whereabouts.js";

/** Reads what `planImport` must know of Outline. Throws if the address or the key is wrong. */
export async function readTarget(
  client: OutlineClient,
  whole: Source,
  choices: PlanOptions = {},
): Promise<Target> {
  const { source, options } = select(whole, choices);
  const { user, team } = await client.whoAmI();
  const isOwnServer =
    source.address === client.address && (source.workspaceId ?? team.id) === team.id;
  const keys = options.single ? [singleKeyOf(source)] : source.collections.map(({ key }) => key);
  const isMerge = options.onCollectionExists === "merge";
  const hasUnpublished = source.collections.some((it) => it.unpublished?.length);

  const mayWrite = isMerge || options.force;

  const read = async (collection: Collection): Promise<TargetCollection> => {
    const {
      id,
      name,
      url,
      permission,
      commenting,
      templateManagement,
      index,
      sharing,
      description,
    } = collection;
    const settings = { commenting, templateManagement, index, sharing, description };
    const unfinished = parseUnfinished(collection.description);
    const isResumable = unfinished !== undefined && keys.includes(unfinished.key);
    const needsTexts = isResumable ? !unfinished.bulk : mayWrite;
    const documents = await (needsTexts ? fetchDocuments(client, id) : client.collections.tree(id));
    const needsOthers = isMerge || (!isResumable && (hasUnpublished || mayWrite));
    const unpublished = needsOthers ? await readUnpublished(client, id) : [];
    return { id, name, url, permission, settings, unfinished, documents, unpublished };
  };
  const isMeant = (collection: Collection) =>
    keys.includes(parseUnfinished(collection.description)?.key ?? "") ||
    (!options.single &&
      !isStagingName(collection.name) &&
      source.collections.some((it) => sameName(it.name, collection.name) || isKin(it, collection)));

  const listed = await client.collections.list();
  const isAdmin = user.role === "admin";
  const places = await readPlaces(client, { listed, source, keys, isAdmin, isOwnServer });
  const collections = await Promise.all(listed.filter(isMeant).map(read));
  const replaced = collections.map((it) => it.unfinished?.replaces);
  const unread = () => listed.filter(({ id }) => !collections.some((it) => it.id === id));
  collections.push(
    ...(await Promise.all(
      unread()
        .filter(({ id }) => replaced.includes(id))
        .map(read),
    )),
  );

  const seek = () => {
    const matches = options.single
      ? source.collections.map((it) => ({ source: it }))
      : matchCollections(source.collections, { collections, places });
    return soughtIn(matches, { source, options });
  };
  const others = await readTrees(client, unread(), { places, sought: seek(), collections });
  const restored = others.open.filter(
    (it) =>
      !options.single &&
      !isStagingName(it.name) &&
      source.collections.some((one) => isRestoreOf(one, it)),
  );
  collections.push(...(await Promise.all(restored.map(read))));
  const basis = {
    address: client.address,
    readAt: new Date().toISOString(),
    userId: user.id,
    canCreateCollections: roleCanWrite(user.role),
    bulk: await client.capabilities.bulkImport(),
    collections,
    places,
    sightings: others.sightings,
    unfiled: source.unfiled?.length ? await readUnpublished(client, undefined) : [],
  };
  const mayHide = !isAdmin || places.some(({ barred }) => barred === "closed");
  const target = {
    ...basis,
    ...(await readWhereabouts(seek(), basis, { client, source, options, mayHide, isOwnServer })),
  };

  const mayReplace = options.force && !isMerge && collections.length > 0;
  const hasGroups =
    source.collections.some(({ groups }) => groups?.length) || mentionedGroupsIn(source).length > 0;
  return {
    ...target,
    lacksTemplates: hasTemplates(source) && !(await unlessRefused(client.templates.list())),
    staged: keys.filter((key) => listed.some(({ name }) => name === stagingName(key))),
    users: peopleIn(source).length > 0 ? await orNone(client.people.users()) : [],
    groups: hasGroups ? await orNone(client.people.groups()) : [],
    isAdmin,
    emoji: emojiIn(source).length > 0 ? await orNone(client.emojis.list()) : [],
    ...(isMerge && (await findFiles(client, source, textsInUse(target, source)))),
    unsavedFiles: mayReplace ? await findUnsavedFiles(client, source) : [],
  };
}

/** For a listing that the key or the server does not offer. */
const orNone = async <T>(listing: Promise<T[]>) => (await unlessRefused(listing)) ?? [];

async function readUnpublished(client: OutlineClient, collectionId: string | undefined) {
  const { inventory } = client;
  const templates = await orNone(client.templates.list(collectionId ? { collectionId } : {}));
  // Some releases list a draft template among the drafts too.
  const isDraft = (row: { id: string }) => !templates.some(({ id }) => id === row.id);
  const listings = [
    ["draft", (await orNone(inventory.drafts(collectionId))).filter(isDraft)],
    ["archived", collectionId ? await orNone(inventory.archived(collectionId)) : []],
    ["template", templates],
  ] as const;
  return listings.flatMap(([state, rows]) =>
    rows.flatMap(({ id, title, url, createdAt, ...row }): TargetUnpublished[] =>
      (row.collectionId ?? undefined) === collectionId
        ? [{ id, title, url, createdAt, state }]
        : [],
    ),
  );
}
