import { createHmac } from "node:crypto";
import { rmSync } from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createApp, JobSync } from "../src/index.js";
import { pulled, scene } from "./scene.js";

const AUTOMATIC = { isAutomatic: true };

/** Holds the next job once it has the lock, and then resolves with a way to let it go on. */
function holdJob(web) {
  return new Promise((resolve) => {
    const { withJobLock } = web.vault;
    vi.spyOn(web.vault, "withJobLock").mockImplementationOnce((job) =>
      withJobLock.call(web.vault, () => new Promise((go) => resolve(go)).then(job)),
    );
  });
}

describe("automatic runs", () => {
  it("are listed only when they change something", async () => {
    const web = await pulled();
    const first = web.jobs.latest;
    for (let run = 0; run < 21; run++) await web.jobs.syncAutomatically(AUTOMATIC);
    expect(web.jobs.latest).toBe(first);

    const stalled = web.stall("documents.update");
    web.write("Handbook/Travel.md", `${web.read("Handbook/Travel.md")}\nMore.\n`);
    web.fake.editor.createDocument({
      collectionId: web.fake.editor.listCollections()[0].id,
      title: "Pay",
    });
    const run = web.jobs.syncAutomatically(AUTOMATIC).catch((error) => error.message);
    await stalled;
    const { job_id } = await web.json("/status");
    expect(web.jobs.find(job_id)?.kind).toBe("sync");
    expect((await web.post("/pull")).status).toBe(409);
    await web.post(`/cancel/${job_id}`);
    expect(await run).toBe("The last run was cancelled.");
  });

  it("leave the dashboard as it is while idle, and make a click wait", async () => {
    const web = await pulled();
    const before = await web.html("/");
    const held = holdJob(web);
    const run = web.jobs.syncAutomatically(AUTOMATIC);
    const go = await held;
    expect(web.vault.isBusy()).toBe(true);
    expect(await web.html("/")).toBe(before);
    const click = web.post("/pull");
    setTimeout(go, 50);
    expect((await click).status).toBe(202);
    expect((await run).summary).toBe("0 changes");
  });

  it("list lasting trouble once", async () => {
    const titles = ["A", "B", "C", "D", "E", "F", "G"];
    const web = await pulled(titles, { allowDeletions: true });
    for (const title of titles.slice(1)) rmSync(web.at(`Handbook/${title}.md`));
    await web.jobs.syncAutomatically(AUTOMATIC);
    const listed = web.jobs.latest;
    expect(await web.html("/")).toContain("Delete 6 documents in Outline?");
    await web.jobs.syncAutomatically(AUTOMATIC);
    expect(web.jobs.latest).toBe(listed);
  });

  it.each([false, true])("send other notes during a conflict: %s", async (sendsDuringConflicts) => {
    const { jobs, vault, fake, read, write, post } = await pulled();
    write("Handbook/Travel.md", read("Handbook/Travel.md").replace("About", "Mine on"));
    fake.editor.setContent(fake.editor.listDocuments()[0].id, "Theirs on Travel.");
    write("Handbook/Idea.md", "New.\n");
    const auto = new JobSync(jobs, { vault, sendsDuringConflicts });
    const stop = new AbortController();
    const running = auto.run(stop.signal);
    await expect.poll(() => auto.state.phase, { timeout: 30_000 }).toBe("conflicts");
    stop.abort();
    await running;

    const titles = fake.editor.listDocuments().map(({ title }) => title);
    expect(titles.includes("Idea")).toBe(sendsDuringConflicts);
    expect((await post("/push")).status).toBe(409);
    const app = createApp({ vault, jobs, auto });
    for (const route of ["/", "/changes"]) {
      const html = await (await app.request(route, { headers: { Accept: "text/html" } })).text();
      expect(html.includes("keeps sending the other notes")).toBe(sendsDuringConflicts);
      expect(/Nothing (is|can be) sent|Not sending/.test(html)).toBe(!sendsDuringConflicts);
    }
  });

  it("show a failure on the dashboard and in /status", async () => {
    const { jobs, vault, json } = scene({ token: "wrong" });
    expect((await json("/status")).auto_sync.phase).toBe("off");
    const auto = new JobSync(jobs, { vault });
    const app = createApp({ vault, jobs, auto });
    const stop = new AbortController();
    const running = auto.run(stop.signal);
    onTestFinished(() => {
      stop.abort();
      return running;
    });
    await expect.poll(() => auto.state.phase, { timeout: 10_000 }).toBe("failing");
    expect((await (await app.request("/status")).json()).auto_sync).toMatchObject({
      phase: "failing",
      message: expect.stringContaining("key"),
    });
    expect(await (await app.request("/")).text()).toContain("Failing");
  });
});

describe("POST /webhook", () => {
  function hooked(webhookSecret) {
    const { jobs, vault } = scene();
    const auto = new JobSync(jobs, { vault });
    const notify = vi.spyOn(auto, "notify");
    const app = createApp({ vault, jobs, auto, webhookSecret, password: "pass" });
    const deliver = async ({ secret = "s3", age = 0, body = '{"é":1}', isSigned = true } = {}) => {
      const time = Date.now() - age;
      const digest = createHmac("sha256", secret).update(`${time}.${body}`).digest("hex");
      const signature = isSigned && { "Outline-Signature": `t=${time},s=${digest}` };
      const headers = { Host: "sync.example.com", ...signature };
      return (await app.request("/webhook", { method: "POST", body, headers })).status;
    };
    return { deliver, notify };
  }

  it("needs the signature, and neither the password nor a known host", async () => {
    const { deliver, notify } = hooked("s3");
    expect(await deliver({ secret: "other" })).toBe(401);
    expect(await deliver({ age: 6 * 60_000 })).toBe(401);
    expect(await deliver({ isSigned: false })).toBe(401);
    expect(await deliver({ body: "x".repeat(9 * 2 ** 20) })).toBe(413);
    expect(notify).not.toHaveBeenCalled();
    expect(await deliver()).toBe(200);
    expect(notify).toHaveBeenCalledOnce();
  });

  it("is off without a secret", async () => {
    expect(await hooked(undefined).deliver({ secret: "" })).toBe(404);
  });
});

describe("the Obsidian page", () => {
  const webdav = { runs: "here", port: 8081, user: "<me>", baseDir: "notes" };
  const pageAt = async (origin, more = {}) =>
    scene({ webdav: { ...webdav, ...more } }).html(`${origin}/obsidian`);

  it("gives the address by which the page was reached, or the public one", async () => {
    const html = await pageAt("http://100.64.0.7:8080");
    const values = [
      "http://100.64.0.7:8081",
      "&lt;me&gt;",
      "notes",
      "http://100.64.0.7:8080/webhook",
    ];
    for (const value of values) expect(html).toContain(`>${value}</code>`);
    expect(html).not.toContain("only on this machine");
    const proxied = await pageAt("http://localhost", { publicUrl: "https://dav.example.com/" });
    expect(proxied).toContain(">https://dav.example.com</code>");
  });

  it("says when a phone cannot use it", async () => {
    expect(await pageAt("http://localhost")).toContain("only on this machine");
    expect(await pageAt("http://localhost", { runs: "off" })).toContain("WebDAV is off");
    expect(await pageAt("http://100.64.0.7:9090")).toMatch(/needs HTTPS.*serve --bg 9090\n/s);
  });

  it("has a QR code of its address, unless that is loopback", async () => {
    const html = await pageAt("http://100.64.0.7:8080");
    expect(html).toContain("QR code of http://100.64.0.7:8080/obsidian");
    expect(await pageAt("http://localhost")).not.toContain("QR code of");
  });

  it("lists the devices with what is wrong, and keeps their texts as text", async () => {
    const web = scene({ webdav });
    expect(await web.html("/obsidian")).toContain("No device has synced yet");
    const now = Date.now();
    const records = [
      { address: "<i>a", agent: "<i>b", wrongFolder: "<i>c" },
      { address: "172.18.0.1", agent: "Dalvik (Linux; Android 14)", syncedAt: now, sharedAt: now },
      { address: "100.64.0.7", agent: "Mozilla/5.0 (iPhone; like Mac OS X)", syncedAt: now },
    ];
    web.vault.state.replace("devices/devices.json", JSON.stringify(records));
    const html = await web.html("/obsidian");
    expect(html).not.toContain("<i>");
    const [phone, shared, lost] = /id="devices".*?<\/ul>/s.exec(html)[0].split("</li>");
    expect(phone).toMatch(/>iPhone<.*100.64.0.7.*Last synced <time(?!.*notice)/);
    expect(shared).toMatch(/>Android device<.*Several devices/);
    expect(lost).toMatch(/Never synced.*&lt;i&gt;b.*Wrong base directory.*&lt;i&gt;c.*>notes</);
  });
});
