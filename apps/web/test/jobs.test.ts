import fs from "node:fs";
import { createFakeOutline } from "@outline-sync/fake-outline";
import { createClient } from "@outline-sync/outline-client";
import { reconnect, Vault } from "@outline-sync/sync-engine";
import { expect, it } from "vitest";
import { eventsOf, pulled, scene } from "./scene.js";

const documentsOf = (events) =>
  events.filter(({ type }) => type === "document").map(({ path, status }) => `${status} ${path}`);

it("streams one event per document, and then one done", async () => {
  const web = await pulled(["Pay", "Travel"]);
  expect(documentsOf(web.firstPull).sort()).toEqual([
    "created Handbook/Pay.md",
    "created Handbook/Travel.md",
  ]);
  const counts = { created: 2, updated: 0, skipped: 0, errors: 0 };
  expect(web.firstPull.filter(({ type }) => type === "done")).toEqual([web.firstPull.at(-1)]);
  expect(web.firstPull.at(-1)).toMatchObject({ success: true, summary: "2 created", ...counts });
  expect((await web.run("/push")).at(-1)).toMatchObject({ success: true, summary: "0 changes" });
  expect(await web.html("/")).toMatch(/Last pull.*just now.*Last push.*just now/s);
});

it("replays for a late reader, and resumes for one that reconnects", async () => {
  const web = await pulled();
  const read = (id) =>
    web.app.request(`/stream/${web.jobs.latest.id}`, { headers: { "Last-Event-ID": id } });
  const late = await read("");
  expect(late.headers.get("Content-Type")).toContain("text/event-stream");
  expect(eventsOf(await late.text())).toEqual(web.firstPull);
  const resumed = await (await read("2")).text();
  expect(resumed).toMatch(/^data: .*\nid: 3\n/);
  expect(eventsOf(resumed)).toEqual(web.firstPull.slice(2));
  expect((await read(String(web.firstPull.length))).status).toBe(204);
  expect((await web.app.request("/stream/unknown")).status).toBe(404);
});

it("answers at once, refuses a second job, outlives its reader, and can be cancelled", async () => {
  const web = await pulled();
  web.write("Handbook/New.md", "New.\n");
  const stalled = web.stall("documents.create");
  const started = await web.post("/push");
  expect(started.status).toBe(202);
  const { job_id, stream_url } = await started.json();
  const release = await stalled;
  await (await web.app.request(stream_url)).body.cancel();

  expect((await web.json("/status")).job_id).toBe(job_id);
  for (const route of ["/pull", "/push"]) expect((await web.post(route)).status).toBe(409);
  expect((await web.post("/discard", { file: "Handbook/New.md" })).status).toBe(409);

  expect((await web.post(`/cancel/${job_id}`)).status).toBe(202);
  const events = eventsOf(await (await web.app.request(stream_url)).text());
  expect(events.at(-1)).toMatchObject({ type: "done", success: false, cancelled: true });
  expect(web.vault.isBusy()).toBe(false);
  release();
  expect((await web.run("/push")).at(-1)).toMatchObject({ success: true, created: 1 });
});

it("starts one of two jobs that are asked for together", async () => {
  const web = await pulled();
  void web.stall("auth.info");
  const replies = await Promise.all([web.post("/push"), web.post("/push")]);
  expect(replies.map(({ status }) => status).sort()).toEqual([202, 409]);
});

it("is 409 while the vault is held from elsewhere", async () => {
  const web = await pulled();
  await new Vault(web.vault.root).withJobLock(async () => {
    for (const route of ["/pull", "/push"]) expect((await web.post(route)).status).toBe(409);
    expect(await web.html("/")).toContain("Another program is syncing");
  });
});

it("sends only the notes named, and none when the list is empty or misspelt", async () => {
  const web = await pulled();
  for (const name of ["A", "B"]) web.write(`Handbook/${name}.md`, `${name}.\n`);
  const only = ["Handbook/A.md"];
  for (const body of [{ only: [] }, { onyl: only }]) {
    expect((await web.post("/push", body)).status).toBe(422);
  }
  expect(documentsOf(await web.run("/push", { only }))).toEqual(["created Handbook/A.md"]);
  expect(await web.json("/changes")).toMatchObject([{ path: "Handbook/B.md" }]);
});

it("asks before many deletions", async () => {
  const web = await pulled([..."ABCDEFG"], { allowDeletions: true });
  for (const name of "ABCDEF") fs.rmSync(web.at(`Handbook/${name}.md`));
  const { success, unconfirmed_deletions: only } = (await web.run("/push")).at(-1);
  expect(success).toBe(false);
  expect(web.fake.editor.listDocuments()).toHaveLength(7);
  expect(await web.html("/")).toContain("Delete 6 documents in Outline?");
  await web.run("/push", { only, confirm_deletions: true });
  expect(web.fake.editor.listDocuments().map(({ title }) => title)).toEqual(["G"]);
});

it("says what to do about a refused key, and never shows it", async () => {
  const web = scene({ token: "ol_api_wrong" });
  await web.jobs.checkConnection();
  expect(await web.html("/")).toMatch(/The key was refused.*Create a key/s);
  const events = await web.run("/pull");
  expect(events).toMatchObject([{ type: "done", success: false, errors: 1, created: 0 }]);
  expect(JSON.stringify(events) + (await web.html("/"))).not.toContain("ol_api_wrong");
});

it("names the command that moves a vault to a new server, until that has run", async () => {
  const web = await pulled();
  const fake = createFakeOutline();
  const collectionId = fake.editor.createCollection("Handbook").id;
  fake.editor.createDocument({ collectionId, title: "Travel", text: "About Travel." });
  const there = { client: createClient({ url: fake.url, token: fake.token, fetch: fake.fetch }) };

  await expect(web.jobs.syncAutomatically(there)).rejects.toThrow("run outline-sync reconnect");
  expect(await web.html("/")).toContain("<pre>outline-sync reconnect</pre>");
  await reconnect({ ...there, vault: web.vault });
  await web.jobs.syncAutomatically(there);
  expect(await web.html("/")).not.toContain("reconnect");
});

it("gives its result to a caller that is no route, and drops old jobs", async () => {
  const web = await pulled();
  const first = web.jobs.latest.id;
  web.write("Handbook/New.md", "New.\n");
  expect((await web.jobs.start("sync").finished).report.counts.created).toBe(1);
  for (let job = 0; job < 19; job++) await web.jobs.start("pull", { dryRun: true }).finished;
  expect((await web.app.request(`/stream/${first}`)).status).toBe(404);
});
