import { execFile, spawnSync } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { createClient } from "webdav";
import { workplace } from "../../../e2e/cli-process.js";
import { createFolder, createWorld, PASSWORD, USER } from "./world.js";

const run = promisify(execFile);
const isMissing = (tool) => spawnSync(tool, ["--version"]).error !== undefined;
const digest = (bytes) => createHash("sha1").update(bytes).digest("hex");
const digests = (folder) =>
  Object.fromEntries(folder.list().map((file) => [file, digest(fs.readFileSync(folder.at(file)))]));

const NAMES = [
  "100%",
  "a%20b",
  "%zz",
  "C# + F#",
  "two  spaces",
  "🎉 party",
  "会议记录",
  "a&b='c';?",
];

/** A vault with hard names and a 100 MB file, and an empty one behind a server of its own. */
async function createPair() {
  const notes = NAMES.map((name) => [`${name}/${name}.md`, `# ${name}\n`]);
  const local = createFolder({
    ...Object.fromEntries(notes),
    ".obsidian/app.json": "{}",
    "empty.md": "",
  });
  local.write("large.bin", Buffer.alloc(100 * 1024 ** 2, randomBytes(65_537)));
  const remote = createFolder();
  // The built command: run from source, the compiler's memory would count as the server's.
  const { child, url } = await workplace().serve(
    ["serve", "--only", "webdav", "--vault", remote.root],
    { WEBDAV_USER: USER, WEBDAV_PASS: PASSWORD },
  );
  async function expectLittleMemory(annotate) {
    if (process.platform !== "linux") return;
    const status = fs.readFileSync(`/proc/${child.pid}/status`, "utf8");
    const peak = (Number(/VmHWM:\s*(\d+)/.exec(status)[1]) * 1024) / 1e6;
    await annotate(`The server's peak memory was ${Math.round(peak)} MB.`);
    expect(peak).toBeLessThan(200);
  }
  return { local, remote, url, expectLittleMemory };
}

/** The client as Remotely Save sets it up. Obsidian repeats Accept as Content-Type. */
function createPluginClient(url) {
  const headers = { "Cache-Control": "no-cache", "Content-Type": "text/plain,application/xml" };
  return createClient(url, { username: USER, password: PASSWORD, headers });
}

test("the webdav client, driven as Remotely Save drives it, round-trips a vault", async ({
  annotate,
}) => {
  const { local, remote, url, expectLittleMemory } = await createPair();
  const client = createPluginClient(url);
  expect(await client.exists("/vault/")).toBe(true);
  expect((await client.getDAVCompliance("/vault/")).compliance).toEqual(["1", "2", "3"]);
  const uploaded = [];
  for (const file of local.list()) {
    if (file.includes("/")) {
      const folder = `/vault/${path.dirname(file)}/`;
      await client.createDirectory(folder, { recursive: false });
      uploaded.push(await client.stat(folder));
    }
    const content = fs.readFileSync(local.at(file));
    await client.putFileContents(`/vault/${file}`, content, { overwrite: true });
    uploaded.push(await client.stat(`/vault/${file}`));
    expect(uploaded.at(-1)).toMatchObject({ filename: `/vault/${file}`, size: content.length });
  }
  expect(digests(remote)).toEqual(digests(local));

  const walk = async (folder) => {
    const items = await client.getDirectoryContents(folder, { deep: false });
    const folders = items.filter(({ type }) => type === "directory");
    return [...items, ...(await Promise.all(folders.map(({ filename }) => walk(filename)))).flat()];
  };
  const filesOf = (items) =>
    items
      .filter(({ type }) => type === "file")
      .map(({ filename, size, lastmod }) => [filename, size, lastmod])
      .sort();
  expect(filesOf(await walk("/vault"))).toEqual(filesOf(uploaded));
  expect(filesOf(await client.getDirectoryContents("/vault", { deep: true }))).toEqual(
    filesOf(uploaded),
  );
  for (const [file, expected] of Object.entries(digests(local))) {
    expect(digest(await client.getFileContents(`/vault/${file}`))).toBe(expected);
    await client.deleteFile(`/vault/${file}`);
  }
  expect(remote.list()).toEqual([]);
  await expectLittleMemory(annotate);
});

test("a long listing is whole, whatever the names", async () => {
  const names = [...Array.from({ length: 250 }, (_, n) => `${n}.md`), "<\u0001>.md", "a\\b.md"];
  const w = await createWorld(Object.fromEntries(names.map((name) => [name, ""])));
  const items = await createPluginClient(w.url).getDirectoryContents("/vault");
  expect(items.map(({ basename }) => basename).sort()).toEqual(names.sort());
});

test("rclone sync round-trips a vault", async ({ skip, annotate }) => {
  skip(isMissing("rclone"), "rclone is not on the PATH");
  const { local, remote, url, expectLittleMemory } = await createPair();
  const pass = (await run("rclone", ["obscure", PASSWORD])).stdout.trim();
  const flags = ["--config=", "--retries=1", "--low-level-retries=1", `--webdav-url=${url}`];
  flags.push(`--webdav-user=${USER}`, `--webdav-pass=${pass}`);
  const sync = (from, to) => run("rclone", ["sync", from, to, ...flags]);
  const back = createFolder();
  await sync(local.root, ":webdav:");
  await sync(":webdav:vault", back.root);
  expect(digests(back)).toEqual(digests(local));
  fs.renameSync(local.at("100%"), local.at("50%"));
  await sync(local.root, ":webdav:");
  expect(remote.list()).toEqual(local.list());
  await expectLittleMemory(annotate);
});

test.for(["/", "/vault/"])("litmus passes at %s", async (base, { skip, annotate }) => {
  skip(isMissing("litmus"), "litmus is not on the PATH");
  const w = await createWorld();
  const { stdout } = await run("litmus", ["-k", w.url + base, USER, PASSWORD], {
    cwd: path.dirname(w.root),
  }).catch((failure) => failure);
  const summaries = [...stdout.matchAll(/summary for `(\w+)': of (\d+) tests run: (\d+) passed/g)];
  await annotate(summaries.map(([, suite, all, passed]) => `${suite} ${passed}/${all}`).join(", "));
  expect(summaries.map(([, suite]) => suite)).toEqual([
    "basic",
    "copymove",
    "props",
    "locks",
    "http",
  ]);
  expect(stdout.match(/FAIL.*/g)).toBeNull();
  expect(summaries.reduce((sum, [, , , passed]) => sum + Number(passed), 0)).toBe(104);
});
