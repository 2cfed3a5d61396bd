import { describe, expect, it } from "vitest";
import { refusal } from "../../../../packages/sync-engine/test/world.js";
import {
  createPhoneWorld,
  documentsOf,
  expectEverywhere,
  NOTICE,
  PLAN,
  removeMarkers,
  WIKI,
} from "./world.js";

const RESOLVED = { "Team/Plan": "One.\n\nMine.\n\nTheirs.\n\nThree." };

/** The phone has fetched a conflict in the plan. */
async function withConflict(options) {
  const w = await createPhoneWorld();
  w.phone.replace(PLAN, "Two.", "Mine.");
  await w.edit("Team/Plan", "Two.", "Theirs.");
  await w.round(options);
  await w.phone.sync();
  return w;
}

describe("the notice", () => {
  it("names a conflict to phones alone, and goes when that is resolved", async () => {
    const w = await withConflict();
    expect(w.phone.read(NOTICE)).toMatch(/## Conflicts.*\[\[Team\/Plan\.md]]/s);
    // Even where the notes at the vault's root are sent.
    await w.round({ sendsDuringConflicts: true, rootCollection: "Team" });
    expect(Object.keys(await w.layout())).toEqual(["Team/Plan"]);
    expect(w.has(NOTICE)).toBe(false);
    const href = `/${encodeURIComponent(NOTICE)}`;
    expect(await w.dav().hrefs("/vault/")).toContain(`/vault${href}`);
    expect(await w.dav().hrefs("/")).not.toContain(href);
    expect(await w.dav().status("GET", href)).toBe(404);

    removeMarkers(w.phone, PLAN);
    await expectEverywhere(w, RESOLVED);
  });

  it("names a note that Outline refuses, until it is sent", async () => {
    const w = await createPhoneWorld();
    w.hooks.before = async (method) => (method === "documents.create" ? refusal(400) : undefined);
    w.phone.write("Team/Idea.md", "Hats.\n");
    await w.round();
    await w.phone.sync();
    expect(w.phone.read(NOTICE)).toMatch(/## Not sent to Outline.*\[\[Team\/Idea\.md]]: .*400/s);
    w.hooks.before = async () => undefined;
    await expectEverywhere(w, { ...WIKI, "Team/Idea": "Hats." });
  });

  it("names the deletions that are held, until they are confirmed", async () => {
    const old = [..."ABCDEF"].map((title) => [`Team/${title}`, `About ${title}.`]);
    const w = await createPhoneWorld(
      { ...WIKI, ...Object.fromEntries(old) },
      { allowDeletions: true },
    );
    for (const [where] of old) w.phone.remove(`${where}.md`);
    await w.round();
    w.outwaitRenames();
    await w.job();
    await w.phone.sync();
    for (const [where] of old) expect(w.phone.read(NOTICE)).toContain(`[[${where}.md]]: `);
    expect(Object.keys(await w.layout())).toHaveLength(7);
    await w.job({ confirmDeletions: true });
    await expectEverywhere(w, WIKI);
  });

  it("names an edit that is held for the formatting it costs, until that is accepted", async () => {
    const w = await createPhoneWorld();
    const comment = { type: "comment", attrs: { id: "c1", userId: "u" } };
    const item = (text, marks) => ({
      type: "list_item",
      content: [{ type: "paragraph", content: [{ type: "text", text, marks }] }],
    });
    const content = [item("first", [comment]), item("second"), item("third")];
    await w.setTree("Team/Plan", { type: "doc", content: [{ type: "bullet_list", content }] });
    await w.job({ full: true });
    await w.phone.sync();
    w.phone.replace(PLAN, /[-*] second/.exec(w.phone.read(PLAN))[0], "1. mine");
    await w.round({ onFormatLoss: "hold" });
    await w.phone.sync();
    expect(w.phone.read(NOTICE)).toMatch(/## Not sent to Outline.*\[\[Team\/Plan\.md]]: /s);
    expect(await w.text("Team/Plan")).not.toContain("mine");

    await w.job({ onFormatLoss: "hold", acceptLosses: true });
    expect(await w.phone.sync()).toContain(`trash ${NOTICE}`);
    for (const text of [await w.text("Team/Plan"), w.read(PLAN), w.phone.read(PLAN)])
      expect(text).toContain("1. mine");
  });

  it.each([
    ["while it is shown", false],
    ["after the server has dropped it", true],
  ])("keeps what is typed into it %s, as a note of its own", async (_, isDropped) => {
    const w = await withConflict();
    removeMarkers(w.phone, PLAN);
    if (isDropped) await w.round();
    const typed = `${w.phone.read(NOTICE)}\nAsk Robin.`;
    w.phone.write(NOTICE, typed);
    for (let round = 0; round < 2; round++) await w.round();
    expect(await w.phone.sync()).toEqual([]);
    for (const side of [w, w.phone]) {
      expect(side.read("Outline sync problems (saved during sync).md")).toBe(typed);
      expect(side.has(NOTICE)).toBe(false);
    }
    expect(await documentsOf(w)).toEqual(RESOLVED);
  });
});

it.each([
  [true, { "Team/Idea": "Hats." }, "they are not sent"],
  [false, {}, "no note is sent"],
])("sendsDuringConflicts: %s", async (sendsDuringConflicts, sent, advice) => {
  const w = await withConflict({ sendsDuringConflicts });
  w.phone.write("Team/Idea.md", "Hats.\n");
  await w.round({ sendsDuringConflicts });
  await w.phone.sync();
  expect(await documentsOf(w)).toEqual({ "Team/Plan": "One.\n\nTheirs.\n\nThree.", ...sent });
  expect(w.phone.read(NOTICE)).toContain(advice);
  removeMarkers(w.phone, PLAN);
  await expectEverywhere(w, { ...RESOLVED, "Team/Idea": "Hats." });
});
