import { setTimeout as sleep } from "node:timers/promises";

/** Outline counts each of these apart, and every other call against one shared limit. */
const OWN_LIMIT = new Set([
  "attachments.create",
  "collections.add_user",
  "collections.create",
  "collections.export",
  "collections.export_all",
  "collections.import",
  "comments.create",
  "documents.archive",
  "documents.create",
  "documents.delete",
  "documents.export",
  "documents.import",
  "documents.list",
  "documents.move",
  "documents.restore",
  "emojis.create",
  "files.create",
  "groups.create",
  "imports.create",
  "templates.create",
]);

/** Older servers count some of the calls above against the shared limit, which is this large. */
const SHARED_LIMIT_SIZE = 1000;
const SHARED = "shared";
const SECONDS_WITHOUT_HEADER = 5;

/** Learns Outline's limits from its 429s, since a 200 says nothing about them. */
export class RateLimits {
  readonly #pausedUntil = new Map<string, number>();
  readonly #foundShared = new Set<string>();

  /** Pauses the limit that refused a call. Returns the seconds, unless that pause is known. */
  pause(method: string, headers: Headers): number | undefined {
    if (Number(headers.get("ratelimit-limit")) >= SHARED_LIMIT_SIZE) this.#foundShared.add(method);
    const seconds = retryAfterSeconds(headers.get("retry-after"));
    const limit = this.#limitOf(method);
    const known = this.#pausedUntil.get(limit) ?? 0;
    const until = Date.now() + seconds * 1000;
    this.#pausedUntil.set(limit, Math.max(known, until));
    // Retry-After is rounded to seconds, so calls refused together differ by up to one.
    return known > Date.now() && until - known <= 1000 ? undefined : seconds;
  }

  secondsLeft(method: string): number {
    return Math.max(0, (this.#pausedUntil.get(this.#limitOf(method)) ?? 0) - Date.now()) / 1000;
  }

  async wait(method: string, signal: AbortSignal | undefined): Promise<void> {
    for (let left = this.secondsLeft(method); left > 0; left = this.secondsLeft(method)) {
      await sleepSeconds(left, signal);
    }
  }

  #limitOf(method: string): string {
    return OWN_LIMIT.has(method) && !this.#foundShared.has(method) ? method : SHARED;
  }
}

/**
 * Waits, and on abort throws the signal's own reason.
 * @internal
 */
export async function sleepSeconds(seconds: number, signal: AbortSignal | undefined) {
  // A timer past 2^31 ms fires at once.
  const milliseconds = Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1);
  await sleep(milliseconds, undefined, signal && { signal }).catch(() => signal?.throwIfAborted());
}

export function retryAfterSeconds(header: string | null): number {
  if (!header) return SECONDS_WITHOUT_HEADER;
  const seconds = Number.isNaN(Number(header))
    ? (Date.parse(header) - Date.now()) / 1000
    : Number(header);
  if (!Number.isFinite(seconds)) return SECONDS_WITHOUT_HEADER;
  return seconds > 0 ? seconds : 1;
}
