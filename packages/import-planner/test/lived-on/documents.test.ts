import { renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { codes, doc, statuses } from "../scene.js";

import { MERGE, said, WHOLE, wiki } from "./wiki.js";

describe("a document that has changed since the backup", () => {
  it("gets its title, text and look back from a merge with force, at its own address", async () => {
    const w = await wiki();
    const [pay, travel] = [w.find("Pay"), w.find("Travel")];
    await w.call("documents.update", { id: pay.id, title: "Travel", text: "Spoiled" });
    await w.call("documents.update", { id: travel.id, title: "Pay", icon: "💥" });
    expect(statuses(await w.restore(MERGE), 1)).toBe("Travel:skipped(Trains:skipped) Pay:skipped");
    expect(statuses(await w.restore({ ...MERGE, force: true }), 1)).toBe(
      "Travel:updated(Trains:skipped) Pay:updated",
    );
    expect(w.shown()).toEqual([WHOLE]);
    expect([w.find("Pay").id, w.find("Travel").icon]).toEqual([pay.id, null]);
    // Its text was right, and writing it would have cost its colours.
    const texts = w.fake.calls.filter(({ writes, input }) => writes && input.text !== undefined);
    expect(texts.map(({ input }) => input.id)).toEqual([pay.id]);
  });

  it.each([
    MERGE,
    { ...MERGE, force: true },
    { force: true },
    { only: ["Trains"] },
    { lost: true },
  ])("stays in the private collection that it was moved to: %o", async (choices) => {
    const w = await wiki();
    await w.moveTo("Travel", "Board");
    w.editor.setContent(w.find("Trains").id, "Secret");
    if (choices.lost) w.lose();
    const report = await w.restore(choices);
    expect(said(report)).toContain(
      'It was moved to the private collection "Board", and stays there.',
    );
    const trains = choices.force ? "About Trains" : "Secret";
    expect(w.shown()).toEqual([
      `Board: Travel=About Travel(Trains=${trains})`,
      "Wiki: Pay=About Pay",
    ]);
    expect([report.ok, codes(report).includes("count-mismatch")]).toEqual([true, false]);
  });

  it("keeps private the replacement of a collection that only its name tells", async () => {
    const w = await wiki();
    w.seed("Board", []);
    await w.backUp();
    w.lose("Board");
    await w.moveTo("Pay", "Board");
    await w.restore({ force: true });
    expect([w.named("Board").permission, w.shown()[0]]).toEqual([null, "Board: Pay=About Pay"]);
  });

  it("stays private when that collection is replaced too", async () => {
    const w = await wiki();
    w.seed("Board", [doc("Minutes")], { permission: null });
    await w.backUp();
    await w.moveTo("Pay", "Board");
    await w.restore({ force: true });
    expect(w.shown()).toEqual([
      "Board: Minutes=Old Pay=About Pay",
      "Wiki: Travel=About Travel(Trains=About Trains)",
    ]);
  });

  it.each([
    [
      "deleted with a collection that may have been private",
      (w) => w.moveTo("Pay", "Board").then(() => w.lose("Board")),
    ],
    [
      "unpublished by someone else",
      (w) => w.call("documents.unpublish", { id: w.find("Pay").id }, w.fake.memberToken),
    ],
    ["archived", (w) => w.editor.archive(w.find("Pay").id)],
  ])("is named, and not published again, once it was %s", async (_, change) => {
    const w = await wiki();
    await change(w);
    expect(said(await w.restore(MERGE))).toContain('"Pay" of "Wiki": It was');
    expect(w.shown()).toEqual(["Wiki: Travel=About Travel(Trains=About Trains)"]);
  });

  it("does not get its private text back where it has since been published", async () => {
    const w = await wiki({ permission: null });
    w.editor.setContent(w.find("Pay").id, "Cleared");
    await w.moveTo("Pay", "General");
    expect(said(await w.restore({ ...MERGE, force: true }))).toContain(
      "More people can read it there",
    );
    expect(w.find("Pay").text).toBe("Cleared");
  });

  it("makes a copy of its collection private", async () => {
    const w = await wiki();
    await w.moveTo("Pay", "Board");
    await w.restore({ single: true });
    renameSync(join(w.source, "Wiki"), join(w.source, "Copy"));
    await w.restore({});
    const copies = w.editor.listCollections().slice(-2);
    expect(copies.map(({ permission }) => permission)).toEqual([null, null]);
    expect(w.shown()).toContain(WHOLE.replace("Wiki", "Copy"));

    // Nor is a copy ever taken for the original.
    renameSync(join(w.source, "Copy"), join(w.source, "Wiki"));
    w.lose();
    await w.restore({});
    expect(w.shown()).toContain("Wiki: Travel=About Travel(Trains=About Trains)");
  });
});

describe("a document in the trash", () => {
  it.each(["1.5", "1.9.2"])(
    "comes out with the children that went with it, in its place, on %s",
    async (version) => {
      const w = await wiki({}, version);
      const [travel, trains] = [w.find("Travel"), w.find("Trains")];
      const below = (title) =>
        w.editor.createDocument({ parentDocumentId: travel.id, title, text: "New" });
      below("Ships");
      w.editor.delete(below("Mistake").id);
      w.later();
      w.editor.delete(travel.id);
      const report = await w.restore({ only: ["Travel"] });
      expect(statuses(report)).toBe("Travel:created(Trains:created Ships:created)");
      expect(w.shown()).toEqual([
        "Wiki: Pay=About Pay Travel=About Travel(Trains=About Trains Ships=New)",
      ]);
      expect([w.find("Travel").id, w.find("Trains").id]).toEqual([travel.id, trains.id]);
    },
  );

  it.each([0, 1])(
    "brings the rest of its family after a kill at write %i, and not what was deleted on its own",
    async (writes) => {
      const w = await wiki();
      const below = (parent, title) =>
        w.editor.createDocument({ parentDocumentId: w.find(parent).id, title });
      below("Trains", "Night");
      w.editor.delete(below("Travel", "Mistake").id);
      w.later();
      await w.call("documents.delete", { id: w.find("Travel").id });
      w.later();
      w.fake.calls.length = 0;
      expect(await w.killedAt(writes, { only: ["Travel"] })).toBe(undefined);
      await w.restore({ only: ["Travel"] });
      expect(w.wiki()).toContain("Wiki: Pay Travel(Trains(Night))");

      w.later();
      w.editor.delete(w.find("Trains").id);
      await w.restore({ only: ["Travel"] });
      expect(w.wiki()).toContain("Wiki: Pay Travel");
    },
  );

  it.each([false, true])("keeps its later text unless forced (%s)", async (force) => {
    const w = await wiki();
    w.editor.setContent(w.find("Trains").id, "Later words");
    w.editor.delete(w.find("Travel").id);
    const report = await w.restore({ ...MERGE, force });
    expect(w.shown()).toEqual([force ? WHOLE : WHOLE.replace("About Trains", "Later words")]);
    expect(said(report).includes("--force gives it the backup's")).toBe(!force);
  });

  it.each(["delete", "archive"])(
    "is told by its date where an earlier release restored it: %s",
    async (putAway) => {
      const w = await wiki();
      const [travel, trains] = [w.find("Travel"), w.find("Trains")];
      w.lose();
      const collectionId = w.seed("Wiki", []).id;
      const remake = ({ title, text, createdAt }, more) =>
        w.editor.createDocument({ collectionId, title, text, createdAt, ...more });
      const { id } = remake(travel);
      remake(trains, { parentDocumentId: id });
      w.editor[putAway](id);
      await w.restore({ only: ["Travel"], force: true });
      expect([w.find("Travel").id, w.wiki()[1]]).toEqual([id, "Wiki: Travel(Trains)"]);
    },
  );

  it("says that the later text of a child which comes along is replaced", async () => {
    const w = await wiki();
    const pay = w.editor.setContent(w.find("Pay").id, "Later words");
    w.editor.move(pay.id, { parentDocumentId: w.find("Travel").id });
    w.editor.delete(w.find("Travel").id);
    const report = await w.restore({ only: ["Travel"], force: true });
    expect(JSON.stringify(report.collections)).toContain("replaces the later one");
    expect(w.find("Pay").text).toBe("About Pay");
  });

  it("says that a parent which only comes along keeps its later text", async () => {
    const w = await wiki();
    w.editor.delete(w.editor.setContent(w.find("Travel").id, "Later words").id);
    expect(said(await w.restore({ only: ["Trains"], force: true }))).toContain(
      "only as a parent, and keeps",
    );
    expect(w.find("Travel").text).toBe("Later words");
  });

  it("comes out where it was trashed, if that is a private collection", async () => {
    const w = await wiki();
    await w.moveTo("Pay", "Board");
    w.editor.delete(w.find("Pay").id);
    await w.restore({ only: ["Pay"] });
    expect(w.shown()).toEqual([
      "Board: Pay=About Pay",
      "Wiki: Travel=About Travel(Trains=About Trains)",
    ]);
  });

  it("goes under its parent in the backup, if its last parent stays in the trash", async () => {
    const w = await wiki();
    const folder = w.editor.createDocument({ collectionId: w.named("Wiki").id, title: "Folder" });
    w.editor.move(w.find("Trains").id, { parentDocumentId: folder.id });
    w.editor.delete(folder.id);
    await w.restore(MERGE);
    expect(w.shown()).toEqual([WHOLE]);
  });
});
