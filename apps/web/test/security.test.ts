import { expect, it, onTestFinished } from "vitest";
import { serveWeb } from "../src/index.js";
import { diffRoute, plainGit, scene } from "./scene.js";

const basic = (password) => ({ Authorization: `Basic ${btoa(`anyone:${password}`)}` });

it.each([
  ["localhost:8080", {}, 200],
  ["127.0.0.1:8080", {}, 200],
  ["[::1]:8080", {}, 200],
  ["other.example", {}, 403],
  ["localhost.other.example", {}, 403],
  ["box.tail1.ts.net", {}, 403],
  ["box.tail1.ts.net", { trustedNetwork: true }, 200],
  ["box:8080", { trustedNetwork: true }, 200],
  ["other.example", { trustedNetwork: true }, 403],
  ["notes.example:8443", { allowedHosts: ["Notes.example"] }, 200],
])("answers Host %s under %j with %i", async (Host, options, status) => {
  const { app } = scene(options);
  expect((await app.request("/status", { headers: { Host } })).status).toBe(status);
});

it.each([
  ["127.0.0.1", { allowedHosts: ["127.0.0.1"] }, 403],
  ["box.tail1.ts.net", { allowedHosts: ["box.tail1.ts.net"] }, 403],
  ["box.tail1.ts.net", { trustedNetwork: true }, 200],
  ["notes.example", { allowedHosts: ["notes.example"] }, 200],
])("answers a proxy's Host %s under %j with %i", async (Host, options, status) => {
  const headers = { Host, "X-Forwarded-For": "100.64.0.7" };
  expect((await scene(options).app.request("/status", { headers })).status).toBe(status);
});

it.each([
  [[], 429],
  [["172.16.0.0/12"], 401],
])("believes X-Forwarded-For only from the proxies %j", async (trustedProxies, status) => {
  const { app } = scene({ password: "secret", trustedProxies });
  const env = { incoming: { socket: { remoteAddress: "172.18.0.1" } } };
  const guess = (n) =>
    app.request("/", { headers: { ...basic(n), "X-Forwarded-For": `100.64.0.${n}` } }, env);
  for (let n = 0; n < 10; n++) await guess(n);
  expect((await guess(10)).status).toBe(status);
});

it.each([
  [{}, 202],
  [{ Origin: "http://localhost" }, 202],
  [{ Origin: "https://proxy.example", "Sec-Fetch-Site": "same-origin" }, 202],
  [{ Origin: "https://other.example" }, 403],
  [{ Origin: "http://localhost:3000" }, 403],
  [{ Origin: "null" }, 403],
  [{ "Sec-Fetch-Site": "cross-site" }, 403],
  [{ "Sec-Fetch-Site": "same-site" }, 403],
])("answers a POST with %j with %i", async (headers, status) => {
  const web = scene();
  expect((await web.post("/pull", undefined, headers)).status).toBe(status);
  expect(web.jobs.latest !== undefined).toBe(status === 202);
});

it("asks for the password everywhere but at /healthz, and stops a guesser", async () => {
  const { app } = scene({ password: "open:sesame" });
  const statusOf = async (route, headers) => (await app.request(route, { headers })).status;
  for (const route of ["/", "/status", "/files/download"]) expect(await statusOf(route)).toBe(401);
  expect(await statusOf("/healthz")).toBe(200);
  expect(await statusOf("/", basic("open:sesame"))).toBe(200);
  for (let guess = 0; guess < 10; guess++) expect(await statusOf("/", basic(guess))).toBe(401);
  expect(await statusOf("/", basic("open:sesame"))).toBe(429);
});

it("sends its policy with pages and errors, and escapes names and text", async () => {
  const web = plainGit();
  const file = 'Handbook/"><img src=x onerror=alert(1)>.md';
  web.write(file, "</td><script>alert(1)</script>\n");
  for (const route of ["/", "/changes", diffRoute(file), "/missing"]) {
    const reply = await web.app.request(route, { headers: { Accept: "text/html" } });
    expect(reply.headers.get("Content-Security-Policy")).toMatch(/^default-src 'none'(?!.*unsafe)/);
    const html = await reply.text();
    expect(html).not.toMatch(/<img src=x|<script>/);
    expect(html.includes("alert(1)")).toBe(route !== "/missing");
  }
});

it("refuses to listen beyond loopback without a password or a trusted network", async () => {
  const options = { vault: scene().vault, host: "0.0.0.0", port: 0 };
  await expect(serveWeb(options)).rejects.toThrow(/WEB_PASS.*web.trusted_network/);
});

it("takes a body with or without a length, up to 8 MB", async () => {
  const server = await serveWeb({ vault: scene().vault, host: "127.0.0.1", port: 0 });
  onTestFinished(server.close);
  for (const [size, status] of [
    [10, 422],
    [8 * 2 ** 20, 413],
  ]) {
    const text = JSON.stringify({ content: "x".repeat(size) });
    for (const body of [text, new Blob([text]).stream()]) {
      const reply = await fetch(`${server.url}/resolve`, { method: "POST", body, duplex: "half" });
      expect(reply.status).toBe(status);
    }
  }
});
