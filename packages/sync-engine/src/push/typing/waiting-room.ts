import type { Reporter } from "../../report/reporter.js";
import { STORING_DELAY } from "../../state/sent-text.js";
import type { SyncItem } from "../../types.js";
import { hasStirred, judgeQuiet, type Sighting, type Verdict } from "./judge-quiet.js";

export interface WaitOptions {
  /** In seconds. */
  waitForQuiet: number;
  now(): number;
  sleep(seconds: number, signal: AbortSignal | undefined): Promise<void>;
  signal?: AbortSignal | undefined;
}

interface Entry {
  /** What to report if the note is not taken up again. */
  item: SyncItem;
  id: string | undefined;
  /** When its document can be quiet, and who is there. A note that waits for another has none. */
  turn?: { due: number; verdict: Verdict };
}

/** Holds the notes that one push has put off, and remembers what it has seen of their documents. */
export class WaitingRoom {
  #entries: Entry[] = [];
  readonly #watches = new Map<string, { sighting: Sighting; since: number }>();
  #deadline: number | undefined;
  /** Time that was slept and that the clock does not show, as when it is set back. */
  #unshown = 0;

  constructor(
    private readonly options: WaitOptions,
    private readonly reporter: Reporter,
  ) {}

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** Judges a document by this look and the earlier ones. */
  judge(id: string, sighting: Sighting): Verdict {
    const last = this.#watches.get(id);
    const since = last && !hasStirred(last.sighting, sighting) ? last.since : this.now();
    this.#watches.set(id, { sighting, since });
    return judgeQuiet(sighting, this.now() - since);
  }

  admit(item: SyncItem, id: string | undefined, verdict?: Verdict): void {
    const turn = verdict && { due: this.now() + verdict.wait, verdict };
    this.#entries.push({ item, id, ...(turn && { turn }) });
  }

  /** Waits until a document can be quiet. False, at once, if none can be in the time allowed. */
  async waitForOne(): Promise<boolean> {
    // Less than the storing delay would never send a note whose document has to be watched.
    this.#deadline ??= this.now() + Math.max(this.options.waitForQuiet * 1000, STORING_DELAY);
    const turns = this.#entries.flatMap(({ item, turn }) => (turn ? { ...turn, ...item } : []));
    const [next] = turns.sort((a, b) => a.due - b.due);
    if (!next || next.due > this.#deadline) return false;
    const seconds = Math.max(0, next.due - this.now()) / 1000;
    const others = turns.length > 1 ? ` Other notes waiting: ${turns.length - 1}.` : "";
    const message = `Waiting to send ${next.path}: ${describeVerdict(next.verdict)}.${others}`;
    this.reporter.waiting(message, Math.ceil(seconds), turns.length);
    await this.pause(seconds);
    return true;
  }

  async pause(seconds: number): Promise<void> {
    const end = this.now() + seconds * 1000;
    await this.options.sleep(seconds, this.options.signal);
    this.#unshown += Math.max(0, end - this.now());
  }

  /** Empties the room, for another try at each note. */
  release(): { id: string | undefined; path: string }[] {
    return this.#entries.splice(0).map(({ id, item }) => ({ id, path: item.path }));
  }

  /** Reports the notes that are left. They stay pending. */
  close(): void {
    for (const { item, turn } of this.#entries.splice(0)) {
      const retryIn = turn && Math.max(1, Math.ceil((turn.due - this.now()) / 1000));
      this.reporter.item({ ...item, ...(retryIn && { waitsFor: "quiet", retryIn }) });
    }
  }

  now(): number {
    return this.options.now() + this.#unshown;
  }
}

const NAMES = new Intl.ListFormat("en");

export function describeVerdict({ state, people }: Verdict): string {
  if (people.length === 0)
    return "its document is watched for typing, since Outline does not show who is there";
  const [is, has] = people.length > 1 ? ["are", "have"] : ["is", "has"];
  const doing = state === "typing" ? `${is} typing in it` : `${has} just opened it`;
  return `${NAMES.format(people)} ${doing} in Outline`;
}
