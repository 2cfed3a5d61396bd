import type { TextEdit } from "@outline-sync/markdown";
import {
  hasStatus,
  OutlineApiError,
  type OutlineClient,
  type TreeDocument,
  type UpdateInput,
} from "@outline-sync/outline-client";
import { packTree } from "../../state/tree-cache.js";
import { changedInOutline } from "../note-error.js";

const MAX_REVISION_RETRIES = 5;

export interface EditRun {
  id: string;
  edits: TextEdit[];
  /** The indexes of the edits that must follow the edit before them, whoever else has written. */
  repairs: number[];
  /** Told of a repair before it becomes due, and of `undefined` once it is made. */
  onRepair(edit: TextEdit | undefined): void;
  /** The document that the edits were planned for. */
  hash: string;
  revision: number;
  /** Throws if someone has begun to type since the last look. True if it made a call to find out. */
  recheck(): Promise<boolean>;
  /** Whether a document shows that all the edits have been made. */
  isDone(document: TreeDocument): boolean;
}

/** Sends each edit exactly once, and stops if anyone else has written in between. */
export async function sendEdits(client: OutlineClient, run: EditRun) {
  const { id } = run;
  let { hash, revision } = run;
  let latest: TreeDocument | undefined;
  /** Servers that ignore `lastRevision` let another write slip in, and only the count shows it. */
  let mayHoldMore = false;

  /** The finished document if a lost reply hid the last edit; nothing if the edit is still due. */
  const look = async (isLast: boolean) => {
    const document = await client.documents.get(id, "tree");
    revision = document.revision;
    if (packTree(document.data).hash === hash) return undefined;
    if (isLast && run.isDone(document)) return document;
    throw changedInOutline();
  };

  for (const [index, edit] of run.edits.entries()) {
    const isRepair = run.repairs.includes(index);
    // Saved only while the flip may have been made: a stale repair would undo someone's real tick.
    const mayFlip = (may: boolean) =>
      run.repairs.includes(index + 1) && run.onRepair(may ? run.edits[index + 1] : undefined);
    latest = await client.retrying("documents.update", async (isRetry) => {
      const isLast = index === run.edits.length - 1;
      for (let refusals = 0, isStale = isRetry; ; isStale = true) {
        let done = isStale ? await look(isLast) : undefined;
        if (isStale && !done) mayFlip(false);
        if (!done && !isRepair && (await run.recheck())) done = await look(isLast);
        if (done) return done;
        try {
          const lastRevision = isRepair ? undefined : revision;
          mayFlip(true);
          const reply = await updateAtOnce(client, { id, ...edit, lastRevision });
          if (!reply) mayFlip(false);
          if (!reply) continue;
          mayHoldMore ||= reply.revision > revision + 1;
          return reply;
        } catch (error) {
          if (error instanceof OutlineApiError && error.status < 500) mayFlip(false);
          // The revision also grows by itself, so a 409 alone proves nothing.
          if (!hasStatus(error, 409) || refusals++ === MAX_REVISION_RETRIES) throw error;
        }
      }
    });
    if (isRepair) run.onRepair(undefined);
    hash = packTree(latest.data).hash;
    revision = latest.revision;
  }
  return { document: latest, mayHoldMore };
}

/** Nothing if a rate limit refuses it: after that wait, the last look is too old to write by. */
async function updateAtOnce(client: OutlineClient, input: UpdateInput) {
  const limit = new AbortController();
  const { documents } = client.scoped({ signal: limit.signal, onWait: () => limit.abort() });
  return documents.update(input, "tree").catch((error: unknown) => {
    if (!limit.signal.aborted) throw error;
    return undefined;
  });
}
