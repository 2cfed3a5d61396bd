import { describe, expect, it } from "vitest";
import { createPhoneWorld, documentsOf, expectEverywhere, notesOf, PLAN, WIKI } from "./world.js";

const [UNTITLED, IDEA] = ["Team/Untitled.md", "Team/Idea.md"];
const TEXT = "Sell hats by the sea.";

/** The phone has sent a note, and has not fetched what the job then wrote into it. */
async function withSent(kind, options) {
  const documents = kind === "new" ? WIKI : { ...WIKI, "Team/Untitled": "Sell." };
  const w = await createPhoneWorld(documents, options);
  if (kind === "new") w.phone.write(UNTITLED, `${TEXT}\n`);
  else w.phone.replace(UNTITLED, "Sell.", TEXT);
  await w.round();
  const { id } = w.note(UNTITLED).sync;
  expect(await w.text(id)).toContain(TEXT);
  return { ...w, id };
}

describe.each(["new", "edited"])("a note that is %s and synced", (kind) => {
  it("and then renamed stays one document", async () => {
    const w = await withSent(kind);
    w.phone.rename(UNTITLED, IDEA);
    await expectEverywhere(w, { ...WIKI, "Team/Idea": TEXT });
    expect((await w.layout())["Team/Idea"]).toBe(w.id);
  });

  it("and then deleted stays deleted", async () => {
    const w = await withSent(kind, { allowDeletions: true });
    w.phone.remove(UNTITLED);
    await expectEverywhere(w, WIKI);
  });

  it("and then deleted stays only in Outline, if deletions are off", async () => {
    const w = await withSent(kind);
    w.phone.remove(UNTITLED);
    await w.round();
    w.outwaitRenames();
    await w.job();
    expect(await w.phone.sync()).toEqual([]);
    expect([notesOf(w), notesOf(w.phone)]).toEqual([WIKI, WIKI]);
    expect(await documentsOf(w)).toEqual({ ...WIKI, "Team/Untitled": TEXT });
  });

  it("and then renamed leaves its name to a new note", async () => {
    const w = await withSent(kind);
    w.phone.rename(UNTITLED, IDEA);
    w.phone.write(UNTITLED, "Call Robin tomorrow.\n");
    await expectEverywhere(w, {
      ...WIKI,
      "Team/Idea": TEXT,
      "Team/Untitled": "Call Robin tomorrow.",
    });
    expect((await w.layout())["Team/Idea"]).toBe(w.id);
  });
});

it("a rename while a colleague edits leaves one document with both edits", async () => {
  const w = await createPhoneWorld();
  w.phone.replace(PLAN, "One.", "One, renamed.");
  w.phone.rename(PLAN, "Team/Roadmap.md");
  await w.edit("Team/Plan", "Three.", "Three, later.");
  await w.job();
  await expectEverywhere(w, { "Team/Roadmap": "One, renamed.\n\nTwo.\n\nThree, later." });
  expect(await w.layout()).toEqual({ "Team/Roadmap": w.ids["Team/Plan"] });
});

describe("a copy becomes a document of its own, and the original keeps every word", () => {
  it.each([
    ["alone", "Three."],
    ["while a colleague edits the original", "Three, later."],
  ])("%s", async (_, last) => {
    const w = await createPhoneWorld();
    w.phone.write("Team/Plan 1.md", w.phone.read(PLAN).replace("Two.\n\nThree.", "A copy."));
    if (last !== "Three.") await w.edit("Team/Plan", "Three.", last);
    await w.job();
    await expectEverywhere(w, {
      "Team/Plan": `One.\n\nTwo.\n\n${last}`,
      "Team/Plan 1": "One.\n\nA copy.",
    });
    expect((await w.layout())["Team/Plan"]).toBe(w.ids["Team/Plan"]);
  });
});

it("a copy is fetched once, and loses its original's id", async () => {
  const w = await createPhoneWorld();
  w.phone.write("Team/Plan 1.md", w.phone.read(PLAN));
  await w.round();
  expect(await w.phone.sync()).toContain("download Team/Plan 1.md");
  expect(w.phone.read("Team/Plan 1.md")).not.toContain(w.ids["Team/Plan"]);
  w.outwaitRenames();
  expect(await w.round()).toContain("created Team/Plan 1.md");
  expect(await w.phone.sync()).not.toContain("download Team/Plan 1.md");
});

it("a new note does not overwrite a deleted one's document, which has since got its title", async () => {
  const w = await createPhoneWorld();
  w.phone.remove(PLAN);
  w.phone.write(IDEA, `${TEXT}\n`);
  await w.outline.documents.update({ id: w.ids["Team/Plan"], title: "Idea" }, "text");
  await w.round();
  await w.round();
  expect((await w.text(w.ids["Team/Plan"])).trim()).toBe(WIKI["Team/Plan"]);
  expect(Object.values(await documentsOf(w))).toContain(TEXT);
});

it("a note that gets back the name that it had before Outline renamed it is not deleted", async () => {
  const w = await createPhoneWorld(WIKI, { allowDeletions: true });
  const { id } = w.note(PLAN).sync;
  w.rename(PLAN, "Team/Zebra.md");
  await w.phone.sync();
  w.phone.rename("Team/Zebra.md", PLAN);
  await expectEverywhere(w, WIKI);
  expect(w.note(PLAN).sync.id).toBe(id);
});

it("a phone that leaves out underscores does not delete a folder's `_folder.md`", async () => {
  const w = await createPhoneWorld(WIKI, { syncsUnderscores: false });
  w.write("Team/Box/_folder.md", "About the box.\n");
  w.write("Team/Box/Item.md", "In the box.\n");
  await w.phone.sync();
  w.phone.rename("Team/Box/Item.md", "Team/Item.md");
  await w.phone.sync();
  expect(w.list().filter((file) => file.startsWith("Team/Box/"))).toEqual(["Team/Box/_folder.md"]);
});
