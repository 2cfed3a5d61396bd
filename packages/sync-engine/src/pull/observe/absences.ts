import { hasStatus, type OutlineClient } from "@outline-sync/outline-client";
import { differences } from "@outline-sync/vault";
import pMap from "p-map";
import { WrongWorkspaceError } from "../../errors.js";
import { isNote } from "../../layout/paths.js";
import { isMassDeletion } from "../../state/mass-deletion.js";
import type { View } from "../../vault/view.js";
import type { Absence, Observation } from "./observation.js";

interface Asking {
  client: OutlineClient;
  view: View;
  options: { full?: boolean | undefined };
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

const NOT_FOUND: Absence = { kind: "unknown", reason: "Outline does not know its id" };
const FORBIDDEN: Absence = { kind: "detached", reason: "the API key can no longer see it" };
const OUT_OF_SCOPE: Absence = { kind: "detached", reason: "its collection is not synced" };
const PURGED: Absence = { kind: "removed", reason: "deleted in Outline" };

/** Absence is not deletion: asks Outline about each known document that no hierarchy holds. */
export async function askAboutAbsent(
  { client, view, options }: Asking,
  { places, collections, absences }: Observation,
  visible: ReadonlySet<string>,
  reread: ReadonlySet<string>,
): Promise<void> {
  const { documents, workspaceId } = view.state;
  const absent = [...documents].filter(([id]) => !places.has(id));
  await pMap(
    absent,
    async ([id, { collectionId, detached }]) => {
      if (visible.has(collectionId) && !collections.has(collectionId)) {
        absences.set(id, OUT_OF_SCOPE);
      } else if (detached && !options.full && !reread.has(collectionId)) {
        absences.set(id, { kind: "detached", reason: detached });
      } else {
        const absence = await ask(client, id);
        absences.set(id, absence);
        // It was moved a moment ago, or the hierarchy came back incomplete.
        const collection = collections.get(absence.livesIn ?? "");
        if (collection) collection.updatedAt = null;
      }
    },
    { concurrency: 4 },
  );

  const withAnswer = (...answers: Absence[]) =>
    absent.filter(([id]) => answers.some((answer) => absences.get(id) === answer));
  const strangers = withAnswer(NOT_FOUND, FORBIDDEN);
  if (
    !workspaceId &&
    strangers.length === documents.size &&
    strangers.some(([id]) => UUID.test(id))
  ) {
    throw new WrongWorkspaceError(view.vault.root, client.address);
  }
  // Many unknown ids at once mean a server restored from an old backup, not an emptied trash.
  const purged = withAnswer(NOT_FOUND).filter(([, { urlId }]) => urlId !== undefined);
  if (!isMassDeletion(purged.length, documents.size))
    for (const [id] of purged) absences.set(id, PURGED);
}

/**
 * Notes that came by git or by copying may name documents that this vault never saw. If such a
 * document has been deleted since, a push must not quietly make it anew.
 */
export async function askAboutStrangers(
  { client, view }: Asking,
  { places, collections, absences }: Observation,
): Promise<void> {
  const { documents, removed } = view.state;
  for (const { path, to } of differences(view.outline, view.files)) {
    if (!to || !isNote(path) || view.isIgnored(path)) continue;
    const { id = "", collectionId = "", updatedAt } = (await view.notes.read(to, path)).sync;
    const isKnown = documents.has(id) || places.has(id) || removed.has(id);
    if (isKnown || !updatedAt || !UUID.test(id) || !collections.has(collectionId)) continue;
    const absence = await ask(client, id);
    if (absence.kind === "removed") absences.set(id, absence);
  }
}

async function ask(client: OutlineClient, id: string): Promise<Absence> {
  try {
    const document = await client.documents.find(id, "tree");
    if (!document) return NOT_FOUND;
    if (document.deletedAt) return { kind: "removed", reason: "deleted in Outline" };
    if (document.archivedAt) return { kind: "removed", reason: "archived in Outline" };
    if (!document.publishedAt) return { kind: "detached", reason: "it is a draft in Outline now" };
    return {
      kind: "detached",
      reason: "no synced collection lists it",
      livesIn: document.collectionId,
    };
  } catch (error) {
    if (hasStatus(error, 403)) return FORBIDDEN;
    throw error;
  }
}
