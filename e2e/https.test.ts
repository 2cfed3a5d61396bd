import { createHmac } from "node:crypto";
import { expect, it } from "vitest";
import { workplace } from "./cli-process.js";
import { sampleWiki } from "./stand-in.js";
import { NAME, throughTailscale } from "./tailscale-serve.js";

const [PHONE, GUESSER] = ["100.64.0.7", "100.64.0.66"];
const basic = (password) => ({ Authorization: `Basic ${btoa(`obsidian:${password}`)}` });
const [WEB, DAV] = [basic("web-secret"), basic("phone-secret")];

async function serve(cli, env) {
  const server = await cli.serve(["serve", "--webdav-port", "0"], {
    WEB_PASS: "web-secret",
    WEBDAV_PASS: "phone-secret",
    ...env,
  });
  const davUrl = /WebDAV: +(\S+)/.exec(server.output.stdout)[1];
  const device = async (address) => ({
    web: await throughTailscale(server.url, address),
    dav: await throughTailscale(davUrl, address, 8443),
  });
  return { ...server, davUrl, device };
}

it("keeps the tailnet out of a server with no password, whatever Host it names", async () => {
  const { url } = await workplace().serve(["serve"]);
  const { send } = await throughTailscale(url, PHONE);
  for (const Host of [NAME, "localhost", "127.0.0.1:8080"]) {
    expect(await send("GET", "/status", { Host })).toEqual({
      status: 403,
      text: expect.stringMatching(/tailscale serve.*WEB_PASS.*web.trusted_network/),
    });
  }
  expect((await fetch(`${url}/status`)).status).toBe(200);
});

it("serves a phone at the addresses that it shows, and streams a job as it runs", async () => {
  const [cli, wiki] = [workplace(), await sampleWiki()];
  const server = await serve(cli, {
    ...wiki.env,
    OUTLINE_SYNC_SYNC_AUTO: "true",
    OUTLINE_SYNC_SYNC_INTERVAL: "3600",
    OUTLINE_SYNC_SYNC_QUIET: "3600",
    OUTLINE_SYNC_SYNC_WEBHOOK_SECRET: "hook",
  });
  const { web, dav } = await server.device(PHONE);
  const status = async () => JSON.parse((await web.send("GET", "/status", WEB)).text);
  await expect
    .poll(async () => (await status()).auto_sync.last_run, { timeout: 30_000 })
    .toBeTruthy();
  expect((await web.send("GET", "/")).status).toBe(401);
  expect((await web.send("GET", "/", { ...WEB, Host: "other.example" })).status).toBe(403);

  const phone = { ...DAV, "User-Agent": "Mozilla/5.0 (iPhone)" };
  const listing = await dav.send("PROPFIND", "/vault/", { ...phone, Depth: "infinity" });
  expect(listing.text).toContain(">/vault/Product/Roadmap.md<");
  expect((await dav.send("PUT", "/vault/Product/A.md", phone, "Hello.\n")).status).toBe(201);
  const move = { ...phone, Destination: `https://${NAME}:8443/vault/Product/Idea.md` };
  expect((await dav.send("MOVE", "/vault/Product/A.md", move)).status).toBe(201);
  expect((await dav.send("GET", "/vault/Product/Idea.md", phone)).text).toBe("Hello.\n");

  const { text: page } = await web.send("GET", "/obsidian", WEB);
  expect(page).toContain(`>https://${NAME}:8443<`);
  expect(page).toContain(`>https://${NAME}/webhook<`);
  expect(page).toContain(`QR code of https://${NAME}/obsidian`);
  expect(page).toMatch(/>iPhone<.*>100.64.0.7<.*Last synced/);
  expect(page).not.toMatch(/needs HTTPS|-secret/);

  const post = (path, Origin = `https://${NAME}`) => web.send("POST", path, { ...WEB, Origin });
  expect((await post("/push", "https://other.tail1234.ts.net")).status).toBe(403);
  const stalled = wiki.stallAt("documents.create", 1);
  const job = JSON.parse((await post("/push")).text);
  await stalled;
  // The job cannot end by itself, so a stream that was held back would never get to the cancel.
  let events = "";
  for await (const chunk of await web.open("GET", job.stream_url, WEB)) {
    if (!events) await post(`/cancel/${job.job_id}`);
    events += chunk;
  }
  expect(events).toMatch(/"type":"progress".*"cancelled":true/s);

  const time = Date.now();
  const digest = createHmac("sha256", "hook").update(`${time}.{}`).digest("hex");
  const signature = { "Outline-Signature": `t=${time},s=${digest}` };
  expect((await web.send("POST", "/webhook", signature, "{}")).status).toBe(200);
});

it("slows down the device that guesses, and no other", async () => {
  const server = await serve(workplace(), { OUTLINE_SYNC_ADVANCED_TRUSTED_PROXIES: "10.0.0.0/8" });
  const [phone, guesser] = [await server.device(PHONE), await server.device(GUESSER)];
  const guess = (n) => ({ ...basic(n), "X-Forwarded-For": `192.0.2.${n}` });

  for (let n = 0; n < 10; n++) await guesser.web.send("GET", "/status", guess(n));
  expect((await guesser.web.send("GET", "/status", WEB)).status).toBe(429);
  expect((await phone.web.send("GET", "/status", WEB)).status).toBe(200);

  for (let n = 0; n < 5; n++) await guesser.dav.send("OPTIONS", "/", guess(n));
  expect((await phone.dav.send("OPTIONS", "/", DAV)).status).toBe(200);

  // Both servers look past a proxy that the setting names, and no further.
  const relayed = { "X-Forwarded-For": `${PHONE}, ${GUESSER}, 10.0.0.5` };
  expect((await fetch(server.url, { headers: { ...WEB, ...relayed } })).status).toBe(429);
  await fetch(server.davUrl, { headers: { ...basic("wrong"), ...relayed } });
  const refused = () => server.output.stderr.match(/(?<=password from )[\d.]+\d/g);
  await expect.poll(refused, { timeout: 30_000 }).toEqual(Array(6).fill(GUESSER));
});
