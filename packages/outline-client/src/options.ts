import { OutlineConnectionError, WrongAddressError } from "./errors.js";

/** Why the client is waiting, and for how long. */
export type WaitEvent =
  | { type: "rate-limit"; method: string; seconds: number }
  | { type: "retry"; method: string; seconds: number; attempt: number; cause: string };

/** What belongs to one job rather than to the connection. */
export interface CallScope {
  /** Stops calls and waits. */
  signal?: AbortSignal | undefined;
  onWait?: ((event: WaitEvent) => void) | undefined;
}

export interface ClientOptions extends CallScope {
  /** Outline's address, with or without `/api` or a final slash. */
  url: string;
  /** An API key. It is sent with calls to `/api/` under `url`, and nowhere else. */
  token: string;
  /**
   * Seconds that one call may take. A file transfer may be silent for this long.
   * @default 30
   */
  requestTimeout?: number | undefined;
  /**
   * Further tries after a timeout, a broken connection or a 5xx. Waiting out a 429 is not one.
   * @default 3
   */
  retryAttempts?: number | undefined;
  /**
   * Seconds before the first retry. Each further one waits twice as long.
   * @default 1
   */
  retryDelay?: number | undefined;
  /**
   * Seconds between the starts of two calls.
   * @default 0
   */
  callDelay?: number | undefined;
  /**
   * Calls in flight at once.
   * @default 4
   */
  concurrency?: number | undefined;
  /** @default globalThis.fetch */
  fetch?: typeof globalThis.fetch | undefined;
}

export type NormalizedOptions = ReturnType<typeof normalizeOptions>;

export function normalizeOptions(options: ClientOptions) {
  return {
    address: normalizeAddress(options.url),
    token: normalizeToken(options.token),
    requestTimeout: options.requestTimeout ?? 30,
    retryAttempts: options.retryAttempts ?? 3,
    retryDelay: options.retryDelay ?? 1,
    callDelay: options.callDelay ?? 0,
    concurrency: options.concurrency ?? 4,
    fetch: options.fetch,
  };
}

/**
 * The address without `/api` or a final slash.
 *
 * @example
 * normalizeAddress("https://wiki.example.com/api/"); // "https://wiki.example.com"
 */
export function normalizeAddress(address: string): string {
  // The address is not echoed: it may hold a password, or be a key pasted into the wrong field.
  const url = URL.canParse(address.trim()) ? new URL(address.trim()) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw new WrongAddressError(
      "The Outline address must start with https:// or http://, as in https://wiki.example.com.",
    );
  }
  if (url.username || url.password) {
    throw new WrongAddressError("The Outline address must not hold a user name or a password.");
  }
  return url.origin + url.pathname.replace(/\/+$/, "").replace(/\/api$/, "");
}

function normalizeToken(token: string): string {
  // fetch would quote an invalid header value, and so the key, in its own error.
  if (!/^[\x21-\x7e]+$/.test(token.trim())) {
    throw new OutlineConnectionError(
      "The API key is empty, or holds a space or a character that no key has. Copy it again.",
    );
  }
  return token.trim();
}
