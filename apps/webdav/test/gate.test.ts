import { TrustedProxies } from "@outline-sync/settings";
import { expect, it, onTestFinished, vi } from "vitest";
import { Gate } from "../src/gate.js";

it.each([
  ["127.0.0.1", "admitted"],
  ["172.18.0.1", "admitted"],
  ["100.64.0.66", "throttled"],
])("after guesses from %s, a request that names another client is %s", async (peer, verdict) => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const gate = new Gate("me", "secret", new TrustedProxies(["172.16.0.0/12"]));
  // A request whose socket has closed is turned away in place of being made to wait.
  const check = (password, client) =>
    gate.check({
      socket: { remoteAddress: peer, destroyed: true },
      headers: { authorization: `Basic ${btoa(`me:${password}`)}`, "x-forwarded-for": client },
    });
  for (let guess = 0; guess < 5; guess++) expect(await check(guess, "192.0.2.1")).toBe("wrong");
  expect(await check("secret", "192.0.2.1")).toBe("throttled");
  expect(await check("secret", "192.0.2.2")).toBe(verdict);
});
