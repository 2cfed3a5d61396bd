import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { idInLineage, lineagesOf } from "@outline-sync/outline-client";
import { describe, expect, it } from "vitest";
import { exportWiki, verifyBackup } from "../src/index.js";
import { doc, richWiki, text } from "./rich-wiki.js";
import { backupFiles, filesIn } from "./scene.js";
import { call, failing, timesIn, told } from "./workspace.js";

const settled = { listingLag: false, version: "1.9.2" };

describe("revisions", () => {
  const historyOf = (output, title) =>
    backupFiles(output).filter(
      (it) => it.startsWith(`_outline-sync/revisions/${title} `) && it.endsWith(".md"),
    );
  const asked = (fake) => fake.calls.filter(({ method }) => method.startsWith("revisions."));

  it.each(["1.5", "1.9.2"])("are readable files, fetched once from %s", async (version) => {
    const now = () => Date.now() - 3_600_000;
    const { run, output, fake, boats, connect } = await richWiki({
      version,
      listingLag: false,
      now,
    });
    expect((await run({ revisions: true, dryRun: true })).counts.revisions.written).toBe(6);
    expect(filesIn(output)).toEqual({});
    await run({ revisions: true });
    const before = timesIn(output);
    fake.calls.length = 0;
    await run({ revisions: true });
    expect([asked(fake), timesIn(output)]).toEqual([[], before]);

    const member = connect({ token: fake.memberToken });
    const { updatedAt } = await member.documents.update({ id: boats.id, text: "*Sail*" }, "text");
    expect((await run({ revisions: true })).counts.revisions).toEqual({
      written: 1,
      unchanged: 6,
      failed: 0,
    });
    expect(asked(fake)).toHaveLength(version === "1.5" ? 1 : 2);
    const file = filesIn(output)[historyOf(output, "Boats")[1]];
    expect(file).toContain(`author: "Member"\ndate: "${updatedAt}"`);
    expect(file).toContain("# Boats\n\n*Sail*\n");
  });

  it("outlive a plain export, pruning, deletion and a restore", async () => {
    const { run, output, fake, editor, boats, client, add } = await richWiki(settled);
    await run({ revisions: true });
    const [first] = await client.revisions.list(boats.id);
    await call(fake, "revisions.delete", { id: first.id });
    await run({ revisions: true, full: true });
    editor.delete(boats.id);
    await run();
    add("Ships", { id: idInLineage(lineagesOf(boats)[0], 0), data: doc(text("Again")) });
    await run({ revisions: true });
    expect(historyOf(output, "Boats")).toHaveLength(2);
    expect(await verifyBackup({ source: output })).toMatchObject({
      ok: true,
      counts: { revisions: { ok: 7 } },
    });
  });

  it("ask again for one that Outline writes late, and fail if they cannot be read", async () => {
    const { run, fake, editor, boats } = await richWiki(settled);
    await run({ revisions: true });
    editor.move(boats.id, { parentDocumentId: null });
    await run({ revisions: true });
    failing(fake, "revisions.list", 403);
    const { ok, warnings } = await run({ revisions: true });
    expect([ok, told(warnings, "revisions-failed")]).toEqual([
      false,
      expect.stringContaining('"Boats"'),
    ]);
  });

  it.each([
    ["changed", (path) => writeFileSync(path, "mine")],
    ["missing", (path) => rmSync(path)],
    ["without an index", (path) => rmSync(join(path, "../history.json"))],
  ])("fail verify when one is %s, until the next export", async (_, spoil) => {
    const { output, client } = await richWiki(settled);
    const run = () => exportWiki({ client, output, revisions: true });
    await run();
    const whole = filesIn(output);
    spoil(join(output, historyOf(output, "Boats")[0]));
    const { ok, warnings } = await verifyBackup({ source: output });
    expect([ok, told(warnings, "damaged-revision")]).toEqual([
      false,
      expect.stringContaining("Boats"),
    ]);
    await run();
    expect(filesIn(output)).toMatchObject(whole);
  });
});
