import { describe, expect, it } from "vitest";
import { createWorld, itemsOf, versionsOf } from "./world.js";

const FUTURE = "2099-01-01T00:00:00.000Z";
const STATE = ".git/outline-sync/state.json";
const HOUR = 3_600_000;

describe.each(versionsOf("latest", "1.9.2"))("a pull from %s", (version) => {
  async function scene(options = {}) {
    const clock = { ours: Date.UTC(2026, 5, 1), skew: 0 };
    const now = () => clock.ours + clock.skew;
    const w = await createWorld({ "Other/B": "Text." }, { version, pulled: false, now });
    const { editor } = w.fake;
    const addOthers = (count, fields = {}) => {
      for (let made = 0; made < count; made++) {
        editor.createDocument({ collectionId: w.ids.Other, title: `T${made}`, ...fields });
      }
    };
    const pull = () => w.pull({ now: () => clock.ours, ...options });
    const idleCalls = async () => {
      w.calls.length = 0;
      expect(itemsOf(await pull())).toEqual([]);
      return w.calls.length;
    };
    clock.ours += HOUR;
    await w.create("Home/A", "Old.");
    return { ...w, clock, addOthers, pull, idleCalls };
  }

  describe.each([
    ["everything", {}],
    ["one collection", { collections: ["Home"] }],
  ])("of %s", (_, scope) => {
    it.each([1, 30])("brings an edit behind %i documents dated 2099", async (count) => {
      const w = await scene(scope);
      w.addOthers(count, { updatedAt: FUTURE });
      w.clock.ours += HOUR;
      await w.pull();
      await w.setText("Home/A", "Edited.");
      w.addOthers(20);
      await w.pull();
      expect(w.read("Home/A.md")).toContain("Edited.");
      expect(await w.idleCalls()).toBe(3);
    });

    it("brings an edit made within ten seconds of its collection's creation", async () => {
      const w = await scene(scope);
      w.addOthers(1, { updatedAt: FUTURE });
      await w.pull();
      w.clock.ours += 2000;
      await w.setText("Home/A", "Edited.");
      w.addOthers(20);
      await w.pull();
      expect(w.read("Home/A.md")).toContain("Edited.");
      w.clock.ours += HOUR;
      await w.pull();
      expect(await w.idleCalls()).toBe(3);
    });
  });

  it("brings an edit made while Outline's clock was set back", async () => {
    const w = await scene();
    w.addOthers(25);
    w.clock.ours += 60_000;
    await w.pull();
    w.fake.editor.settle();
    w.clock.skew -= HOUR / 2;
    await w.setText("Home/A", "Edited.");
    w.clock.ours += HOUR;
    await w.pull();
    expect(w.read("Home/A.md")).toContain("Edited.");
  });

  it("brings an edit that a stored date had already passed over", async () => {
    for (const cursor of [FUTURE, "2026-06-01T03:00:00.000Z"]) {
      const w = await scene();
      w.clock.ours += HOUR;
      await w.pull();
      await w.setText("Home/A", "Edited.");
      w.addOthers(25);
      w.clock.ours += 2 * HOUR;
      w.write(STATE, JSON.stringify({ ...JSON.parse(w.read(STATE)), cursor }));
      await w.pull();
      expect(w.read("Home/A.md")).toContain("Edited.");
      expect(await w.idleCalls()).toBe(3);
    }
  });
});
