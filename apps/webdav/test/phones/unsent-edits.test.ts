import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { createPhoneWorld, expectEverywhere, PLAN, WIKI } from "./world.js";

describe("an edit that the phone has yet to send", () => {
  it.each([
    ["a colleague's later edit", {}],
    ["a colleague's later edit, with Depth: 1", { isDeep: false }],
  ])("survives %s", async (_, options) => {
    const w = await createPhoneWorld(WIKI, options);
    w.phone.replace(PLAN, "One.", "One, offline.");
    await w.edit("Team/Plan", "Three.", "Three, later.");
    await w.job();
    await expectEverywhere(w, { "Team/Plan": "One, offline.\n\nTwo.\n\nThree, later." });
  });

  it("survives an earlier edit that looks later, since the phone is 5 minutes slow", async () => {
    const w = await createPhoneWorld(WIKI, { lag: 5 * 60_000 });
    await w.edit("Team/Plan", "Three.", "Three, earlier.");
    await w.job();
    w.phone.replace(PLAN, "One.", "One, slow.");
    await expectEverywhere(w, { "Team/Plan": "One, slow.\n\nTwo.\n\nThree, earlier." });
  });

  it("survives the writing of outline_id into a new note", async () => {
    const w = await createPhoneWorld();
    w.phone.write("Team/Idea.md", "A start.\n");
    await w.phone.sync();
    w.phone.write("Team/Idea.md", "A start.\n\nStill typing.\n");
    await w.job();
    const { id } = w.note("Team/Idea.md").sync;
    await expectEverywhere(w, { ...WIKI, "Team/Idea": "A start.\n\nStill typing." });
    expect((await w.layout())["Team/Idea"]).toBe(id);
  });

  it("survives the renaming of a document that the note links to", async () => {
    const w = await createPhoneWorld({ ...WIKI, "Team/Budget": "Sums." });
    w.phone.replace(PLAN, "Three.", "See [[Budget]].");
    await w.round();
    await w.phone.sync();
    w.phone.replace(PLAN, "One.", "One, offline.");
    await w.setTitle("Team/Budget", "Costs");
    await w.job();
    expect(w.read(PLAN)).toContain("[[Costs]]");

    const { urlId } = await w.document("Team/Budget");
    const link = `(${urlId}|${w.ids["Team/Budget"]})`;
    await expectEverywhere(
      w,
      { "Team/Plan": "One, offline.\n\nTwo.\n\nSee [[Costs]].", "Team/Costs": "Sums." },
      {
        "Team/Plan": expect.stringMatching(`^One, offline.\n\nTwo.\n\nSee .*${link}\\).$`),
        "Team/Costs": "Sums.",
      },
    );
  });
});

describe("a word that is typed, synced and removed", () => {
  it.each([
    ["a job runs in between", (w) => w.round()],
    ["no job runs in between", (w) => w.phone.sync()],
  ])("stays away if %s", async (_, sync) => {
    const w = await createPhoneWorld();
    w.phone.replace(PLAN, "Two.", "Two, perhaps.");
    await sync(w);
    expect(w.read(PLAN)).toContain("perhaps");
    w.phone.replace(PLAN, "Two, perhaps.", "Two.");
    await expectEverywhere(w, WIKI);
  });
});

const BOTH = { "Team/Plan": "One, offline.\n\nTwo.\n\nThree, later." };

/** A phone that has the files, an hour old, with their true times. It has an unsent edit. */
async function beforeUpgrade(documents = WIKI, padding = 12) {
  const w = await createPhoneWorld(documents, { base: "", padding, syncsUnderscores: false });
  const then = new Date(Date.now() - 3_600_000);
  for (const file of w.phone.list()) fs.utimesSync(w.at(file), then, then);
  await w.phone.sync({ isLimited: false });
  w.phone.replace(PLAN, "One.", "One, offline.");
  return w;
}

async function pullLaterEdit(w) {
  await w.edit("Team/Plan", "Three.", "Three, later.");
  await w.job();
}

describe("a phone that synced before the upgrade", () => {
  it("sends its edit, and fetches nothing again", async () => {
    const w = await beforeUpgrade();
    await w.upgrade();
    expect(await w.phone.sync()).toEqual([`upload ${PLAN}`]);
    await expectEverywhere(w, { "Team/Plan": "One, offline.\n\nTwo.\n\nThree." });
  });

  it("keeps its edit against a later one that was pulled before the upgrade", async () => {
    const w = await beforeUpgrade();
    await pullLaterEdit(w);
    await w.upgrade();
    await expectEverywhere(w, BOTH);
  });

  it("keeps its edit against such a later one in a wiki of three notes", async () => {
    const others = { "Team/A": "First.", "Team/B": "Second." };
    const w = await beforeUpgrade({ ...WIKI, ...others }, 0);
    await pullLaterEdit(w);
    await w.upgrade();
    await expectEverywhere(w, { ...BOTH, ...others });
  });

  it("keeps its edit against a later one that is pulled after the upgrade", async () => {
    const w = await beforeUpgrade();
    await w.upgrade();
    await pullLaterEdit(w);
    await expectEverywhere(w, BOTH);
  });
});

it("a new note that has grown on the phone since before the upgrade is no conflict", async () => {
  const w = await createPhoneWorld(WIKI, { base: "" });
  w.phone.write("Team/Idea.md", "A first thought.\n");
  await w.round();
  w.phone.write("Team/Idea.md", "A first thought.\n\nAnd a second.\n");
  await w.upgrade();
  await expectEverywhere(w, { ...WIKI, "Team/Idea": "A first thought.\n\nAnd a second." });
});

it("a phone with a new address loses neither its own words nor a colleague's", async () => {
  const w = await createPhoneWorld();
  w.phone.replace(PLAN, "One.", "One. Sent.");
  await w.round();
  await w.edit("Team/Plan", "Three.", "Three, later.");
  await w.job();
  w.phone.moveTo({ address: "100.64.0.77" });
  w.phone.replace(PLAN, "Two.", "Two, unsent.");
  await expectEverywhere(w, { "Team/Plan": "One. Sent.\n\nTwo, unsent.\n\nThree, later." });
});
