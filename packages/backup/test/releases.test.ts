import { describe, expect, it } from "vitest";
import { verifyBackup, verifyRemote } from "../src/index.js";
import { richWiki } from "./rich-wiki.js";
import { backupFiles, filesIn } from "./scene.js";

const codes = (notes) => notes.map(({ code }) => code).filter((code) => code !== "never-exported");
const failing = (fake, isIt) =>
  fake.intercept((call) => (isIt(call) ? { kind: "status", status: 500 } : undefined));

describe.each(["1.5", "1.8.1", "1.9.2"])("an export from %s", (version) => {
  it("holds drafts and templates, and takes no template for a document", async () => {
    const { run, output, client } = await richWiki({ version });
    const { ok, counts, leftOut, warnings } = await run();
    expect([ok, warnings]).toEqual([true, []]);
    expect(counts.included).toEqual({ drafts: 1, archived: 2, templates: 2, comments: 3 });
    expect(codes(leftOut)).toEqual(version === "1.5" ? ["shared-drafts"] : []);
    expect(backupFiles(output).join()).not.toMatch(/Report|Meeting/);
    expect((await verifyRemote({ client, source: output })).remote.differences).toEqual([]);
  });

  it("follows a draft without a collection, though nothing else changes", async () => {
    const { run, output, client, editor } = await richWiki({ version, listingLag: false });
    await run();
    const { id } = await client.documents.create(
      { title: "Loose", text: "One", publish: false },
      "text",
    );
    const saved = async () => {
      await run();
      return filesIn(output)[`_outline-sync/unfiled/_outline-sync/documents/${id}.md`];
    };
    expect(await saved()).toBe("One");
    editor.setContent(id, "Two");
    expect(await saved()).toBe("Two");
    editor.delete(id);
    expect(await saved()).toBeUndefined();
  });

  it("fails for a key that may not download, and names the scope", async () => {
    const { run, connect, fake } = await richWiki({ version });
    const token = fake.keyWithScopes(["collections:read", "documents:read"]);
    const { ok, counts, leftOut } = await run({ client: connect({ token }) });
    expect([ok, counts.collections.failed, counts.attachments.missing]).toEqual([false, 0, 0]);
    const told = leftOut.map(({ message }) => message).join();
    for (const scope of ["attachments.redirect", "comments.list", "collections.memberships"]) {
      expect(told).toContain(`lacks the scope ${scope}`);
    }
  });
});

describe("a listing that Outline answers badly", () => {
  it.each([
    ["comments.list", "comments"],
    ["templates.list", "templates"],
    ["collections.memberships", "members"],
    ["documents.drafts", "drafts"],
  ])("%s fails the export, and what it gave before stays", async (method, code) => {
    const { run, output, fake, client } = await richWiki({ listingLag: false });
    await run();
    const before = backupFiles(output);
    failing(fake, (call) => call.method === method || call.method === "events.list");
    const { ok, leftOut, warnings } = await run({ full: true });
    expect([ok, codes(leftOut), codes(warnings)]).toEqual([false, [code], ["listing-failed"]]);
    expect(codes((await verifyBackup({ source: output })).warnings)).toContain("not-listed");
    expect(backupFiles(output)).toEqual(before);
    await expect(verifyRemote({ client, source: output })).rejects.toThrow(/500/);
  });

  it("loses no document that was archived meanwhile, and is asked again", async () => {
    const { run, fake, editor, boats, add } = await richWiki({ listingLag: false });
    await run();
    editor.archive(boats.id);
    editor.archive(add("Never saved").id);
    const mend = failing(
      fake,
      ({ method, input }) =>
        method === "documents.archived" || String(input.statusFilter) === "archived",
    );
    expect((await run()).counts.included.archived).toBe(3);
    mend();
    expect((await run()).counts.included.archived).toBe(4);
  });
});
