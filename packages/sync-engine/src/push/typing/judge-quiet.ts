import type { Audience, Viewer } from "@outline-sync/outline-client";
import { STORING_DELAY } from "../../state/sent-text.js";

/**
 * A key moves its typist's view only once a minute, and is stored three seconds later. Until
 * then, with a margin, they may be typing unseen.
 */
const SILENT_MINUTE = 65_000;
/** An opening counts as a view after three seconds, so a change at that moment may be stored first. */
const OPENING = 3000;

/** What one look at a document showed. Times are by Outline's clock. */
export interface Sighting {
  /** `undefined` if Outline does not tell. */
  audience: Audience | undefined;
  /** When the document was last stored. */
  updatedAt: number;
  /** When someone last changed its words in the editor, as far as the vault has merged them. */
  editedAt: number | undefined;
  /** Whether this vault stored it last, at a moment when nobody could be typing. */
  isOwnWrite: boolean;
}

export interface Verdict {
  /** Milliseconds until the document can be quiet. At 0 or less, it is. */
  wait: number;
  /**
   * `typing`: these people have just typed. `open`: they have just opened it, and a first key would
   * show. `unseen`: typing would show only once it is stored.
   */
  state: "typing" | "open" | "unseen";
  people: string[];
}

/** Ends the step if someone has begun to type since a look that is now old. True if it made a call. */
export type Recheck = () => Promise<boolean>;

/** Whether a write could meet typing that Outline has yet to store. `watched` is how long nothing has stirred. */
export function judgeQuiet(sighting: Sighting, watched: number): Verdict {
  const { audience, updatedAt, editedAt = -Infinity, isOwnWrite } = sighting;
  const toWatch = STORING_DELAY - watched;
  const ageOf = ({ seenAt }: Viewer) => (audience?.time ?? 0) - seenAt;
  // A view from the future says nothing, and would hold the note until that day.
  if (!audience || audience.viewers.some((viewer) => ageOf(viewer) < -STORING_DELAY))
    return { wait: toWatch, state: "unseen", people: [] };

  const present = audience.viewers.filter((viewer) => ageOf(viewer) < SILENT_MINUTE);
  const thereAt = (time: number) => present.filter(({ seenAt }) => time >= seenAt);
  const verdict = (state: Verdict["state"], who: Viewer[], span: number, most = Infinity) => ({
    wait: Math.min(most, Math.max(0, ...who.map((viewer) => span - ageOf(viewer)))),
    state,
    people: who.map(({ name }) => name),
  });
  const typists = thereAt(editedAt);
  if (typists.length > 0) return verdict("typing", typists, SILENT_MINUTE);
  // The editor also stores a change by itself, as when it opens a task list, which starts the minute.
  if (!isOwnWrite && thereAt(updatedAt + OPENING).length > 0)
    return verdict("unseen", present, SILENT_MINUTE, toWatch);
  return verdict("open", present, STORING_DELAY, toWatch);
}

/** Whether anyone was seen so lately that they may be typing. */
export const isAnyoneThere = ({ viewers, time }: Audience) =>
  viewers.some(({ seenAt }) => Math.abs(time - seenAt) < SILENT_MINUTE);

/** Whether anyone may have typed between two looks. A view that counts one more visit is no key. */
export function hasStirred(before: Sighting, now: Sighting): boolean {
  const earlier = new Map(before.audience?.viewers.map((viewer) => [viewer.id, viewer]));
  const hasTyped = ({ id, visits, seenAt }: Viewer) =>
    earlier.get(id)?.visits === visits && earlier.get(id)?.seenAt !== seenAt;
  return before.updatedAt !== now.updatedAt || (now.audience?.viewers.some(hasTyped) ?? false);
}
