import { describe, expect, it } from "vitest";
import { createWorld, expectSettled, itemsOf } from "./world.js";

const DOC = "Team/Steps.md";
const HOLD = { onFormatLoss: "hold" };

const item = (text, comment) => ({
  type: "list_item",
  content: [
    {
      type: "paragraph",
      content: [
        {
          type: "text",
          text,
          ...(comment && { marks: [{ type: "comment", attrs: { id: comment, userId: "u" } }] }),
        },
      ],
    },
  ],
});
const listOf = (...items) => ({ type: "doc", content: [{ type: "bullet_list", content: items }] });

/** The note removes the middle item of a list whose first item has a comment. */
async function withCostlyEdit() {
  const w = await createWorld({ "Team/Steps": "", "Team/Other": "Other." }, { pulled: false });
  const plant = (...items) => w.setTree("Team/Steps", listOf(...items));
  await plant(item("first", "c1"), item("second"), item("third"));
  await w.pull();
  w.replace(DOC, /[-*] second\n/.exec(w.read(DOC))[0], "1. mine\n");
  w.calls.length = 0;
  return { ...w, plant };
}

describe("an edit that costs formatting", () => {
  it("is sent with a warning by default", async () => {
    const w = await withCostlyEdit();
    const report = await w.push();
    expect(itemsOf(report)).toEqual([`push updated ${DOC}`]);
    expect(report.warnings).toMatchObject([{ path: DOC, kind: "format-loss" }]);
  });

  it("is held while the other notes go, in the dry run too", async () => {
    const w = await withCostlyEdit();
    w.replace("Team/Other.md", "Other", "Another");
    const before = await w.tree("Team/Steps");
    const [preview, report] = [await w.push({ ...HOLD, dryRun: true }), await w.push(HOLD)];
    expect(report.items).toMatchObject([
      { path: "Team/Other.md", status: "updated" },
      { path: DOC, status: "skipped", waitsFor: "consent" },
    ]);
    expect(preview).toMatchObject({ items: report.items, warnings: report.warnings });
    expect(await w.tree("Team/Steps")).toEqual(before);

    const losses = report.warnings.map(({ message }) => message);
    expect(losses).toHaveLength(1);
    expect(await w.status(HOLD)).toMatchObject({
      state: "dirty",
      changes: [{ path: DOC, losses }],
    });
    expect((await w.status()).changes[0].losses).toBeUndefined();
    const commit = w.git("rev-parse", "HEAD");
    await w.push(HOLD);
    expect(w.git("rev-parse", "HEAD")).toBe(commit);

    expect(itemsOf(await w.push({ ...HOLD, acceptLosses: true }))).toEqual([`push updated ${DOC}`]);
    expect(await w.text("Team/Steps")).toContain("mine");
    await expectSettled(w, HOLD);
  });

  it("needs a new answer when it has come to cost more", async () => {
    const w = await withCostlyEdit();
    const shown = async (more) =>
      (await w.push({ ...HOLD, ...more })).warnings.map(({ message }) => message);
    const first = await shown();
    await w.plant(item("first", "c1"), item("second"), item("third", "c2"));
    const second = await shown({ acceptLosses: first });
    expect(w.writes()).toEqual([]);
    await shown({ acceptLosses: second });
    expect(await w.text("Team/Steps")).toContain("mine");
  });

  it("goes by itself once there is nothing left to lose", async () => {
    const w = await withCostlyEdit();
    await w.push(HOLD);
    await w.plant(item("first"), item("second"), item("third"));
    expect(itemsOf(await w.sync(HOLD))).toContain(`push updated ${DOC}`);
    await expectSettled(w, HOLD);
  });
});
