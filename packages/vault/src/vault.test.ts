import { execFileSync, spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { hashObject, Vault, VaultBusyError, VaultError } from "./index.js";

function folderWith(files) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "vault-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const at = (file) => path.join(root, file);
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), content);
  }
  const git = (...args) =>
    execFileSync("git", args, { cwd: root, stdio: "pipe" }).toString().trim();
  return { root, at, git, read: (file) => fs.readFileSync(at(file), "utf8") };
}

const commitAll = (vault) =>
  vault.withJobLock(async () => {
    const { files } = await vault.scan({ store: true });
    await vault.commitEdits(files, "Edits");
    return files;
  });

/** Gives a.md the content of b.md and the reverse, and adds c.md. */
const swap = (vault, files) =>
  vault.withJobLock(() => {
    const [a, b, c] = [files.get("a.md"), files.get("b.md"), vault.store(Buffer.from("C"))];
    const changes = [
      { path: "a.md", from: a, to: b, source: "b.md" },
      { path: "b.md", from: b, to: a, source: "a.md" },
      { path: "new/c.md", to: c },
    ];
    const after = new Map(changes.map((change) => [change.path, change.to]));
    return vault.transact({
      changes,
      files: after,
      conflicts: new Map(),
      merges: undefined,
      message: "Swap",
      state: { mark: "done" },
    });
  });

it("writes what git itself would", async () => {
  const big = randomBytes(5_000_000);
  const names = ["a.md", "a/b.md", "a-b.md", "🚀.md", "～.md", "run.sh"];
  const { root, at, git } = folderWith({
    ...Object.fromEntries(names.map((name) => [name, name])),
    "big.bin": big,
  });
  fs.chmodSync(at("run.sh"), 0o755);
  const vault = new Vault(root);
  const files = await commitAll(vault);
  expect(git("fsck", "--strict")).toBe("");
  expect(git("status", "--porcelain")).toBe("");
  git("add", "--all");
  expect(git("write-tree")).toBe(git("rev-parse", "main^{tree}"));
  expect((await buffer(vault.stream(files.get("big.bin")))).equals(big)).toBe(true);
});

it("lists neither hidden nor ignored files, and follows no link", async () => {
  const { root, at } = folderWith({
    ".gitignore": "*.mp4\n",
    "a.md": "",
    "b.mp4": "",
    ".obsidian/c": "",
    "_sync_log.md": "",
  });
  fs.symlinkSync(os.tmpdir(), at("out"));
  const vault = new Vault(root);
  expect([...(await vault.scan({ store: false })).files.keys()].sort()).toEqual([
    ".gitignore",
    "a.md",
  ]);
  for (const file of ["out/x", "../x", ".GIT/config", "/etc/x"])
    expect(() => vault.locate(file)).toThrow(VaultError);
});

it("sees an edit that keeps size and modification time", async () => {
  const { root, at } = folderWith({ "a.md": "one" });
  fs.utimesSync(at("a.md"), 1000, 1000);
  const before = await commitAll(new Vault(root));
  fs.writeFileSync(at("a.md"), "two");
  fs.utimesSync(at("a.md"), 1000, 1000);
  expect((await new Vault(root).scan({ store: false })).files.get("a.md")).not.toBe(
    before.get("a.md"),
  );
});

it("makes a transaction whole or not at all, wherever it is killed", async () => {
  const outcomes = new Set();
  for (let life = 0, isDone = false; !isDone; life++) {
    const { root, read, git } = folderWith({ "a.md": "A", "b.md": "B" });
    const files = await commitAll(new Vault(root));
    let left = life;
    const beforeChange = () => {
      if (left-- <= 0) throw new Error("killed");
    };
    isDone = await swap(new Vault(root, { beforeChange }), files).then(
      () => true,
      () => false,
    );
    const vault = new Vault(root);
    await vault.withJobLock(async () => {});
    outcomes.add(
      [read("a.md"), read("b.md"), vault.state.read("mark"), git("status", "--porcelain")].join(),
    );
  }
  expect([...outcomes]).toEqual(["A,B,,", "B,A,done,"]);
});

it("moves a saved file as it is now, and one that is in the way aside", async () => {
  const { root, at, read } = folderWith({ "a.md": "A", "b.md": "B" });
  const vault = new Vault(root);
  const files = await commitAll(vault);
  fs.writeFileSync(at("a.md"), "A, edited");
  fs.mkdirSync(at("new"));
  fs.writeFileSync(at("new/c.md"), "Mine");
  expect(await swap(vault, files)).toEqual(["b.md", "new/c.md"]);
  expect(["a.md", "b.md", "new/c.md", "new/c (saved during sync).md"].map(read)).toEqual([
    "B",
    "A, edited",
    "C",
    "Mine",
  ]);
});

it("replaces a file in a later second than the one it had", async () => {
  const { root, at } = folderWith({ "a.md": "one" });
  const second = () => Math.floor(fs.statSync(at("a.md")).mtimeMs / 1000);
  const before = second();
  new Vault(root).writeFile("a.md", "two");
  expect(second()).toBeGreaterThan(before);
});

it("sees what was saved to a file as it moved, wherever the move is killed", async () => {
  for (let step = 0, isDone = false; !isDone; step++) {
    const { root, at } = folderWith({ "a.md": "A", "b.md": "B" });
    const files = await commitAll(new Vault(root));
    fs.writeFileSync(at("a.md"), "A, saved");
    let steps = 0;
    const beforeChange = () => {
      if (steps++ >= step) throw new Error("killed");
    };
    isDone = await swap(new Vault(root, { beforeChange }), files).then(
      () => true,
      () => false,
    );
    const scanned = await commitAll(new Vault(root));
    expect([...scanned.values()]).toContain(hashObject("blob", Buffer.from("A, saved")));
  }
});

it("dates commits and files by the clock that it is given", async () => {
  const { root, at, git } = folderWith({ "a.md": "one" });
  const time = Date.UTC(2040, 0, 1);
  const vault = new Vault(root, { clock: { now: () => time, changedAt: (file) => file.mtimeMs } });
  await commitAll(vault);
  vault.writeFile("b.md", "two");
  expect(git("log", "-1", "--format=%ct")).toBe(String(time / 1000));
  expect(fs.statSync(at("b.md")).mtimeMs).toBe(time);
});

it("refuses a small object that is damaged", async () => {
  const { root, at } = folderWith({ "a.md": "one" });
  const oid = (await commitAll(new Vault(root))).get("a.md");
  const file = at(`.git/objects/${oid.slice(0, 2)}/${oid.slice(2)}`);
  const bytes = fs.readFileSync(file);
  bytes[bytes.length >> 1] ^= 1;
  fs.writeFileSync(file, bytes);
  await expect(new Vault(root).read(oid)).rejects.toThrow(/missing or damaged/);
});

it("runs one job at a time, and frees a dead holder's lock", async () => {
  const { root, at, read } = folderWith({});
  const holder = await new Vault(root).withJobLock(async () => {
    await expect(commitAll(new Vault(root))).rejects.toThrow(VaultBusyError);
    return read(".git/outline-sync/job.holder");
  });
  const lock = at(".git/outline-sync/job.lock");
  const leave = (by) => {
    fs.mkdirSync(lock);
    fs.writeFileSync(at(".git/outline-sync/job.holder"), by);
  };
  leave(holder.replace(/^\d+/, spawnSync(process.execPath, ["-e", "0"]).pid));
  await commitAll(new Vault(root));

  leave("1 another container");
  await expect(commitAll(new Vault(root))).rejects.toThrow(VaultBusyError);
  fs.utimesSync(lock, 1000, 1000);
  await commitAll(new Vault(root));
  expect(fs.existsSync(lock)).toBe(false);
});

it.runIf(process.platform === "linux")("frees the lock of a holder not yet reaped", async () => {
  const { root, at, read } = folderWith({});
  const holder = await new Vault(root).withJobLock(async () =>
    read(".git/outline-sync/job.holder"),
  );
  const parent = spawn("sh", ["-c", "sleep 0.1 & echo $!; exec sleep 60"]);
  onTestFinished(() => void parent.kill());
  const pid = String((await once(parent.stdout, "data"))[0]).trim();
  await expect
    .poll(() => fs.readFileSync(`/proc/${pid}/stat`, "utf8"), { timeout: 10_000 })
    .toContain(") Z ");
  fs.mkdirSync(at(".git/outline-sync/job.lock"));
  fs.writeFileSync(at(".git/outline-sync/job.holder"), holder.replace(/^\d+/, pid));
  expect(await new Vault(root).withJobLock(async () => "ran")).toBe("ran");
});

it("refuses to work on the outline branch", async () => {
  const { root, git } = folderWith({ "a.md": "A" });
  await commitAll(new Vault(root));
  git("switch", "outline");
  await expect(commitAll(new Vault(root))).rejects.toThrow(/git switch main/);
});
