import type { Settings } from "./options.js";
import { tooManyRequests } from "./refusals.js";

const SHARED_LIMIT = 1000;

/** Fixed windows, each opened by its first call. All keys share them, as from one address. */
export class RateLimiter {
  readonly #windows = new Map<string, { endsAt: number; calls: number }>();

  constructor(readonly settings: Settings) {}

  /** Counts a call against its own limit, or else against the shared one. Throws a 429. */
  count(method: string, ownLimit: number | undefined, isHourly = false): void {
    const { rateLimits, now } = this.settings;
    if (!rateLimits) return;
    const key = ownLimit === undefined ? "shared" : method;
    const limit = Math.max(1, Math.round((ownLimit ?? SHARED_LIMIT) * rateLimits.multiplier));
    const time = now();
    let window = this.#windows.get(key);
    if (!window || window.endsAt <= time) {
      window = { endsAt: time + rateLimits.windowSeconds * (isHourly ? 60_000 : 1000), calls: 0 };
      this.#windows.set(key, window);
    }
    if (++window.calls > limit) throw tooManyRequests((window.endsAt - time) / 1000, limit);
  }
}
