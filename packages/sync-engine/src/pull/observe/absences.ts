import { hasStatus, type OutlineClient } from "@outline-sync/outline-client";
import { differences } from "@outline-sync/vault";
import pMap from "p-map";
import { WrongWorkspaceError } from "../../errors.js";
import { isNote } from "../../layout/paths.js";
import { AWAITED } from "../../restore/readers.js";
import { isMassDeletion } from "../../state/mass-deletion.js";
import type { View } from "../../vault/view.js";
import type { Absence, Observation } from "./observation.js";

interface Asking {
  client: OutlineClient;
  view: View;
  options: { full?: boolean | undefined };
  inquiry: Inquiry;
  /** The vault is to move to this wiki. */
  isMoving?: boolean;
}

export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export const NOT_FOUND: Absence = { kind: "unknown", reason: "Outline does not know its id" };
export const FORBIDDEN: Absence = { kind: "detached", reason: "the API key can no longer see it" };
const OUT_OF_SCOPE: Absence = { kind: "detached", reason: "its collection is not synced" };
const PURGED: Absence = { kind: "removed", reason: "deleted in Outline" };

/** Asks Outline what has become of documents, once for each. */
export class Inquiry {
  readonly #answers = new Map<string, Absence>();

  constructor(
    private readonly client: OutlineClient,
    private readonly observation: Pick<Observation, "isElsewhere">,
  ) {}

  async ask(id: string): Promise<Absence> {
    if (this.observation.isElsewhere) return NOT_FOUND;
    const answer = this.#answers.get(id) ?? (await ask(this.client, id));
    this.#answers.set(id, answer);
    return answer;
  }
}

/** Absence is not deletion: asks Outline about each known document that no hierarchy holds. */
export async function askAboutAbsent(
  { client, view, options, inquiry, isMoving }: Asking,
  observation: Observation,
  visible: ReadonlySet<string>,
  reread: ReadonlySet<string>,
): Promise<void> {
  const { places, collections, absences } = observation;
  const { documents, workspaceId } = view.state;
  const absent = [...documents].filter(([id]) => !places.has(id));
  await pMap(
    absent,
    async ([id, { collectionId, detached }]) => {
      if (visible.has(collectionId) && !collections.has(collectionId)) {
        absences.set(id, OUT_OF_SCOPE);
      } else if (detached && detached !== AWAITED && !options.full && !reread.has(collectionId)) {
        absences.set(id, { kind: "detached", reason: detached });
      } else {
        const absence = await inquiry.ask(id);
        absences.set(id, absence);
        // It was moved a moment ago, or the hierarchy came back incomplete.
        const collection = collections.get(absence.livesIn ?? "");
        if (collection) collection.updatedAt = null;
      }
    },
    { concurrency: 4 },
  );

  const strangers = absent.filter(([id]) =>
    [NOT_FOUND, FORBIDDEN].some((one) => one === absences.get(id)),
  );
  if (workspaceId || strangers.length < documents.size || !strangers.some(([id]) => UUID.test(id)))
    return;
  if (!isMoving) throw new WrongWorkspaceError(view.vault.root, client.address);
  observation.isElsewhere = true;
  for (const [id] of strangers) absences.set(id, NOT_FOUND);
}

/** Decides which unknown ids were deleted for good. A restored document is not absent at all. */
export function settleAbsences({ view, isMoving }: Asking, observation: Observation): void {
  const { absences, restores, places } = observation;
  const { documents } = view.state;
  const purged = [...documents].filter(
    ([id, { urlId }]) => absences.get(id) === NOT_FOUND && urlId !== undefined,
  );
  const isRebuilt = [...restores.documents].some(
    ([id, { isPurged, record }]) =>
      isPurged && record.collectionId !== places.get(id)?.collectionId,
  );
  // Many unknown ids at once mean a server restored from an old backup, not an emptied trash.
  if (!isMoving && !isRebuilt && !isMassDeletion(purged.length, documents.size))
    for (const [id] of purged) absences.set(id, PURGED);
  for (const { id } of restores.documents.values()) absences.delete(id);
}

/**
 * Notes that came by git or by copying may name documents that this vault never saw. If such a
 * document has been deleted since, a push must not quietly make it anew.
 */
export async function askAboutStrangers(
  { view, inquiry }: Asking,
  { places, collections, absences }: Observation,
): Promise<void> {
  const { documents, removed, restored } = view.state;
  for (const { path, to } of differences(view.outline, view.files)) {
    if (!to || !isNote(path) || view.isIgnored(path)) continue;
    const { id = "", collectionId = "", updatedAt } = (await view.notes.read(to, path)).sync;
    const isKnown = [documents, places, removed, restored].some((map) => map.has(id));
    if (isKnown || !updatedAt || !UUID.test(id) || !collections.has(collectionId)) continue;
    const absence = await inquiry.ask(id);
    if (absence.kind === "removed") absences.set(id, absence);
  }
}

async function ask(client: OutlineClient, id: string): Promise<Absence> {
  try {
    const document = await client.documents.find(id, "tree");
    if (!document) return NOT_FOUND;
    const names = { urlId: document.urlId, createdAt: document.createdAt };
    if (document.deletedAt) return { kind: "removed", reason: "deleted in Outline", names };
    if (document.archivedAt) return { kind: "removed", reason: "archived in Outline", names };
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
