import { BlockList, isIP, isIPv6 } from "node:net";
import { SettingsError } from "./errors.js";

const LOOPBACK = ["127.0.0.0/8", "::1"];

const familyOf = (address: string) => (isIPv6(address) ? "ipv6" : "ipv4");
/** A server that listens on `::` sees an IPv4 client under this prefix. */
const plain = (address: string) => address.trim().replace(/^::ffff:(?=[\d.]+$)/i, "");

/** Reads an IP address or a CIDR range. Docker writes an IPv6 address in brackets. */
export function parseRange(text: string): { address: string; prefix: number } | undefined {
  const [, address = "", prefix] = /^\[?([^/\]]+)\]?(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const bits = isIPv6(address) ? 128 : 32;
  const range = { address, prefix: Number(prefix ?? bits) };
  return isIP(address) !== 0 && range.prefix <= bits ? range : undefined;
}

/**
 * Tells which client a request is from. Anyone can send `X-Forwarded-For`, so it counts only from
 * loopback and from the given addresses and ranges.
 *
 * @example
 * const proxies = new TrustedProxies(settings["advanced.trusted_proxies"]);
 * proxies.clientOf("127.0.0.1", "100.64.0.7"); // "100.64.0.7"
 */
export class TrustedProxies {
  readonly #ranges = new BlockList();

  /** @throws {SettingsError} if one is neither an address nor a range. */
  constructor(proxies: readonly string[] = []) {
    for (const proxy of [...LOOPBACK, ...proxies]) {
      const range = parseRange(proxy);
      if (!range) throw new SettingsError(["A trusted proxy must be an IP address or a range."]);
      this.#ranges.addSubnet(range.address, range.prefix, familyOf(range.address));
    }
  }

  /**
   * @param peer The socket's remote address.
   * @param forwardedFor The request's `X-Forwarded-For`.
   */
  clientOf(peer: string | undefined, forwardedFor: string | string[] | undefined): string {
    let client = plain(peer ?? "");
    // Each proxy adds its own peer at the end. What stands before that may be the client's text.
    const hops = String(forwardedFor ?? "").split(",");
    for (const hop of hops.reverse().map(plain)) {
      if (!this.#ranges.check(client, familyOf(client)) || isIP(hop) === 0) break;
      client = hop;
    }
    return client;
  }
}
