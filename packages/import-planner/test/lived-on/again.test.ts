import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { verifyRemote } from "@outline-sync/backup";
import { describe, expect, it } from "vitest";
import { codes, doc, folderWith, METADATA, scene } from "../scene.js";

import { MERGE, said, WHOLE, wiki } from "./wiki.js";

describe.each([true, false])("a wiki that was restored before (bulk: %s)", (bulk) => {
  it("comes back once, as it last was, from the folder that both exports went to", async () => {
    const w = await wiki();
    w.lose();
    await w.restore({ bulk });
    w.editor.setContent(w.find("Pay").id, "Raised");
    await w.call("collections.update", { id: w.named("Wiki").id, permission: null });
    expect(codes(await w.backUp())).toEqual(["earlier-backup"]);
    expect(w.folders()).toEqual(["Wiki"]);

    w.lose();
    await w.restore({ bulk, only: ["Pay"] });
    expect(w.shown()).toEqual(["Wiki: Pay=Raised"]);
    await w.restore({ bulk, force: true });
    expect(w.shown()).toEqual([WHOLE.replace("About Pay", "Raised")]);
    expect(w.named("Wiki").permission).toBeNull();
    expect((await verifyRemote({ client: w.client, source: w.source })).ok).toBe(true);
  });

  it("keeps the earlier backup of what a partial restore did not bring", async () => {
    const w = await wiki();
    w.lose();
    await w.restore({ bulk, only: ["Pay"] });
    expect(said(await w.backUp())).toContain('only copy of 2 documents ("Travel", "Trains")');
    await w.restore({ ...MERGE, source: join(w.source, "_outline-sync/earlier/Wiki") });
    expect(w.shown()).toEqual([WHOLE]);
  });

  it("is known under another name, with its documents under other titles", async () => {
    const w = await wiki();
    w.lose();
    await w.restore({ bulk });
    w.editor.renameCollection(w.named("Wiki").id, "Handbook");
    w.editor.setContent(w.editor.rename(w.find("Pay").id, "xx").id, "Spoiled");
    expect((await w.restore({ bulk })).collections[1].reason).toContain('as "Handbook"');
    await w.restore({ ...MERGE, force: true });
    expect(w.shown()).toEqual([WHOLE.replace("Wiki", "Handbook")]);
  });

  it("does not publish a restored document that someone has since taken out of sight", async () => {
    const w = await wiki();
    for (let times = 0; times < 3; times++) await w.restore({ bulk, force: true });
    await w.emptyTrash();
    await w.moveTo("Pay", "Mine", w.fake.memberToken);
    expect(said(await w.restore(MERGE))).toContain(
      '"Pay" of "Wiki": It is where this key cannot see it',
    );
    expect(w.shown()).toEqual([
      "Mine: Pay=About Pay",
      "Wiki: Travel=About Travel(Trains=About Trains)",
    ]);
  });
});

describe("two folders of one collection, as an earlier release left them", () => {
  /** @param keepsDates Whether the restore between the two exports kept each document's date. */
  async function twoFolders(keepsDates) {
    const w = await wiki();
    const dateOf = (title) => (keepsDates ? w.find(title).createdAt : undefined);
    const old = ["Travel", "Pay"].map((title) => ({ title, createdAt: dateOf(title) }));
    w.lose();
    w.later();
    const { id } = w.seed("Wiki", [], { permission: null });
    for (const it of old) {
      w.editor.createDocument({
        ...it,
        collectionId: id,
        text: it.title === "Pay" ? "Raised" : "About Travel",
      });
    }
    const second = folderWith();
    await w.backUp(second);
    const path = join(w.source, "Wiki 2");
    cpSync(join(second, "Wiki"), path, { recursive: true });
    const metadata = JSON.parse(readFileSync(join(path, METADATA), "utf8"));
    writeFileSync(join(path, METADATA), JSON.stringify({ ...metadata, directory: "Wiki 2" }));
    return w;
  }

  it.each([{}, { only: ["Pay"] }])(
    "are told apart by their documents' dates: %o",
    async (choices) => {
      const w = await twoFolders(true);
      w.lose();
      const report = await w.restore(choices);
      expect(said(report)).toContain(
        'Wiki is passed over: it is an earlier state of the collection in Wiki 2. Only Wiki has 1 document ("Trains")',
      );
      expect(w.shown()).toEqual([
        choices.only ? "Wiki: Pay=Raised" : "Wiki: Travel=About Travel Pay=Raised",
      ]);
      expect(w.named("Wiki").permission).toBeNull();
    },
  );

  it("are refused by name where nothing tells, until the next export has seen which one lives", async () => {
    const w = await twoFolders(false);
    const report = await w.restore({ force: true });
    expect(report.ok).toBe(false);
    expect(report.collections.at(-1).reason).toContain("Wiki and Wiki 2 look like two states");
    await w.backUp();
    expect(w.folders()).toEqual(["Wiki 2"]);
    expect((await w.restore({ force: true })).ok).toBe(true);
  });

  it("are not taken for two namesakes that both live", async () => {
    const w = await wiki();
    w.later();
    w.seed("Wiki", [doc("Travel", [], { text: "About Travel" }), doc("Pay")]);
    await w.backUp();
    const other = scene({});
    await other.rehearsed({ source: w.source });
    expect(other.wiki()).toEqual(["General: ", "Wiki: Travel(Trains) Pay", "Wiki: Travel Pay"]);
  });

  it("bring a document that both hold only where it last was", async () => {
    const w = await wiki();
    await w.moveTo("Pay", "Board");
    w.lose();
    await w.backUp();
    const other = scene({});
    expect(codes(await other.rehearsed({ source: w.source }))).toContain("stale-document");
    expect(other.wiki().sort()).toEqual(["Board: Pay", "General: ", "Wiki: Travel(Trains)"]);
  });
});
