import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createFakeOutline, seedSampleWiki, serveFakeOutline } from "@outline-sync/fake-outline";
import { Vault } from "@outline-sync/vault";
import { describe, expect, it, onTestFinished } from "vitest";
import { run } from "../src/run.js";
import { fakeHost } from "./fake-host.js";

async function place(options = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), "outline-sync-set-up-"));
  const fake = createFakeOutline(options);
  seedSampleWiki(fake);
  const { url, close } = await serveFakeOutline(fake);
  onTestFinished(async () => {
    await close();
    fs.rmSync(folder, { recursive: true });
  });
  const [file, vault] = [join(folder, "settings.json"), join(folder, "notes")];
  const start = (args, host) =>
    run([...args, "--settings", file, "--vault", vault], host, new AbortController().signal);
  async function cli(args, env = {}) {
    const host = fakeHost({ env });
    const status = await start(args, host);
    return { status, stdout: host.stdout.text, stderr: host.stderr.text };
  }
  const env = { OUTLINE_URL: url, OUTLINE_TOKEN: fake.token };
  const stored = () => JSON.parse(fs.readFileSync(file, "utf8"));
  return { fake, url, close, env, file, vault, start, cli, stored };
}

describe("init", () => {
  it("takes the environment, and leaves an existing file alone", async () => {
    const { cli, env, file, vault, stored } = await place();
    const first = await cli(["init"], { ...env, OUTLINE_SYNC_SYNC_INTERVAL: "30" });
    expect(first.status).toBe(0);
    const written = stored();
    expect(written).toEqual({
      source: { url: env.OUTLINE_URL, token: env.OUTLINE_TOKEN },
      sync: { vault_dir: vault, auto: false, interval: 30, send_during_conflicts: true },
      webdav: { user: "obsidian", password: expect.stringMatching(/^(\w{5}-){3}\w{5}$/) },
    });
    expect(first.stdout).toMatch(/tailscale serve --bg --https=8443 8081\n.*WEB_PASS/);
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);
    for (const secret of [written.webdav.password, env.OUTLINE_TOKEN]) {
      expect(first.stdout + first.stderr).not.toContain(secret);
    }
    expect(await cli(["init"], env)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("exists"),
    });
    expect(stored()).toEqual(written);
  });

  it("keeps a variable's word on sending during conflicts", async () => {
    const { cli, env, stored } = await place();
    await cli(["init"], { ...env, OUTLINE_SYNC_SYNC_SEND_DURING_CONFLICTS: "false" });
    expect(stored().sync.send_during_conflicts).toBe(false);
  });

  it("writes nothing with no key, or a refused one", async () => {
    const { cli, url, file } = await place();
    for (const OUTLINE_TOKEN of ["", "wrong"]) {
      const { status, stderr } = await cli(["init"], { OUTLINE_URL: url, OUTLINE_TOKEN });
      expect([status, fs.existsSync(file)]).toEqual([2, false]);
      expect(stderr).toContain("API & Access");
    }
  });

  it("asks on a terminal with the echo off for the key, and again after a wrong one", async () => {
    const { start, url, fake, stored } = await place();
    const host = fakeHost({ isTTY: true });
    let isRaw = false;
    Object.assign(host.stdin, { setRawMode: (mode) => (isRaw = mode) });
    const status = start(["init"], host);
    for (const [question, answer] of [
      ["address:", url],
      ["(not shown):", "wrong"],
      ["notes]:", ""],
      [`${url}]:`, ""],
      ["keeps it]:", fake.token],
      ["notes]:", ""],
      ["[no]:", "y"],
    ]) {
      await expect
        .poll(() => host.stderr.text.endsWith(`${question} `), { timeout: 10_000 })
        .toBe(true);
      expect(isRaw).toBe(/shown|keeps/.test(question));
      host.stdin.write(`${answer}\n`);
    }
    expect(await status).toBe(0);
    expect(host.stderr.text + host.stdout.text).not.toContain(fake.token);
    expect(stored()).toMatchObject({
      source: { url, token: fake.token },
      sync: { auto: true, webhook_secret: expect.stringMatching(/^\w{48}$/) },
    });
  });
});

describe("doctor", () => {
  async function ready(options) {
    const site = await place(options);
    await site.cli(["init"], site.env);
    const doctor = async (env = {}) => {
      const { status, stdout } = await site.cli(["doctor", "--json"], env);
      const faults = JSON.parse(stdout).findings.filter(({ level }) => level !== "ok");
      expect(faults.filter(({ advice }) => !advice)).toEqual([]);
      return [status, ...faults.map(({ level, check }) => `${level} ${check}`)];
    };
    const told = async (env = {}) => (await site.cli(["doctor"], env)).stdout;
    const scoped = (...scopes) => ({ OUTLINE_TOKEN: site.fake.keyWithScopes(scopes) });
    return { ...site, doctor, told, scoped };
  }

  it("passes a good set-up with no lasting change, and names each fault", async () => {
    const { doctor, fake, vault, file, close } = await ready();
    const files = fake.editor.listAttachments();
    expect(await doctor()).toEqual([0]);
    expect(fs.existsSync(vault)).toBe(false);
    expect(await doctor({ OUTLINE_TOKEN: "wrong" })).toEqual([2, "problem key"]);
    expect(await doctor({ OUTLINE_TOKEN: fake.viewerToken })).toEqual([0, "warning rights"]);
    expect(await doctor({ OUTLINE_SYNC_SYNC_COLLECTIONS: "Nope" })).toEqual([
      2,
      "problem settings",
    ]);
    expect(await doctor({ WEBDAV_PASS: "short" })).toEqual([0, "warning webdav"]);
    expect(await doctor({ OUTLINE_SYNC_SYNC_WEBHOOK_SECRET: "s" })).toEqual([0, "warning sync"]);
    const written = fake.calls.filter(({ writes, status }) => writes && status !== 400);
    expect(new Set(written.map(({ method }) => method))).toEqual(
      new Set(["attachments.create", "files.create", "attachments.delete"]),
    );
    expect(fake.editor.listAttachments()).toEqual(files);
    fs.writeFileSync(vault, "");
    fs.chmodSync(file, 0o644);
    await close();
    expect(await doctor()).toEqual([2, "problem address", "problem vault", "warning settings"]);
  });

  it.each(["1.5", "1.9.2"])("names each missing scope on %s", async (version) => {
    const { doctor, told, scoped } = await ready({ version, listingLag: false });
    const areas = ["auth", "collections", "documents", "comments", "templates", "users", "groups"];
    const reading = scoped(...areas.map((area) => `${area}:read`));
    expect(await doctor(reading)).toEqual([
      1,
      ...Array(5).fill("warning scopes"),
      "problem scopes",
    ]);
    const text = await told(reading);
    expect(text).toMatch(/cannot be downloaded: the key lacks the scope attachments\.redirect/);
    expect(text).toMatch(/not be whole: .* collections\.memberships/);
    expect(await told(scoped("documents:write"))).toMatch(/key .*lacks the scope auth\.info/);
    expect(await told(scoped("auth.info"))).toMatch(/cannot work: .* collections\.list/);

    const all = [...areas, "attachments", "files", "emojis"].map((area) => `${area}:write`);
    expect(await doctor(scoped(...all))).toEqual([0]);
    expect(await told(scoped(...all))).toMatch(
      /ok .*in bulk.*\n.*\nok .*who is typing.*views\.list/,
    );
  });

  it("finds a storage or an export that fails, and leaves no file", async () => {
    const { doctor, fake } = await ready({ storage: "s3-same-origin" });
    const files = fake.editor.listAttachments();
    expect(await doctor()).toEqual([0]);
    for (const [failing, ...expected] of [
      ["files.create", 1, "problem files"],
      ["files.get", 1, "problem files"],
      ["documents.list", 1, "problem export"],
      ["comments.list", 0, "warning export"],
    ]) {
      const mend = fake.intercept(({ method }) =>
        method === failing ? { kind: "status", status: 500 } : undefined,
      );
      expect(await doctor(), failing).toEqual(expected);
      mend();
    }
    expect(fake.editor.listAttachments()).toEqual(files);
  });

  it("names plain HTTP, a wrong folder and a shared address", async () => {
    const { told, vault } = await ready();
    const records = [
      { address: "100.64.0.7", agent: "", wrongFolder: "My\n\u001b[2Jvault" },
      { address: "172.18.0.1", agent: "", syncedAt: Date.now(), sharedAt: Date.now() },
    ];
    new Vault(vault).state.replace("devices/devices.json", JSON.stringify(records));
    const text = await told({ OUTLINE_SYNC_WEBDAV_PUBLIC_URL: "http://100.64.0.1:8081" });
    expect(text).toMatch(/warning +webdav .*needs HTTPS.\n.*tailscale serve --bg --https=8443/);
    expect(text).toMatch(/warning +devices +100.64.0.7 asked for .*vault.*\n.*to "vault"/);
    expect(text).toMatch(/warning +devices +Several devices come from 172.18.0.1/);
    expect(text).not.toContain("\u001b");
  });

  it("finds another workspace's vault, and conflicts", async () => {
    const { doctor, cli, fake, vault } = await ready();
    await cli(["pull"]);
    expect(await doctor()).toEqual([0]);
    expect(await doctor((await place()).env)).toEqual([2, "problem vault"]);

    const note = join(vault, "Product/Roadmap.md");
    const [head] = /^---\n.*?\n---\n/s.exec(fs.readFileSync(note, "utf8")) ?? [];
    fs.writeFileSync(note, `${head}Mine.\n`);
    const { id } = fake.editor.listDocuments().find(({ title }) => title === "Roadmap");
    fake.editor.setContent(id, "Theirs.");
    await cli(["pull"]);
    expect(await doctor()).toEqual([3, "problem conflicts"]);
  });
});
