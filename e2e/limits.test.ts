import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createFakeOutline } from "@outline-sync/fake-outline";
import { importBackup } from "@outline-sync/import-planner";
import { createClient } from "@outline-sync/outline-client";
import { pull, push, readStatus } from "@outline-sync/sync-engine";
import { createApp } from "@outline-sync/web";
import { describe, expect, it, onTestFinished } from "vitest";

const WIDE_TABLE = `|${"a|".repeat(20_000)}\n|${"-|".repeat(20_000)}\n${"|a|\n".repeat(2000)}`;
const BACKTICKS = Array.from({ length: 1500 }, (_, index) => "`".repeat(index + 1)).join("a");

function setUp() {
  const root = mkdtempSync(join(tmpdir(), "outline-sync-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  mkdirSync(join(root, "Notes"));
  const { url, token, fetch, editor } = createFakeOutline({ listingLag: false });
  const titles = () => editor.listDocuments({ all: true }).map(({ title }) => title);
  const file = (name: string) => join(root, "Notes", `${name}.md`);
  return { root, client: createClient({ url, token, fetch }), titles, file };
}

describe.each([
  ["a wide table", `[[Good]]\n\n${WIDE_TABLE}`, "cells"],
  ["ever longer runs of backticks", `[[Good]]\n\n${BACKTICKS}`, "backticks"],
])("a note with %s", (_, text, cause) => {
  const failure = { path: "Notes/Bad.md", status: "error", reason: expect.stringContaining(cause) };

  it("fails by name in a push, stays as it is, and is shown as plain text", async () => {
    const { root: vault, client, titles, file } = setUp();
    await pull({ vault, client });
    writeFileSync(file("Bad"), text);
    writeFileSync(file("Good"), "See [[Bad#Heading]].\n");

    expect((await push({ vault, client })).items).toContainEqual(expect.objectContaining(failure));
    expect(titles()).toEqual(["Good"]);
    await pull({ vault, client });
    expect(readFileSync(file("Bad"), "utf8")).toBe(text);
    expect((await readStatus({ vault })).changes).toMatchObject([{ path: "Notes/Bad.md" }]);
    const page = await createApp({ vault }).request("/files/view?path=Notes/Bad.md");
    expect(await page.text()).toContain(cause);
  });

  it("fails by name in an import", async () => {
    const { root: source, client, titles, file } = setUp();
    writeFileSync(file("Bad"), text);
    writeFileSync(file("Good"), "See [[Bad]].\n");

    const report = JSON.stringify(await importBackup({ client, source }));
    expect(report).toMatch(new RegExp(`Bad[^}]*${cause}`));
    expect(titles()).toContain("Good");
  });
});
