import { flatten } from "@outline-sync/markdown";
import { isKin, type OutlineClient, type TreeCollection } from "@outline-sync/outline-client";
import pMap from "p-map";
import { currentOf } from "../generations/current.js";
import { LISTED, Listings } from "../listings.js";
import { readBackup } from "../read-backup.js";
import type {
  BackupCollection,
  Difference,
  RemoteVerifyOptions,
  RemoteVerifyReport,
  Warning,
} from "../types.js";
import { verifyFiles } from "../verify-backup.js";
import type { Side } from "./canonical.js";
import { compareCollection } from "./compare-collection.js";
import { ContentComparer } from "./compare-content.js";
import { compareDocument, compareShape, type Pairs, pairWithOutline } from "./compare-documents.js";
import { addTexts, type RemoteDocuments, readRemote } from "./read-remote.js";

interface Match {
  ours: BackupCollection;
  /** `undefined` for what belongs to no collection. */
  theirs: TreeCollection | undefined;
  documents: RemoteDocuments;
  pairs: Pairs;
}

/**
 * Checks a backup's files, and lists how it differs from an Outline: the one that it came from, or
 * one that it was restored into. Makes no call that writes.
 *
 * @example
 * const { ok, remote } = await verifyRemote({ client, source: "outline_export" });
 * for (const { document, message } of remote.differences) console.log(document, message);
 */
export async function verifyRemote(options: RemoteVerifyOptions): Promise<RemoteVerifyReport> {
  const started = performance.now();
  const { signal, onEvent } = options;
  const client = options.client.scoped({
    signal,
    onWait: (wait) => onEvent?.({ type: "wait", wait }),
  });
  const whole = await readBackup(options.source, signal);
  const backup = currentOf({ ...whole, warnings: [] });
  const { user } = await client.whoAmI();
  const files = await verifyFiles(whole, { signal });
  const collections = backup.collections.filter((collection) => collection.valid);
  const visible = (await client.inventory.collections()).filter((it) => !it.archivedAt);
  const twins = await pairCollections(client, collections, visible);

  const listings = new Listings(client);
  const warnings: Warning[] = [...files.warnings, ...backup.warnings];
  // Those that only `currentOf` refuses have passed the check of the files.
  const differences = backup.collections.flatMap((it): Difference[] =>
    it.valid || whole.collections.includes(it)
      ? []
      : [{ collection: it.directory, kind: "missing", message: it.reason }],
  );
  const unfiled = backup.unfiledFolder?.valid ? [backup.unfiledFolder] : [];
  const matches: Match[] = [];
  for (const ours of [...collections, ...unfiled]) {
    const theirs = twins.get(ours);
    if (theirs || unfiled.includes(ours)) {
      const documents = await readRemote(client, listings, theirs?.id ?? null, ours);
      matches.push({ ours, theirs, documents, pairs: pairWithOutline(ours, documents) });
    } else {
      const message = "It is not in Outline, or is closed to this key.";
      differences.push({ collection: ours.name, kind: "missing", message });
    }
  }

  const content = new ContentComparer(client, backup.attachments ?? []);
  const sides = sidesOf(matches, backup.address, client.address);
  const job = { ...sides, content, client, listings, me: user.id, warnings };
  const total = matches.reduce((sum, { pairs }) => sum + pairs.size, 0);
  let done = 0;
  onEvent?.({ type: "start", collections: matches.length, total });
  for (const { ours, theirs, documents, pairs } of matches) {
    const collection = ours.name;
    onEvent?.({ type: "collection", name: collection });
    const treeless = [...pairs].filter(([it, other]) => !it.tree && other.state !== "template");
    await addTexts(
      client,
      treeless.map(([, other]) => other),
    );
    const found = await pMap(
      pairs,
      async ([document, other]) => {
        const { title, file } = document;
        const findings = await compareDocument(document, other, job);
        onEvent?.({ type: "document", collection, title, done: ++done, total });
        return findings.map((finding) => ({ document: title, file, ...finding }));
      },
      { concurrency: 4 },
    );
    const own = theirs ? await compareCollection(ours, theirs, job) : [];
    for (const finding of [...own, ...compareShape(ours, documents, pairs), ...found.flat()]) {
      differences.push({ collection, ...finding });
    }
  }

  const paired = new Set(twins.values());
  for (const { name } of visible.filter((it) => !paired.has(it))) {
    const message = `Outline also has the collection "${name}", which is not in this backup.`;
    warnings.push({ code: "other-collection", message });
  }
  for (const [what, detail] of listings.refusals) {
    const message = `${LISTED[what]} are not compared, since Outline did not list them (${detail}).`;
    warnings.push({ code: "not-compared", message });
  }
  if (content.unheld.size > 0) {
    const message = `The backup lacks ${content.unheld.size} of the attachments that it refers to, so they are not compared.`;
    warnings.push({ code: "not-compared", message });
  }
  const compared = {
    collections: twins.size,
    documents: total,
    attachments: content.compared.size,
  };
  return {
    ...files,
    remote: { address: client.address, compared, differences },
    warnings,
    ok: files.ok && differences.length === 0,
    durationMs: Math.round(performance.now() - started),
  };
}

/** By id or lineage, and then by name. Of namesakes, the one with the most titles in common is meant. */
async function pairCollections(
  client: OutlineClient,
  collections: BackupCollection[],
  visible: TreeCollection[],
) {
  const twins = new Map<BackupCollection, TreeCollection>();
  const free = new Set(visible);
  const take = (ours: BackupCollection, theirs: TreeCollection | undefined) => {
    if (theirs && free.delete(theirs)) twins.set(ours, theirs);
  };
  // A folder that was renamed is restored under its new name, and then means that copy.
  const named = (ours: BackupCollection) => [...free].filter((it) => it.name.trim() === ours.name);
  for (const ours of collections) {
    const same = visible.find(({ id }) => id === ours.id) ?? visible.find((it) => isKin(ours, it));
    if (same?.name.trim() === ours.name || named(ours).length === 0) take(ours, same);
  }
  const rest = collections.filter((ours) => !twins.has(ours));
  const candidates: { ours: BackupCollection; theirs: TreeCollection; score: number }[] = [];
  for (const ours of rest) {
    const titles = new Set(flatten(ours.documents).map(({ title }) => title));
    for (const theirs of named(ours)) {
      const nodes = flatten(await client.collections.tree(theirs.id));
      const shared = nodes.filter(({ title }) => titles.has(title)).length;
      candidates.push({ ours, theirs, score: 3 * shared - nodes.length - titles.size });
    }
  }
  const ageOf = ({ ours, theirs }: (typeof candidates)[number]) =>
    ours.directory + theirs.createdAt;
  candidates.sort((a, b) => b.score - a.score || (ageOf(a) < ageOf(b) ? -1 : 1));
  for (const { ours, theirs } of candidates) if (!twins.has(ours)) take(ours, theirs);
  return twins;
}

function sidesOf(matches: Match[], source: string | undefined, target: string) {
  const slugs = new Map<string, string>();
  // A Markdown-only backup does not say where it came from.
  const ours: Side = {
    address: source ?? target,
    otherAddress: target,
    targets: new Map(),
    titles: slugs,
  };
  const theirs: Side = { address: target, otherAddress: source, targets: new Map(), titles: slugs };
  type Known = { id?: string | undefined; urlId?: string | undefined; url?: string };
  const add = (one: Known, other: Known | undefined) => {
    if (!one.id || !other) return;
    // Nor does it have a `urlId`, so its links are known by one that was kept, or by their title.
    for (const key of [one.id, one.urlId ?? other.urlId]) if (key) ours.targets.set(key, one.id);
    const slug = !one.urlId && one.id !== other.id && /\/([^/]+)-[^-]+$/.exec(other.url ?? "")?.[1];
    if (slug) slugs.set(slug, slugs.has(slug) ? "" : one.id);
    for (const key of [other.id, other.urlId]) if (key) theirs.targets.set(key, one.id);
  };
  for (const match of matches) {
    add(match.ours, match.theirs);
    for (const [document, other] of match.pairs) add(document, other);
  }
  return { ours, theirs };
}
