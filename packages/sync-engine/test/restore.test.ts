import { describe, expect, it } from "vitest";
import { readVersions } from "../src/index.js";
import {
  addProperty,
  backUp,
  collectionId,
  expectKillsHarmless,
  expectPaired,
  livedIn,
  lose,
  PAY,
  RESTORES,
  TRAINS,
  TRAVEL,
  textAt,
  WIKI,
  WITH_LINEAGE,
} from "./restoring.js";
import { contentsOf, createWorld, expectSettled, itemsOf } from "./world.js";

const SINGLY = { bulk: false };
const messagesOf = ({ warnings }) => warnings.map(({ path, message }) => `${path}: ${message}`);

async function purge(w, where) {
  const id = w.ids[where];
  await w.outline.documents.delete(id);
  await w.call("documents.delete", { id, permanent: true });
}

/** The unsent edit is in the one document, and the note has kept what only the vault holds. */
async function expectFollowed(w, vault = w) {
  expect(await textAt(w, "Handbook/Travel")).toContain("Book today.");
  expect(vault.note(TRAVEL).properties).toContain("tags: [mine]");
  expect(vault.note(TRAINS).properties).toContain("rating: 5");
  expect(vault.read(PAY)).toContain("%%too little%%");
  await expectPaired(vault, w);
  await expectSettled(vault);
}

describe.each(RESTORES)("a collection that is restored %s", (_, way) => {
  it("changes only the keys of untouched notes, as its dry run says", async () => {
    const w = await livedIn();
    const [restore, before] = [await backUp(w, way), contentsOf(w)];
    await lose(w);
    await restore();

    const preview = await w.pull({ dryRun: true });
    const report = await w.pull();
    expect(itemsOf(report).sort()).toEqual(
      [PAY, TRAVEL, TRAINS].map((one) => `pull updated ${one}`),
    );
    expect([preview.items, preview.warnings, report.warnings]).toEqual([report.items, [], []]);
    expect(contentsOf(w)).toEqual(before);
    await expectPaired(w);
    await expectSettled(w);
  });

  it.each(["push", "sync"])("takes an unsent edit by %s, after a replacement", async (job) => {
    const w = await livedIn();
    const restore = await backUp(w, way);
    w.replace(TRAVEL, "early", "today");
    await restore({ force: true });
    expect((await w[job]({ isAutomatic: job === "sync", allowDeletions: true })).conflicts).toEqual(
      [],
    );
    await expectFollowed(w);
  });

  it("brings back the notes that a pull had removed, and ends the conflict of an edited one", async () => {
    const w = await livedIn();
    const restore = await backUp(w, way);
    w.replace(TRAVEL, "early", "today");
    const before = contentsOf(w);
    await lose(w);
    expect((await w.sync()).conflicts).toEqual([TRAVEL]);
    expect(w.has(TRAINS)).toBe(false);
    await restore();

    const preview = await w.sync({ dryRun: true });
    expect(itemsOf(await w.sync())).toEqual(itemsOf(preview));
    expect(contentsOf(w)).toEqual(before);
    await expectFollowed(w);
  });

  it("takes unsent renames, moves, children and pictures, after two restores", async () => {
    const w = await livedIn();
    const restore = await backUp(w, way);
    w.rename(PAY, "Handbook/Wages.md");
    w.rename(TRAINS, "Handbook/Trains.md");
    w.writeAll({
      "Handbook/Travel/Boats.md": "Slow. ![[boat.png]]\n",
      "Handbook/boat.png": "hull",
    });
    await restore({ force: true });
    await (await backUp(w, way))({ force: true });

    const { counts } = await w.sync();
    expect(counts).toMatchObject({ created: 1, moved: 2, deleted: 0, errors: 0 });
    expect(w.list().filter((file) => !file.startsWith("Other/"))).toEqual(
      ["Trains.md", "Travel.md", "Travel/Boats.md", "Wages.md", "boat.png", "my map.png"].map(
        (name) => `Handbook/${name}`,
      ),
    );
    await expectPaired(w);
    await expectSettled(w);
  });

  it("is followed under another name, also where the settings name it by id", async () => {
    const w = await livedIn();
    const scope = { collections: [w.ids.Handbook, "Other"] };
    const restore = await backUp(w, way);
    await w.create("Unsynced/Travel", "Another page.");
    w.replace(TRAVEL, "early", "today");
    w.write("Handbook/New.md", "Fresh.\n");
    await lose(w);
    await restore();
    await w.outline.collections.update(await collectionId(w), { name: "Manual" });

    expect((await w.sync(scope)).warnings).toEqual([]);
    expect(w.note("Manual/Travel.md").properties).toContain("mine");
    expect(await textAt(w, "Manual/Travel")).toContain("today");
    expect(await textAt(w, "Manual/New")).toContain("Fresh");
    expect((await w.sync(scope)).warnings).toEqual([]);
    expect([w.has("Handbook"), w.has("Unsynced")]).toEqual([false, false]);
  });

  it("names the words and the documents that an older backup lacks", async () => {
    const w = await livedIn();
    const restore = await backUp(w, way);
    w.replace(TRAVEL, "from home.", "from home. Pushed afterwards.");
    w.write("Handbook/Later.md", "Not in the backup.\n");
    await w.sync();
    w.replace(TRAVEL, "early", "today");
    await restore({ force: true });

    const report = await w.sync();
    expect(messagesOf(report)).toEqual([
      expect.stringMatching(/^Handbook\/Later.md: The restore did not bring/),
      expect.stringMatching(/^Handbook\/Travel.md: .*Pushed, afterwards.*git history/),
    ]);
    expect(w.read(TRAVEL)).not.toContain("afterwards");
    const versions = await readVersions({ vault: w.root }, TRAVEL);
    expect(versions.some(({ text }) => text.includes("Pushed afterwards."))).toBe(true);
    await expectFollowed(w);
  });

  it("is followed by a merge that remakes one purged document", async () => {
    const w = await livedIn();
    const restore = await backUp(w, way);
    w.replace(PAY, "each month", "each week");
    await purge(w, "Handbook/Pay");
    await restore({ onCollectionExists: "merge" });
    await w.push();
    expect(await textAt(w, "Handbook/Pay")).toContain("each week");
    expect(w.read(PAY)).toContain("%%too little%%");
    await expectPaired(w);
  });
});

describe("after a restore", () => {
  it.each(WITH_LINEAGE)("a document made %s is known whatever it has become", async (_, way) => {
    const w = await livedIn();
    await (await backUp(w, way))({ force: true });
    const id = (await w.layout())["Handbook/Travel/Trains"];
    await w.outline.documents.update({ id, title: "Rail", text: "All new." }, "text");
    await w.outline.documents.move({ id, collectionId: await collectionId(w, "Other") });
    await w.pull();
    expect(w.note("Other/Rail.md").properties).toContain("rating: 5");
    expect(w.read(PAY)).toContain("[[Rail]]");
  });

  it("siblings with one title and nearly one text keep their own notes", async () => {
    const w = await createWorld({ "Other/Note": "Stays." });
    for (const day of ["Monday", "Friday"])
      await w.create("Handbook/Meeting", `We all met on ${day}.`);
    await w.pull();
    addProperty(w, "Handbook/Meeting.md", "day: first");
    const before = contentsOf(w);
    await lose(w);
    delete w.ids.Handbook;
    for (const day of ["Friday", "Monday"])
      await w.create("Handbook/Meeting", `We all met on ${day}.`);
    await w.pull();
    expect(contentsOf(w)).toEqual(before);
  });

  it("a vault that has only the state of version 0.1 follows, and asks before it sends", async () => {
    const w = await livedIn();
    const restore = await backUp(w, SINGLY);
    await lose(w);
    await w.pull();
    const file = ".git/outline-sync/state.json";
    const { lost, lostCollections, restored, isRecalled, awaited, ...old } = JSON.parse(
      w.read(file),
    );
    w.write(file, JSON.stringify(old));
    await restore();
    await w.outline.collections.update(await collectionId(w), { permission: "read" });
    expect(messagesOf(await w.pull())).toEqual([expect.stringContaining("--accept-readers")]);
    w.replace(TRAVEL, "early", "today");
    await w.push({ acceptReaders: true });
    await expectFollowed(w);
  });

  it("a renamed copy without a lineage is known by its date", async () => {
    const w = await livedIn();
    const { createdAt, text } = await w.document("Handbook/Travel");
    await lose(w);
    const { id } = await w.outline.collections.create({ name: "Elsewhere" });
    await w.outline.documents.create({ title: "Trips", text, createdAt, collectionId: id }, "text");
    await w.pull();
    expect(w.note("Elsewhere/Trips.md").properties).toContain("mine");
  });

  it("into one collection, the notes go below their collection's document", async () => {
    const w = await livedIn();
    const restore = await backUp(w, { ...SINGLY, isPlain: true });
    await lose(w);
    await restore({ single: true });
    await w.pull();
    expect(w.note(w.list().find((file) => file.endsWith(`/${TRAVEL}`))).properties).toContain(
      "mine",
    );
    expect(w.note("Other/Note.md").sync.id).toBe(w.ids["Other/Note"]);
  });

  it("a document that is back from the trash has its note's properties again", async () => {
    const w = await livedIn();
    const before = w.read(TRAINS);
    await w.outline.documents.delete(w.ids["Handbook/Travel/Trains"]);
    await w.pull();
    await w.outline.documents.restore(w.ids["Handbook/Travel/Trains"]);
    expect(itemsOf(await w.pull())).toEqual([`pull created ${TRAINS}`]);
    expect(w.read(TRAINS)).toBe(before);
  });

  it("notes that the guard on mass deletion kept find their documents", async () => {
    const more = Object.fromEntries([1, 2, 3].map((n) => [`Handbook/Page ${n}`, `Number ${n}.`]));
    const w = await livedIn({ ...WIKI, ...more });
    const restore = await backUp(w, SINGLY);
    for (const where of Object.keys(w.ids)
      .filter((one) => one.startsWith("Handbook/"))
      .reverse())
      await purge(w, where);
    w.replace(TRAVEL, "early", "today");
    expect(messagesOf(await w.pull())).toEqual([expect.stringContaining("a push creates it anew")]);
    await restore({ force: true });
    expect((await w.sync()).counts).toMatchObject({ created: 0, deleted: 0 });
    await expectFollowed(w);
  });

  it("a kept note of a lost collection goes to its restored document", async () => {
    const w = await livedIn();
    const restore = await backUp(w, SINGLY);
    w.replace(TRAVEL, "early", "today");
    await lose(w);
    await w.pull();
    await w.resolve(TRAVEL, "local");
    await restore();
    await w.push();
    await expectFollowed(w);
  });

  it("a note that was kept and pushed anew finds the document of an older backup", async () => {
    const w = await livedIn();
    const restore = await backUp(w, SINGLY);
    w.replace(PAY, "each month", "each week");
    await w.outline.documents.delete(w.ids["Handbook/Pay"]);
    await w.pull();
    await w.resolve(PAY, "local");
    await w.push();
    addProperty(w, PAY, "later: true");
    await restore({ force: true });
    expect((await w.sync()).conflicts).toEqual([]);
    expect(w.note(PAY).properties).toContain("later: true");
    await expectPaired(w);
  });

  it("an unsent rename outlasts a pull of the loss", async () => {
    const w = await livedIn();
    const restore = await backUp(w, SINGLY);
    w.rename(PAY, "Handbook/Wages.md");
    await lose(w);
    expect((await w.pull()).conflicts).toEqual(["Handbook/Wages.md"]);
    await restore();
    await w.sync();
    expect(await textAt(w, "Handbook/Wages")).toContain("Paid each month.");
    await expectPaired(w);
  });

  it("a conflict that was waiting is settled in the restored document", async () => {
    const w = await livedIn();
    w.replace(TRAVEL, "early", "today");
    await w.setText("Handbook/Travel", "Book late.\n\nWork from home.");
    await w.pull();
    await (await backUp(w, SINGLY))({ force: true });
    expect((await w.pull()).conflicts).toEqual([TRAVEL]);
    await w.resolve(TRAVEL, "local");
    await w.sync();
    await expectFollowed(w);
  });

  it("a changed picture and a link from a collection that stayed keep working", async () => {
    const w = await livedIn();
    const restore = await backUp(w, SINGLY);
    await lose(w);
    await restore();
    w.write("Handbook/my map.png", "sharper");
    await w.setText("Other/Note", (await w.text("Other/Note")).replace("Stays", "Remains"));
    const before = w.list();
    await w.sync();
    expect(w.list()).toEqual(before);
    expect(w.read("Other/Note.md")).toContain("Remains where it is, near [[Travel]].");
    const upload = (await w.uploads()).at(-1);
    expect(String(Buffer.from(upload.bytes))).toBe("sharper");
    expect(await textAt(w, "Handbook/Travel/Trains")).toContain(upload.id);
  });

  it.each([
    ["its state", () => {}],
    ["its history alone", (w) => w.remove(".git/outline-sync")],
  ])("a late upload with the old id is merged, by %s", async (_, forget) => {
    const w = await livedIn();
    const onPhone = w.read(TRAVEL);
    await w.setText("Handbook/Travel", "Book early.\n\nWork from anywhere.");
    await w.pull();
    for (const _ of [1, 2]) {
      await (await backUp(w, SINGLY))({ force: true });
      await w.pull();
    }
    forget(w);
    w.write(TRAVEL, onPhone.replace("early", "today"));
    await w.sync();
    expect(w.read(TRAVEL)).toContain("anywhere");
    await expectFollowed(w);
  });

  it.each(["before", "after"])("a clone made %s a pull of the loss follows too", async (when) => {
    const w = await livedIn();
    const restore = await backUp(w, SINGLY);
    let clone = when === "before" && w.clone();
    await lose(w);
    await w.pull();
    clone ||= w.clone();
    await restore();
    await w.pull();
    await clone.pull();
    expect(contentsOf(clone)).toEqual(contentsOf(w));
    clone.replace(TRAVEL, "early", "today");
    await clone.push();
    await expectFollowed(w, clone);
  });

  it("a pull may be killed at any write", async () => {
    const w = await livedIn();
    const restore = await backUp(w, SINGLY);
    w.replace(TRAVEL, "early", "today");
    await restore({ force: true });
    await expectKillsHarmless(w, "pull");
  });
});

describe("while an import is under way", () => {
  it.each([
    ["a replacement", true, false],
    ["a replacement in bulk", true, true],
    ["a lost collection", false, false],
    ["a lost collection in bulk", false, true],
  ])("a sync between any two of its writes does no harm to %s", async (_, force, bulk) => {
    const w = await livedIn();
    const restore = await backUp(w, { bulk });
    const before = contentsOf(w);
    if (!force) await lose(w);
    let syncs = 0;
    const client = w.clientWatched(async (method) => {
      if (!/^(documents|collections)\.(create|update|delete)$/.test(method)) return;
      expect((await w.sync({ allowDeletions: true })).conflicts).toEqual([]);
      expect(contentsOf(w)).toEqual(before);
      syncs++;
    });
    w.calls.length = 0;
    await restore({ client, force });
    expect([syncs > 1, w.writes()]).toEqual([true, []]);
    await expectPaired(w);
  });

  it("nothing is sent from the folder of the lost collection", async () => {
    const w = await livedIn();
    const restore = await backUp(w, SINGLY);
    await lose(w);
    w.replace(TRAVEL, "early", "today");
    w.write("Handbook/New.md", "Fresh.\n");
    const stop = new AbortController();
    const client = w.clientWatched((method) => method === "documents.create" && stop.abort());
    await expect(restore({ client, signal: stop.signal })).rejects.toThrow();

    const { items } = await w.push();
    expect(items.map(({ reason }) => reason)).toEqual(
      Array(2).fill("the import of its collection is not finished"),
    );
    await restore();
    await w.push();
    await expectFollowed(w);
  });
});

describe("a note stays apart from", () => {
  it("a copy that is restored while its document lives", async () => {
    const w = await livedIn();
    const restore = await backUp(w, SINGLY);
    const id = w.ids["Handbook/Travel/Trains"];
    const { id: hidden } = await w.outline.collections.create({ name: "Unsynced" });
    await w.outline.documents.move({ id, collectionId: hidden });
    const { title, text, createdAt } = await w.document(id);
    const place = { collectionId: w.ids.Handbook, parentDocumentId: w.ids["Handbook/Travel"] };
    await w.outline.documents.create({ title, text, createdAt, ...place }, "text");
    await w.pull({ collections: ["Handbook", "Other"] });
    expect(w.note(TRAINS).sync.id).toBe(id);

    await restore({ single: true });
    await w.pull();
    expect(w.note(TRAVEL).sync.id).toBe(w.ids["Handbook/Travel"]);
  });

  it.each(["its collection", "a new collection of that name"])(
    "a new page with its title in %s",
    async (where) => {
      const w = await livedIn();
      w.replace(PAY, "each month", "in secret");
      if (where === "its collection") await w.outline.documents.delete(w.ids["Handbook/Pay"]);
      else await lose(w).then(() => delete w.ids.Handbook);
      await w.create("Handbook/Pay", "How to pay for lunch.");
      expect((await w.sync()).conflicts).toHaveLength(1);
      expect(await w.text("Handbook/Pay")).toBe("How to pay for lunch.");
      expect(w.read(PAY)).not.toContain("too little");
    },
  );
});

describe("a private collection that comes back open", () => {
  async function opened() {
    const w = await livedIn();
    await (await backUp(w, SINGLY))({ force: true });
    await w.outline.collections.update(await collectionId(w), { permission: "read" });
    w.replace(TRAVEL, "early", "today");
    w.writeAll({ "Handbook/Secret.md": "Hush.\n", "Handbook/my map.png": "secret" });
    w.calls.length = 0;
    expect(messagesOf(await w.sync())).toEqual([expect.stringContaining("--accept-readers")]);
    await w.push();
    await w.push({ acceptReaders: true, dryRun: true });
    expect(w.writes()).toEqual([]);
    return w;
  }

  it("gets nothing until the user agrees", async () => {
    const w = await opened();
    await w.push({ acceptReaders: true });
    addProperty(w, PAY, "later: true");
    await w.push();
    await expectFollowed(w);
  });

  it("gets nothing from a clone either", async () => {
    const w = await opened();
    await w.clone().sync();
    expect(w.writes()).toEqual([]);
  });

  it("gets nothing until it is private again", async () => {
    const w = await opened();
    await w.outline.collections.update(await collectionId(w), { permission: null });
    await w.push();
    await expectFollowed(w);
  });

  it("is told from one that was open before", async () => {
    const w = await createWorld();
    w.write(TRAVEL, "Book early.\n");
    await w.push({ defaultPermission: "read" });
    await (await backUp(w, SINGLY))({ force: true });
    w.replace(TRAVEL, "early", "today");
    await w.push();
    expect(await textAt(w, "Handbook/Travel")).toContain("today");
  });
});
