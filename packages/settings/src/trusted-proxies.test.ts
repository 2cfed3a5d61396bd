import { expect, it } from "vitest";
import { loadSettings, SettingsError, TrustedProxies } from "./index.js";

it.each([
  ["127.0.0.1", "100.64.0.7", "100.64.0.7"],
  ["::1", "fd7a:115c:a1e0::7", "fd7a:115c:a1e0::7"],
  ["::ffff:172.18.0.1", "100.64.0.7", "100.64.0.7"],
  ["fd00::2", "100.64.0.7", "100.64.0.7"],
  ["127.0.0.1", "100.64.0.7, 172.18.0.5", "100.64.0.7"],
  ["127.0.0.1", undefined, "127.0.0.1"],
  // The client's own header, sent directly or through a proxy that adds to it.
  ["::ffff:100.64.0.7", "192.0.2.1", "100.64.0.7"],
  ["127.0.0.1", "192.0.2.1, 127.0.0.1, 100.64.0.7", "100.64.0.7"],
  ["127.0.0.1", "192.0.2.1, unknown", "127.0.0.1"],
  [undefined, "192.0.2.1", ""],
])("takes a request from %s for %s to be from %s", (peer, forwardedFor, client) => {
  const proxies = new TrustedProxies(["172.16.0.0/12", "[fd00::2]"]);
  expect(proxies.clientOf(peer, forwardedFor)).toBe(client);
});

it.each(["proxy.example", "10.0.0.0/33", "10.0.0.0/"])("refuses %s as a proxy", async (proxy) => {
  expect(() => new TrustedProxies([proxy])).toThrow(SettingsError);
  const env = { OUTLINE_SYNC_ADVANCED_TRUSTED_PROXIES: `10.0.0.1, ${proxy}` };
  await expect(loadSettings({ env })).rejects.toThrow("advanced.trusted_proxies must be");
});
