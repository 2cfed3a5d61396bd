import { groupBy } from "../paths.js";
import type { Session } from "../session.js";
import type { State } from "../state.js";
import { downloadAttachments } from "./downloads.js";
import { type Observation, samePlace } from "./observation.js";
import { planPull } from "./plan/plan-pull.js";

/** Brings what was observed into the vault. */
export async function runPull(session: Session, observation: Observation): Promise<void> {
  if (isAllKnown(observation, session.view.state)) return session.reconcile();
  warnOfAbsences(session, observation);
  const downloads = await downloadAttachments(session, observation);
  await session.advance(await planPull(session, observation, downloads));
}

/** Whether a pull would write the state just as it is. */
function isAllKnown(observation: Observation, state: State): boolean {
  const { cursor, total, collections, places, contents, failures, absences } = observation;
  if (contents.size + failures.size + absences.size > 0) return false;
  if (cursor !== state.cursor || total !== state.total) return false;
  if (collections.size !== state.collections.size || places.size !== state.documents.size)
    return false;
  for (const [id, { name, updatedAt, listed }] of collections) {
    const known = state.collections.get(id);
    if (known?.name !== name || known.updatedAt !== updatedAt || known.listed !== listed)
      return false;
  }
  for (const [id, place] of places) {
    const known = state.documents.get(id);
    if (!known || !samePlace(known, place)) return false;
  }
  return true;
}

function warnOfAbsences({ view, reporter }: Session, { absences }: Observation): void {
  const news = [...absences].filter(
    ([id, { kind, reason }]) =>
      kind !== "removed" && view.state.documents.get(id)?.detached !== reason,
  );
  for (const [reason, group] of groupBy(news, ([, absence]) => absence.reason)) {
    const [id = "", absence] = group[0] ?? [];
    const others = group.length > 1 ? ` The same holds for ${group.length - 1} more.` : "";
    const then = absence?.kind === "unknown" ? "a push creates it anew" : "is not synced for now";
    reporter.warn(`Kept, and ${then}: ${reason}.${others}`, view.state.documents.get(id)?.path);
  }
}
