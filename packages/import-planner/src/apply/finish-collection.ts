import { flatten } from "@outline-sync/backup";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { checkPresence } from "../verdict/check-presence.js";
import type { Connection } from "./connection.js";
import { finishDocuments } from "./finish-documents.js";
import type { Placed } from "./place-collection.js";
import type { Progress } from "./progress.js";
import { restoreMembers } from "./restore-members.js";
import { familiesOf, restoreOrder } from "./restore-order.js";
import { withSettingsAfter } from "./restore-settings.js";
import { warnOfGuests } from "./warn-of-guests.js";

// The stages after every document is in place. They pass over a collection that has failed.

/** Links, comments, the settings, the archive and the members. */
export async function finishCollection(
  placed: Placed,
  needs: Connection & { links: LinkRewriter; progress: Progress },
): Promise<Placed> {
  const { step, id } = placed;
  if (!id || placed.failure !== undefined) return placed;
  const warnings = [...placed.warnings];
  try {
    const finish = () => finishDocuments(id, placed.written, needs);
    const finishing =
      step.action === "build" ? withSettingsAfter(needs.client, id, step, finish) : finish();
    warnings.push(...(await finishing));
    for (const each of placed.toArchive) await needs.client.documents.archive(each);
    if (step.action === "build") warnings.push(...(await restoreMembers(needs.client, id, step)));
    warnings.push(...(await warnOfGuests(step, needs.client)));
    return { ...placed, warnings };
  } catch (error) {
    return { ...placed, warnings, failure: await needs.reasonFor(error) };
  }
}

/** Holds the results to Outline's own tree, and restores the order if that is wanted. */
export async function arrangeCollection(
  placed: Placed,
  order: boolean,
  needs: Connection & { progress: Progress },
): Promise<Placed> {
  const { id: collectionId, wantedOrder: wanted } = placed;
  if (!collectionId || placed.failure !== undefined) return placed;
  let { documents } = placed;
  try {
    const actual = familiesOf(await needs.client.collections.tree(collectionId));
    const away = new Set(
      [
        ...flatten(placed.step.documents).flatMap((step) =>
          "id" in step ? { step, id: step.id } : [],
        ),
        ...placed.written,
      ].flatMap(({ step, id }) => (step.away === undefined ? [] : id)),
    );
    documents = checkPresence(documents, (id) => actual.has(id) || away.has(id));
    const moves = order ? await restoreOrder({ collectionId, actual, wanted }, needs) : 0;
    return { ...placed, documents, moves };
  } catch (error) {
    return { ...placed, documents, failure: await needs.reasonFor(error) };
  }
}
