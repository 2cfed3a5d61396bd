import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exportWiki, verifyRemote } from "@outline-sync/backup";
import { describe, expect, it } from "vitest";
import { codes, doc, folderWith, METADATA, refuse, scene, statuses } from "./scene.js";
import { callAs } from "./simulation/api.js";

const MERGE = { onCollectionExists: "merge" };

/** An exported wiki whose clock moves on between any two steps. */
async function wiki(fields = {}, version = "1.9.2") {
  let time = Date.UTC(2026, 0, 1);
  const made = scene({}, { version, listingLag: false, now: () => time });
  const { editor, fake, client, source } = made;
  const later = () => {
    time += 60_000;
  };
  made.seed("General", []);
  const text = (title) => ({ text: `About ${title}` });
  const travel = doc("Travel", [doc("Trains", [], text("Trains"))], text("Travel"));
  made.seed("Wiki", [travel, doc("Pay", [], text("Pay"))], fields);
  const call = (method, input, token = fake.token) => callAs(fake, token, method, input);
  const backUp = (output = source) => {
    later();
    return exportWiki({ client, output });
  };
  await backUp();
  const find = (title) => editor.listDocuments().find((it) => it.title === title);
  const named = (name) => editor.listCollections().find((it) => it.name === name);
  return {
    ...{ ...made, call, backUp, find, named, later },
    restore(choices) {
      later();
      return made.rehearsed(choices);
    },
    lose(name = "Wiki") {
      later();
      editor.deleteCollection(named(name).id);
    },
    shown: () =>
      made
        .wiki(made.withText)
        .filter((it) => !it.startsWith("General"))
        .sort(),
    folders: () => readdirSync(source).filter((name) => !/^[._]|General/.test(name)),
    emptyTrash: async () => {
      for (const { id } of await call("documents.deleted"))
        await call("documents.delete", { id, permanent: true });
    },
    moveTo: async (title, name, token = fake.token) => {
      const { id } = named(name) ?? (await call("collections.create", { name }, token));
      await call("documents.move", { id: find(title).id, collectionId: id }, token);
    },
    memberId: (await call("auth.info", {}, fake.memberToken)).user.id,
  };
}

const WHOLE = "Wiki: Travel=About Travel(Trains=About Trains) Pay=About Pay";
const said = (report) => report.warnings.map(({ message }) => message).join("\n");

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

describe("a replacement", () => {
  it("lists what was written since the backup, in the dry run and the report", async () => {
    const w = await wiki();
    const make = (title, more = {}) =>
      w.editor.createDocument({ collectionId: w.named("Wiki").id, title, ...more });
    make("Ships", { parentDocumentId: w.find("Travel").id });
    w.editor.archive(make("Old").id);
    make("Draft", { publish: false });
    w.editor.setContent(w.find("Pay").id, "About Pay, and a raise");
    w.editor.rename(w.find("Trains").id, "Rail");
    const { collections } = await w.restore({ force: true });
    expect(collections[1].discarded.map(({ id, ...it }) => it)).toEqual([
      { path: "Travel/Ships", change: "new" },
      { path: "Pay", change: "edited" },
      { path: "Old", change: "new", state: "archived" },
    ]);
    expect(collections[0].discarded).toBeUndefined();
  });

  it("does not open a collection that was made private, and keeps its members", async () => {
    const w = await wiki();
    await w.call("collections.update", { id: w.named("Wiki").id, permission: null });
    await w.client.people.addMember(w.named("Wiki").id, w.memberId, "read");
    expect(codes(await w.restore({ force: true }))).toContain("stays-private");
    expect(w.named("Wiki").permission).toBeNull();
    expect(await w.client.people.members(w.named("Wiki").id)).toContainEqual({
      id: w.memberId,
      name: "Member",
      permission: "read",
    });
  });

  it("does not let a removed member back in", async () => {
    const w = await wiki({ permission: null });
    await w.client.people.addMember(w.named("Wiki").id, w.memberId, "read");
    await w.backUp();
    await w.call("collections.remove_user", { id: w.named("Wiki").id, userId: w.memberId });
    expect(codes(await w.restore({ force: true }))).toContain("member-removed");
    expect(
      (await w.call("collections.list", {}, w.fake.memberToken)).map(({ name }) => name),
    ).toEqual(["General"]);
  });

  it("is not begun by someone who could not delete the old collection", async () => {
    const w = await wiki();
    const report = await w.restore({
      force: true,
      client: w.connect({ token: w.fake.memberToken }),
    });
    expect(report.collections[1].reason).toContain('does not manage "Wiki"');
    expect(w.fake.calls.filter(({ writes }) => writes)).toEqual([]);
  });

  it("leaves a collection alone that has been closed to the key", async () => {
    const w = await wiki({ permission: null });
    const { id } = w.named("Wiki");
    await w.client.people.addMember(id, w.memberId, "admin");
    await w.call("collections.remove_user", { id, userId: (await w.client.whoAmI()).user.id });
    expect(codes(await w.restore({ force: true }))).toContain("collection-barred");
    expect(w.shown()).toEqual([WHOLE]);
  });
});

it.each([true, false])(
  "restores into another workspace of the same server, where the originals are out of sight (bulk: %s)",
  async (bulk) => {
    const w = await wiki();
    const names = w.editor.listDocuments().flatMap(({ id, urlId }) => [id, urlId]);
    const other = scene({}, { url: "https://other.outline.test" });
    refuse(
      other.fake,
      ({ method, input }) => method === "documents.info" && names.includes(input.id),
      403,
    );
    await other.rehearsed({ source: w.source, bulk });
    expect(other.wiki(other.withText)).toContain(WHOLE);
  },
);

it("files a draft that outlived its collection, and makes no other", async () => {
  const w = await wiki();
  const { id } = w.editor.createDocument({
    collectionId: w.named("Wiki").id,
    title: "Idea",
    publish: false,
  });
  await w.backUp();
  w.lose();
  await w.restore({});
  expect(await w.call("documents.drafts")).toMatchObject([
    { id, collectionId: w.named("Wiki").id },
  ]);
});

it("adds no comment twice when backups from before and after a restore are both used", async () => {
  const w = await wiki();
  const data = {
    type: "doc",
    content: [{ type: "paragraph", content: [{ type: "text", text: "Why?" }] }],
  };
  await w.client.comments.create({ documentId: w.find("Pay").id, data });
  await w.backUp();
  await w.restore({ force: true, bulk: false });
  const second = folderWith();
  await w.backUp(second);
  await w.restore({ force: true, bulk: false });
  await w.restore({ ...MERGE, source: second });
  expect(await w.client.comments.list({ documentId: w.find("Pay").id })).toHaveLength(1);
});
