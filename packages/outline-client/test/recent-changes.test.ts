import fc from "fast-check";
import { expect, test } from "vitest";
import { setUp } from "./set-up.js";

const [SECOND, HOUR] = [1000, 3_600_000];
const FUTURE = "2099-01-01T00:00:00.000Z";
const paragraph = (text) => ({
  type: "doc",
  content: [{ type: "paragraph", content: [{ type: "text", text }] }],
});

/** A wiki with a clock of its own, and a reader who keeps a cursor. */
function scene({ skew = 0, tamper = (response) => response } = {}) {
  const clock = { ours: Date.UTC(2026, 5, 1), skew };
  const fetch = async (...call) => tamper(await wiki.fake.fetch(...call));
  const wiki = setUp({ fetch }, { listingLag: true, now: () => clock.ours + clock.skew });
  const { editor } = wiki.fake;
  let [cursor, words] = [undefined, 0];
  const wait = (time) => {
    clock.ours += time;
  };
  wait(HOUR);
  return {
    ...wiki,
    editor,
    clock,
    wait,
    edit: (id) => editor.setContent(id, paragraph(`word ${words++}`)),
    addMany: (count, fields = {}) =>
      Array.from({ length: count }, () => {
        const data = paragraph("new");
        const input = { collectionId: wiki.collectionId, title: "T", data, ...fields };
        return editor.createDocument(input).id;
      }),
    async look(from = cursor) {
      wiki.fake.calls.length = 0;
      const recent = wiki.client.recentChanges({ keep: (row) => row, now: () => clock.ours });
      const result = await recent.since(from);
      cursor = result.cursor;
      return { ...result, rows: recent.rows, calls: wiki.fake.calls.length };
    },
  };
}

async function expectFound(s, id) {
  const { edits, rows } = await s.look();
  expect([edits, rows.get(id)?.data]).toEqual(["listed", s.editor.readDocument(id).data]);
}

test.each([
  [1, 1],
  [20, 1],
  [80, 1],
  [250, 2],
])("%i dates in the future hide no edit, and an idle look takes %i calls", async (count, calls) => {
  const s = scene();
  const [a] = s.addMany(30);
  const [dated] = s.addMany(count, { updatedAt: FUTURE });
  await s.look();
  for (const id of [a, dated]) {
    s.wait(HOUR);
    s.edit(id);
    s.addMany(130);
    await expectFound(s, id);
    expect(await s.look()).toMatchObject({ edits: "none", calls });
  }
});

test("an edit is found once the future dates have passed", async () => {
  const s = scene();
  const ids = s.addMany(150, { updatedAt: new Date(s.clock.ours + HOUR).toISOString() });
  await s.look();
  s.wait(2 * HOUR);
  s.edit(ids[75]);
  await expectFound(s, ids[75]);
});

test("many equal dates are read no further than needed", async () => {
  const s = scene();
  const [a] = s.addMany(300, { updatedAt: "2001-01-01T00:00:00.000Z" });
  await s.look();
  expect(await s.look()).toMatchObject({ edits: "none", calls: 1 });
  s.edit(a);
  expect(await s.look()).toMatchObject({ edits: "listed", calls: 1 });
});

test.each([-1000 * HOUR, 1000 * HOUR])("Outline's clock may be %i ms from ours", async (skew) => {
  const s = scene({ skew });
  const [a] = s.addMany(30);
  s.addMany(1, { updatedAt: new Date(s.clock.ours + skew + 10 * HOUR).toISOString() });
  await s.look();
  expect(await s.look()).toMatchObject({ edits: "none", calls: 1 });
  s.edit(a);
  s.addMany(30);
  await expectFound(s, a);
});

test.each([
  ["is missing", (headers) => headers.delete("date")],
  ["is a proxy's, far ahead", (headers) => headers.set("date", "Sat, 01 Jan 2050 00:00:00 GMT")],
  ["is a proxy's, far behind", (headers) => headers.set("date", "Sat, 01 Jan 2000 00:00:00 GMT")],
])("an edit is found when the Date header %s", async (_, change) => {
  const s = scene({ tamper: (response) => change(response.headers) ?? response });
  const [a] = s.addMany(130);
  await s.look();
  s.edit(a);
  await expectFound(s, a);
});

test("an edit is found after Outline's clock was set back and has caught up", async () => {
  const s = scene();
  const [a] = s.addMany(130);
  s.wait(60 * SECOND);
  await s.look();
  s.clock.skew -= HOUR;
  s.edit(a);
  s.wait(2 * HOUR);
  await expectFound(s, a);
});

test("nothing is vouched for when both clocks stand before the last look", async () => {
  const s = scene();
  s.addMany(30);
  await s.look();
  s.wait(-HOUR / 2);
  expect((await s.look()).edits).toBe("unknown");
  expect((await s.look()).edits).toBe("none");
});

test("an edit that the listing shows late is found, behind later ones", async () => {
  const s = scene();
  const [a] = s.addMany(1, { collectionId: s.editor.createCollection("New").id });
  await s.look();
  s.wait(SECOND);
  s.edit(a);
  s.wait(SECOND);
  s.addMany(130);
  expect((await s.look()).rows.has(a)).toBe(false);
  s.wait(HOUR);
  await expectFound(s, a);
});

test.each([
  ["a deletion", (s, ids) => s.editor.delete(ids.at(-1))],
  ["an edit", (s, ids) => s.edit(ids[0])],
  [
    "a deletion and an old import",
    (s, ids) => [s.editor.delete(ids.at(-1)), s.addMany(1, { updatedAt: "2001-01-01T00:00:00Z" })],
  ],
])("nothing is vouched for when %s shifts the pages", async (_, shift) => {
  const s = scene();
  await s.look();
  const ids = s.addMany(50);
  s.fake.intercept(({ input }) => void (input.offset > 0 && shift(s, ids)));
  expect((await s.look()).edits).toBe("unknown");
});

test("nothing is vouched for when equal dates change places between pages", async () => {
  let repeated = {};
  const s = scene({
    async tamper(response) {
      const reply = await response.json();
      if (reply.pagination.offset === 0) repeated = reply.data[0];
      else reply.data[5] = repeated;
      return Response.json(reply, { headers: response.headers });
    },
  });
  await s.look();
  s.addMany(50, { updatedAt: new Date(s.clock.ours).toISOString() });
  expect((await s.look()).edits).toBe("unknown");
});

test.each([FUTURE, "2026-01-01T00:00:00.000Z", "", "x {}"])("%j is no cursor", async (stored) => {
  expect((await scene().look(stored)).edits).toBe("unknown");
});

test("whoever follows the cursor ends up with every edit", async () => {
  const count = fc.constantFrom(1, 19, 25, 110);
  const move = fc.oneof(
    fc.tuple(fc.constant("look")),
    fc.tuple(fc.constant("look")),
    fc.tuple(fc.constant("edit"), fc.nat()),
    fc.tuple(fc.constant("edit"), fc.nat()),
    fc.tuple(fc.constant("delete"), fc.nat()),
    fc.tuple(fc.constant("add"), count, fc.nat()),
    fc.tuple(fc.constant("import"), count, fc.constantFrom(-1e12, 0, 20 * SECOND, HOUR, 1e12)),
    fc.tuple(fc.constant("wait"), fc.constantFrom(SECOND, 9 * SECOND, 30 * SECOND, 2 * HOUR)),
    fc.tuple(fc.constant("setBack"), fc.constantFrom(3 * SECOND, 60 * SECOND, HOUR)),
  );
  const follows = async (moves) => {
    const s = scene();
    const collections = [s.collectionId];
    const ids = s.addMany(25);
    const copy = new Map();
    const truth = () => s.editor.listDocuments().map(({ id, data }) => [id, data]);
    const run = {
      async look() {
        const { edits, rows } = await s.look();
        for (const [id, data] of truth()) {
          if (edits === "unknown" || !copy.has(id)) copy.set(id, data);
          else if (rows.has(id)) copy.set(id, rows.get(id).data);
        }
      },
      // Half of the edits go to the newest documents, whose collection may lag.
      edit: (at) => s.edit(at % 2 ? ids.at(-1) : ids[at % ids.length]),
      delete: (at) => s.editor.delete(ids.splice(at % ids.length, 1)[0]),
      add: (size, at) =>
        ids.push(...s.addMany(size, { collectionId: collections[at % collections.length] })),
      import(size, ahead) {
        collections.push(s.editor.createCollection("Imported").id);
        const updatedAt = new Date(s.clock.ours + s.clock.skew + ahead).toISOString();
        ids.push(...s.addMany(size, { collectionId: collections.at(-1), updatedAt }));
      },
      wait: s.wait,
      setBack(time) {
        s.editor.settle();
        s.clock.skew -= time;
      },
    };
    await run.look();
    for (const [name, ...input] of moves) await run[name](...input);
    s.wait(20 * SECOND);
    await run.look();
    expect(
      truth().filter(([id, data]) => JSON.stringify(copy.get(id)) !== JSON.stringify(data)),
    ).toEqual([]);
    expect((await s.look()).edits).toBe("none");
  };
  const moves = fc.array(move, { minLength: 8, maxLength: 20 });
  await fc.assert(fc.asyncProperty(moves, follows), { seed: 11, numRuns: 40 });
});

test("a template that 1.5 lists among the documents is no change", async () => {
  const { client, add, collectionId } = setUp({}, { version: "1.5" });
  const { cursor } = await client.recentChanges({ keep: () => true }).since(undefined);
  const { id } = add("Page");
  await client.templates.create({ collectionId, title: "Form", data: paragraph("a"), text: "a" });
  const recent = client.recentChanges({ keep: () => true });
  await recent.since(cursor);
  expect([recent.total, ...recent.rows.keys()]).toEqual([2, id]);
});
