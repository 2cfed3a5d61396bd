import { describe, expect, it } from "vitest";
import { NotRestoredError } from "../src/index.js";
import {
  backUp,
  collectionId,
  expectKillsHarmless,
  expectPaired,
  livedIn,
  PAY,
  RESTORES,
  TRAINS,
  TRAVEL,
  textAt,
} from "./restoring.js";
import { contentsOf, createWorld, expectSettled } from "./world.js";

/** Another server, by default at the same address. A real Outline gives the tests only one. */
async function newServer(w, documents = {}, url = w.fake.url) {
  const server = await createWorld(documents, { pulled: false, url });
  return { server, there: { client: server.outline } };
}

const everything = (w) => [
  w.git("for-each-ref"),
  w.git("status", "--porcelain"),
  w.read(".git/outline-sync/state.json"),
  w.read("_sync_log.md"),
  contentsOf(w),
];

describe.each(RESTORES)("a wiki that is restored %s on a new server", (_, way) => {
  it("takes the vault over, with its properties and unsent edits", async () => {
    const w = await livedIn();
    const { server, there } = await newServer(w, {}, "https://new.test");
    await (await backUp(w, way))(there);
    w.replace(TRAVEL, "early", "today");
    const [before, contents] = [everything(w), contentsOf(w)];

    const preview = await w.reconnect({ ...there, dryRun: true });
    expect(everything(w)).toEqual(before);
    await expect(w.pull(there)).rejects.toThrow("run outline-sync reconnect");
    const report = await w.reconnect(there);
    expect([report.items, report.warnings]).toEqual([preview.items, preview.warnings]);
    expect(contentsOf(w)).toEqual(contents);
    expect(await textAt(server, "Handbook/Travel")).toContain("early");

    expect((await w.reconnect(there)).summary).toBe("0 changes");
    expect((await w.push(there)).summary).toBe("1 updated");
    expect(await textAt(server, "Handbook/Travel")).toContain("today");
    await expectPaired(w, server);
    await expectSettled(w, there);
    await expect(w.pull()).rejects.toThrow("another workspace");
  });

  it("deletes nothing that an older backup lacks", async () => {
    const w = await livedIn();
    const { server, there } = await newServer(w);
    await (await backUp(w, way))(there);
    w.replace(TRAVEL, "from home.", "from abroad. Pushed afterwards.");
    w.writeAll({ "Handbook/Later.md": "![[my map.png]]\n", "Diary/Monday.md": "Dear diary.\n" });
    await w.sync();
    const onPhone = w.read(TRAVEL);
    const before = contentsOf(w);

    const { warnings } = await w.reconnect(there);
    expect(warnings.map(({ path }) => path).sort()).toEqual([
      "Diary/Monday.md",
      "Handbook/Later.md",
      TRAVEL,
    ]);
    expect(contentsOf(w)).toEqual(before);
    w.write(TRAVEL, onPhone.replace("early", "today"));
    await w.sync({ ...there, defaultPermission: "read_write", allowDeletions: true });
    expect(await textAt(server, "Handbook/Travel")).toBe(
      "Book today.\n\nWork from abroad. Pushed afterwards.",
    );
    expect(await textAt(server, "Handbook/Later")).toContain((await server.uploads()).at(-1).id);
    const diary = await server.outline.collections.get(await collectionId(server, "Diary"));
    expect(diary.permission).toBeNull();
    await expectPaired(w, server);
  });
});

describe("reconnect", () => {
  it("keeps what was written on both servers since the backup", async () => {
    const w = await livedIn();
    const { server, there } = await newServer(w);
    await (await backUp(w, { bulk: false }))(there);
    w.replace(TRAVEL, "from home.", "from home. Pushed afterwards.");
    w.replace(TRAINS, "Second", "First");
    await w.sync();
    const ids = await server.layout();
    await server.setText(ids["Handbook/Travel"], "Book early, please.\n\nWork from home.");
    const trains = ids["Handbook/Travel/Trains"];
    await server.setText(trains, (await server.text(trains)).replace("Second", "Third"));

    expect((await w.reconnect(there)).conflicts).toEqual([TRAINS]);
    expect(w.note(TRAVEL).body).toContain(
      "Book early, please.\n\nWork from home. Pushed afterwards.",
    );
    expect(w.read(TRAINS)).toMatch(/First.*Third/s);
  });

  it.each([
    ["is empty", {}, "none of the vault's documents"],
    [
      "has only the titles",
      { "Handbook/Travel": "Unrelated.", "Handbook/Pay": "Other words." },
      "none of",
    ],
    [
      "has one page in common",
      { "Other/Note": "Stays where it is, near Travel." },
      'only 1 of the vault\'s 4 documents, and none of "Handbook"',
    ],
  ])("refuses a wiki that %s, and changes nothing", async (_, documents, cause) => {
    const w = await livedIn();
    const { there } = await newServer(w, documents);
    w.replace(PAY, "month", "week");
    const before = everything(w);
    const refusal = await w.reconnect(there).catch((error) => error);
    expect(refusal).toBeInstanceOf(NotRestoredError);
    expect(refusal.message).toContain(cause);
    expect(everything(w)).toEqual(before);
  });

  it("moves to a part of the wiki by force, and follows the rest once that is restored", async () => {
    const w = await livedIn();
    const { server, there } = await newServer(w);
    const [restore, before] = [await backUp(w, { bulk: false }), contentsOf(w)];
    await restore({ ...there, source: `${restore.source}/Other` });
    await expect(w.reconnect(there)).rejects.toThrow("--force");
    await w.reconnect({ ...there, force: true });
    await restore(there);
    await w.sync(there);
    expect(contentsOf(w)).toEqual(before);
    await expectPaired(w, server);
  });

  it("sends no kept note to an open collection that has only its name", async () => {
    const w = await livedIn();
    const { server, there } = await newServer(w, { "Other/Lunch": "For everyone." });
    await server.outline.collections.update(server.ids.Other, { permission: "read" });
    const restore = await backUp(w, { bulk: false });
    await restore({ ...there, source: `${restore.source}/Handbook` });
    await w.reconnect({ ...there, force: true });
    expect((await w.push(there)).items).toMatchObject([
      { path: "Other/Note.md", status: "skipped" },
    ]);
  });

  it.each(["pull", "reconnect"])(
    "a rebuilt server with the same workspace id loses nothing by %s",
    async (job) => {
      const w = await livedIn();
      const { server } = await newServer(w);
      await (await backUp(w, { bulk: false }))({ client: server.outline });
      w.replace(TRAVEL, "from home.", "from home. Pushed afterwards.");
      w.write("Diary/Monday.md", "Dear diary.\n");
      await w.sync();
      const [before, identity] = [contentsOf(w), await w.outline.whoAmI()];
      server.hooks.before = (method) =>
        method === "auth.info" ? Response.json({ ok: true, data: identity }) : undefined;

      await server[job]({ vault: w.root });
      expect(contentsOf(w)).toEqual(before);
      expect((await server.push({ vault: w.root })).summary).toBe("1 updated, 1 created");
      await expectPaired(w, server);
    },
  );

  it("waits for an import that is not finished", async () => {
    const w = await livedIn();
    const { server, there } = await newServer(w);
    const stop = new AbortController();
    const client = server.clientWatched((method) => method === "documents.create" && stop.abort());
    await expect(
      (await backUp(w, { bulk: false }))({ client, signal: stop.signal }),
    ).rejects.toThrow();
    await expect(w.reconnect({ ...there, force: true })).rejects.toThrow("is not finished");
  });

  it("moves a clone that has none of our state, and one of some collections", async () => {
    const w = await livedIn();
    const { server, there } = await newServer(w);
    await (await backUp(w, { bulk: false }))(there);
    const clone = w.clone();
    await expect(clone.pull(there)).rejects.toThrow("reconnect");
    await clone.reconnect(there);
    expect(contentsOf(clone)).toEqual(contentsOf(w));
    await expectPaired(clone, server);

    const scope = { collections: [w.ids.Handbook] };
    await w.pull(scope);
    await w.reconnect({ ...there, ...scope });
    expect((await w.sync({ ...there, ...scope })).summary).toBe("0 changes");
    await w.pull(there);
    expect(contentsOf(w)).toEqual(contentsOf(clone));
    await expectPaired(w, server);
  });

  it("may be killed at any write", async () => {
    const w = await livedIn();
    const { there } = await newServer(w);
    await (await backUp(w, { bulk: false }))(there);
    w.replace(TRAVEL, "from home.", "from home. Pushed afterwards.");
    await w.sync();
    await expectKillsHarmless(w, "reconnect", there);
  });
});
