import { flatten } from "@outline-sync/markdown";
import type { TreeCollection } from "@outline-sync/outline-client";
import pMap from "p-map";
import { type ClosedDocuments, readClosed, requireAdmin } from "../closed.js";
import { messageOf } from "../errors.js";
import { currentOf } from "../generations/current.js";
import { LISTED, Listings } from "../listings.js";
import { readBackup } from "../read-backup.js";
import { withWorkspaceIds } from "../references.js";
import type {
  BackupCollection,
  Difference,
  RemoteVerifyOptions,
  RemoteVerifyReport,
  Warning,
} from "../types.js";
import { verifyFiles } from "../verify-backup.js";
import type { Side } from "./canonical.js";
import { compareCollection, compareOrder } from "./compare-collection.js";
import { ContentComparer } from "./compare-content.js";
import { compareDocument, compareShape, type Pairs, pairWithOutline } from "./compare-documents.js";
import { compareReferences } from "./compare-references.js";
import { pairCollections } from "./pair-collections.js";
import { addTexts, fromClosed, type RemoteDocuments, readRemote } from "./read-remote.js";

interface Match {
  ours: BackupCollection;
  /** `undefined` for what belongs to no collection. */
  theirs: TreeCollection | undefined;
  documents: RemoteDocuments;
  pairs: Pairs;
}

/**
 * Checks a backup's files, and lists how it differs from an Outline: the one that it came from, or
 * one that it was restored into. Makes no call that writes, unless `includePrivate` asks for
 * Outline's own export.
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
  if (options.includePrivate) await requireAdmin(client);
  const listings = new Listings(client);
  const folders = [...backup.collections, backup.unfiledFolder].flatMap((it) =>
    it?.valid ? it : [],
  );
  const missing = folders.flatMap(({ missingAttachments = [] }) => missingAttachments);
  const content = new ContentComparer(client, backup.attachments ?? [], missing);
  const references = await compareReferences(folders, {
    listings,
    content,
    address: client.address,
  });
  const moved = withWorkspaceIds(backup, references.ids);
  const collections = moved.collections.filter((collection) => collection.valid);
  const { open, closed } = await client.inventory.allCollections();
  const twins = await pairCollections(client, collections, [...open, ...closed], closed);
  const closedTwins = [...twins.values()].filter((it) => closed.includes(it));
  const exported = options.includePrivate ? await readClosed(client, closedTwins) : undefined;

  const warnings: Warning[] = [
    ...files.warnings,
    ...backup.warnings,
    ...(exported?.warnings ?? []),
  ];
  let isComplete = true;
  const notCompared = (message: string) => {
    isComplete = false;
    warnings.push({ code: "not-compared", message });
  };
  // Those that only `currentOf` refuses have passed the check of the files.
  const differences = backup.collections.flatMap((it): Difference[] =>
    it.valid || whole.collections.includes(it)
      ? []
      : [{ collection: it.directory, kind: "missing", message: it.reason }],
  );
  differences.push(...references.differences, ...compareOrder(twins));
  const unfiled = moved.unfiledFolder?.valid ? [moved.unfiledFolder] : [];
  const matches: Match[] = [];
  for (const ours of [...collections, ...unfiled]) {
    const theirs = twins.get(ours);
    if (theirs && closed.includes(theirs)) {
      matches.push(matchClosed(ours, theirs, exported, notCompared));
    } else if (theirs || unfiled.includes(ours)) {
      const documents = await readRemote(client, listings, theirs, ours);
      matches.push({ ours, theirs, documents, pairs: pairWithOutline(ours, documents) });
    } else {
      const message = "It is not in Outline, or is closed to this key.";
      differences.push({ collection: ours.name, kind: "missing", message });
    }
  }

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
    // No comparison of content has met those in comments, or in a document that has changed.
    for (const id of (ours.missingAttachments ?? []).filter((it) => !content.unheld.has(it))) {
      const message = await content.compareFile(id);
      if (message) differences.push({ collection, kind: "attachment", message });
    }
  }

  const paired = new Set(twins.values());
  for (const other of [...open, ...closed].filter((it) => !paired.has(it))) {
    const kind = closed.includes(other) ? "private " : other.archivedAt ? "archived " : "";
    const message = `Outline also has the ${kind}collection "${other.name}", which is not in this backup.`;
    warnings.push({ code: "other-collection", message });
  }
  for (const [what, detail] of listings.refusals) {
    const message = `${LISTED[what]} are not compared, since Outline did not list them (${detail}).`;
    // Outline 1.5 lists these to nobody, so no backup of it holds any.
    if (what === "shared-drafts" && !listings.failures.has(what)) {
      warnings.push({ code: "not-compared", message });
    } else notCompared(message);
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
    remote: { address: client.address, compared, differences, isComplete },
    warnings,
    ok: files.ok && differences.length + listings.failures.size === 0,
    durationMs: Math.round(performance.now() - started),
  };
}

/** Of a closed collection, Outline shows the settings, and through its export the published documents. */
function matchClosed(
  whole: BackupCollection,
  theirs: TreeCollection,
  exported: ClosedDocuments | undefined,
  notCompared: (message: string) => void,
): Match {
  let documents: RemoteDocuments | undefined;
  let cause = "--include-private compares them.";
  try {
    documents = exported && fromClosed(exported.documentsOf(theirs.id));
  } catch (error) {
    cause = messageOf(error);
  }
  const closed = `"${whole.name}" is closed to this key, so its`;
  if (!documents) notCompared(`${closed} documents are not compared. ${cause}`);
  else if (whole.unpublished?.length || flatten(whole.documents).some((it) => it.comments)) {
    notCompared(`${closed} comments, drafts, templates and archived documents are not compared.`);
  }
  const ours = { ...whole, unpublished: [], documents: documents ? whole.documents : [] };
  documents ??= { roots: [], unpublished: [] };
  return { ours, theirs, documents, pairs: pairWithOutline(ours, documents) };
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
