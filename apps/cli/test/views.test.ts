import { resolve } from "node:path";
import { expect, it } from "vitest";
import { notePath } from "../src/note-path.js";
import { Terminal } from "../src/terminal/terminal.js";
import { importLines } from "../src/views/import-report.js";
import { diffLines } from "../src/views/note-diff.js";
import { syncLines } from "../src/views/sync-report.js";
import { statusLines } from "../src/views/vault-status.js";
import { fakeHost } from "./fake-host.js";

function shown(lines) {
  const host = fakeHost();
  new Terminal(host).print(lines);
  return `\n${host.stdout.text}`;
}

it("shows an import as a tree with a result per document", () => {
  const child = { title: "", status: "skipped", reason: "its parent failed", children: [] };
  const documents = [
    { title: "Travel", status: "failed", reason: "too\x07long", children: [child] },
    { title: "Two\nlines", status: "created", children: [] },
  ];
  const report = {
    source: resolve("outline_export"),
    format: "backup",
    target: "https://wiki.test",
    mode: "collections",
    dryRun: true,
    way: { kind: "bulk", reason: "it keeps the most of the content" },
    estimate: { seconds: 27, orderSeconds: 240 },
    unfiled: [],
    collections: [{ name: "Handbook", status: "created", documents }],
    counts: {
      collections: { created: 1, merged: 0, skipped: 0, failed: 0 },
      documents: { created: 1, updated: 0, skipped: 1, failed: 1 },
    },
    warnings: [{ message: "Handbook/Old.md is missing." }],
    durationMs: 65_000,
  };
  expect(shown(importLines(report))).toBe(`
Import  Dry run: nothing will change.
  Source  outline_export (a backup)
  Target  https://wiki.test
  Mode    one collection for each folder
  Way     Outline's bulk import, since it keeps the most of the content

Handbook  created
├─ Travel  failed · too\\u0007long
│  └─ (untitled)  skipped · its parent failed
└─ Two\\nlines  created

Warning: Handbook/Old.md is missing.

Collections  1 created, 0 merged, 0 skipped, 0 failed
Documents    1 created, 0 updated, 1 skipped, 1 failed
Estimate     about 27 s, then 4 min 0 s for order, at Outline's default limits
Duration     1 min 5 s

This was a dry run: nothing was changed.
`);
});

it("says once what holds for a whole import", () => {
  const skipped = { title: "A", status: "skipped", reason: "repeated", children: [] };
  const documents = [{ ...skipped, children: [skipped] }];
  const absent = { code: "checksum-absent", message: "repeated" };
  const text = shown(
    importLines({
      source: "backup",
      target: "https://wiki.test",
      mode: "collections",
      way: { kind: "single", reason: "bulk import only makes new collections" },
      unfiled: [],
      collections: [{ name: "Handbook", status: "skipped", reason: "It exists.", documents }],
      counts: { collections: { skipped: 1 }, documents: { skipped: 2 } },
      warnings: [...Array(4).fill(absent), { code: "other", message: "B.md is missing." }],
      durationMs: 0,
    }),
  );
  expect(text).toMatch(/It exists\..*4 files have no checksum.*B\.md is missing.*--force/s);
  expect(text).not.toContain("repeated");
});

it("shows a sync by direction, with children under their parent's note", () => {
  const items = [
    { direction: "pull", path: "A/Travel/Trains.md", status: "created" },
    { direction: "pull", path: "A/Travel tips.md", status: "conflict" },
    { direction: "pull", path: "A/Travel.md", status: "updated" },
    { direction: "push", path: "B/Deep/New.md", status: "moved", from: "B/Old.md" },
  ];
  const report = {
    items,
    warnings: [{ path: "B/Deep/New.md", message: "A footnote is shown as text." }],
    summary: "1 updated",
    conflicts: ["A/Travel tips.md"],
    unconfirmedDeletions: [],
    durationMs: 420,
  };
  expect(shown(syncLines("Sync", { outline: "https://wiki.test", vault: "notes" }, report))).toBe(`
Sync
  Outline  https://wiki.test
  Vault    notes

From Outline
A
├─ Travel.md  updated
│  └─ Trains.md  created
└─ Travel tips.md  conflict

To Outline
B
└─ Deep
   └─ New.md  moved · from B/Old.md

Warning: B/Deep/New.md: A footnote is shown as text.

Result    1 updated
Duration  0.4 s

1 conflict must be resolved before the next push:
  A/Travel tips.md
Edit the markers away, or run outline-sync resolve PATH --accept local|remote.
`);
});

it("keeps what a push will skip apart from what it will send", () => {
  const changes = [
    { path: "A/Gone.md", status: "deleted", action: "skip", reason: "deletions are off" },
    { path: "B/New.md", status: "added", action: "create", newCollection: "B" },
    { path: "A/To.md", status: "renamed", action: "move", from: "A/From.md" },
  ];
  const lastPull = new Date(Date.now() - 2.5 * 3600_000).toISOString();
  const status = { state: "dirty", changes, conflicts: [], lastPull, lastPush: null };
  expect(shown(statusLines("notes", status))).toBe(`
Status
  Vault      notes
  State      dirty
  Last pull  2 hours ago
  Last push  never

2 changes to push:
  added     B/New.md · in a new collection, B
  renamed   A/From.md → A/To.md

A push will skip:
  deleted   A/Gone.md · deletions are off
`);
});

it("shows a diff from Outline to the vault, whatever the line ends", () => {
  const diff = { path: "A.md", status: "modified", remote: "a\nb\n", local: "a\r\n\x1b[2J\r\n" };
  expect(shown(diffLines(diff))).toBe(`
A.md  modified
--- Outline
+++ vault
@@ -1,2 +1,2 @@
 a
-b
+\\u001b[2J
`);
});

it("shows both texts whole when they are too different to compare", () => {
  const text = (word) => Array.from({ length: 2100 }, (_, line) => `${word} ${line}\n`).join("");
  const lines = diffLines({
    path: "A.md",
    status: "modified",
    remote: text("a"),
    local: text("b"),
  });
  expect(shown(lines)).toContain("+++ vault\n-a 0\n");
  expect(shown(lines)).toContain("-a 2099\n+b 0\n");
});

it.each([
  ["notes", "A/B.md", "A/B.md"],
  ["notes", "./A/", "A"],
  ["notes", "notes/A/B.md", "A/B.md"],
  ["notes", resolve("notes/A/B.md"), "A/B.md"],
  ["notes", "notes-old/B.md", "notes-old/B.md"],
  ["notes", "", ""],
  [".", "A/B.md", "A/B.md"],
])("finds, in the vault %j, the note %j", (vault, typed, path) => {
  expect(notePath(vault, typed)).toBe(path);
});
