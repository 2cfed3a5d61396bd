import { type Audience, type DocumentInfo, unlessRefused } from "@outline-sync/outline-client";
import type { Doubt } from "../../state/sent-text.js";
import type { DocumentRecord } from "../../state/state.js";
import type { View } from "../../vault/view.js";
import type { OutlineReader } from "../apply/outline-reader.js";
import type { PushWriter } from "../apply/push-writer.js";
import { asFailure } from "../apply/step-outcome.js";
import type { Recheck } from "./judge-quiet.js";
import type { WaitingRoom } from "./waiting-room.js";

/** A look is good for this long. A rate limit, a retry or a long run of edits outlasts it. */
const FRESH = 2000;

/** Takes the document as it was read after the look. Returns if it may be written now. */
export type Pass = (current: DocumentInfo, writes?: "text") => Recheck | undefined;

/** Keeps the steps of a push from writing to a document that someone is typing in. */
export class TypingGate {
  readonly #passed = new Set<string>();
  /** The edited documents in which a first key would move a view. */
  readonly #toCheck = new Map<string, { audience: Audience; doubt: Doubt | undefined }>();

  constructor(
    private readonly writer: Pick<PushWriter, "journal" | "turns">,
    private readonly sources: { view: View; outline: OutlineReader; room: WaitingRoom },
  ) {}

  /** Looks who is there. It comes before the last read, since no call may follow that. */
  async look({ id, path }: { id: string; path: string }, record: DocumentRecord): Promise<Pass> {
    if (this.#passed.has(id)) return () => undefined;
    const { view, outline, room } = this.sources;
    const { sent } = record;
    const version = (await view.notes.at(view.outline, record.path)).sync.updatedAt;
    const audience = await unlessRefused(outline.views.list(id));
    let lookedAt = room.now();
    return ({ updatedAt, updatedBy }, writes) => {
      // Whoever has never opened the document wrote through the API.
      const isTyped =
        version !== sent?.version && audience?.viewers.some((one) => one.id === updatedBy?.id);
      const sighting = {
        audience,
        updatedAt: Date.parse(updatedAt),
        editedAt: version && isTyped ? Date.parse(version) : undefined,
        isOwnWrite: updatedAt === sent?.version && !sent.doubt,
      };
      const verdict = room.judge(id, sighting);
      if (verdict.wait > 0) this.writer.turns.putOff(path, verdict);
      this.#passed.add(id);
      if (writes) this.#doubt(id, audience, verdict.state === "unseen" ? "unseen" : undefined);
      return async () => {
        if (room.now() - lookedAt < FRESH) return false;
        const fresh = await unlessRefused(outline.views.list(id));
        lookedAt = room.now();
        const again = room.judge(id, { ...sighting, audience: fresh });
        if (again.wait > 0) this.writer.turns.putOff(path, again);
        return true;
      };
    };
  }

  /** After the writes, clears the doubt of each document whose views have not moved. */
  async lookBack(): Promise<void> {
    if (this.#toCheck.size === 0 || !(await this.writer.turns.letKeysArrive())) return;
    const seen = ({ viewers }: Audience) =>
      viewers
        .map(({ seenAt }) => seenAt)
        .sort()
        .join();
    for (const [id, { audience, doubt }] of this.#toCheck) {
      const now = await this.sources.outline.views.list(id).catch(asFailure);
      if (now && "viewers" in now && seen(now) === seen(audience))
        this.writer.journal.record({ type: "doubt", id, doubt });
    }
  }

  /** A push that is killed before `lookBack` must assume the worst. */
  #doubt(id: string, audience: Audience | undefined, doubt: Doubt | undefined): void {
    const canCheck = audience !== undefined && audience.viewers.length > 0;
    if (canCheck) this.#toCheck.set(id, { audience, doubt });
    if (canCheck || doubt)
      this.writer.journal.record({ type: "doubt", id, doubt: canCheck ? "raced" : doubt });
  }
}
