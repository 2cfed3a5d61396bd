import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { TrustedProxies } from "@outline-sync/settings";

const FREE_FAILURES = 5;
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 4000;
const LONGEST_WAIT = 5000;
const FORGET_AFTER = 15 * 60_000;
const MOST_ADDRESSES = 10_000;

export type Verdict = "admitted" | "anonymous" | "wrong" | "throttled";

/** Basic authentication. After a few failures, an address gets one try per pause. */
export class Gate {
  readonly #user: Buffer[];
  readonly #password: Buffer[];
  readonly #proxies: TrustedProxies;
  readonly #failures = new Map<string, { count: number; nextTry: number }>();

  constructor(user: string, password: string, proxies: TrustedProxies) {
    this.#user = digestsOf(user);
    this.#password = digestsOf(password);
    this.#proxies = proxies;
  }

  /** The address against which this request's wrong password counts. */
  addressOf({ socket, headers }: IncomingMessage): string {
    return this.#proxies.clientOf(socket.remoteAddress, headers["x-forwarded-for"]);
  }

  async check(request: IncomingMessage): Promise<Verdict> {
    const [, encoded] = /^Basic +(\S+)$/i.exec(request.headers.authorization ?? "") ?? [];
    if (!encoded) return "anonymous";
    const address = this.addressOf(request);
    // The right password waits too, or a quick answer would give it away.
    const deadline = performance.now() + LONGEST_WAIT;
    for (let pause = this.#pause(address); pause > 0; pause = this.#pause(address)) {
      if (request.socket.destroyed || performance.now() + pause > deadline) return "throttled";
      await sleep(pause, undefined, { ref: false });
    }
    const pair = Buffer.from(encoded, "base64");
    const colon = pair.indexOf(":");
    const isUser = matches(pair.subarray(0, Math.max(colon, 0)), this.#user);
    const isPassword = matches(pair.subarray(colon + 1), this.#password);
    if (isUser && isPassword) return "admitted";
    this.#noteFailure(address);
    return "wrong";
  }

  #pause(address: string): number {
    return (this.#failures.get(address)?.nextTry ?? 0) - performance.now();
  }

  #noteFailure(address: string): void {
    const isRecent = this.#pause(address) > -FORGET_AFTER;
    const count = 1 + (isRecent ? (this.#failures.get(address)?.count ?? 0) : 0);
    const pause =
      count < FREE_FAILURES
        ? 0
        : Math.min(FIRST_PAUSE * 2 ** (count - FREE_FAILURES), LONGEST_PAUSE);
    this.#failures.delete(address);
    this.#failures.set(address, { count, nextTry: performance.now() + pause });
    const [oldest = ""] = this.#failures.keys();
    if (this.#failures.size > MOST_ADDRESSES) this.#failures.delete(oldest);
  }
}

/** Remotely Save sends a value as Latin-1 if it fits, and as UTF-8 if not. */
function digestsOf(text: string): Buffer[] {
  const latin1 = Buffer.from(text, "latin1");
  const utf8 = Buffer.from(text);
  return [utf8, latin1.toString("latin1") === text ? latin1 : utf8].map(digest);
}

function matches(given: Buffer, expected: Buffer[]): boolean {
  const actual = digest(given);
  return expected.map((one) => timingSafeEqual(actual, one)).includes(true);
}

function digest(bytes: Buffer): Buffer {
  return createHash("sha256").update(bytes).digest();
}
