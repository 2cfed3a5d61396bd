import { chooseSide } from "@outline-sync/markdown";
import { describe, expect, it } from "vitest";
import {
  createPhoneWorld,
  documentsOf,
  expectEverywhere,
  NOTICE,
  PLAN,
  removeMarkers,
  settle,
  WIKI,
} from "./world.js";

const FIVE = { "Team/Plan": "One.\n\nTwo.\n\nThree.\n\nFour.\n\nFive." };

/** Each phone changes a paragraph of its own, and both sync with no job in between. */
async function uploadFromBoth(first, second) {
  first.replace(PLAN, "One.", "One, by Ann.");
  second.replace(PLAN, "Three.", "Three, by Bob.");
  for (const phone of [first, second]) expect(await phone.sync()).toContain(`upload ${PLAN}`);
}

describe("two phones that upload different paragraphs of one note", () => {
  it("keep both between jobs", async () => {
    const w = await createPhoneWorld();
    await uploadFromBoth(w.phone, await w.addPhone());
    await expectEverywhere(w, { "Team/Plan": "One, by Ann.\n\nTwo.\n\nThree, by Bob." });
  });

  it("keep both while a conflict waits in another note", async () => {
    const w = await createPhoneWorld({ ...WIKI, "Team/Date": "Monday." });
    const second = await w.addPhone();
    w.phone.replace("Team/Date.md", "Monday", "Tuesday");
    await w.edit("Team/Date", "Monday", "Friday");
    await w.round();
    await uploadFromBoth(w.phone, second);
    expect((await w.job()).conflicts).toEqual(["Team/Date.md"]);
    removeMarkers(w.phone, "Team/Date.md");
    await expectEverywhere(w, {
      "Team/Plan": "One, by Ann.\n\nTwo.\n\nThree, by Bob.",
      "Team/Date": "Tuesday.\n\nFriday.",
    });
  });

  it.each([
    ["have", true],
    ["have not", false],
  ])("keep both while a conflict that they %s fetched waits in it", async (_, isFetched) => {
    const w = await createPhoneWorld(FIVE);
    const second = await w.addPhone();
    w.phone.replace(PLAN, "Five.", "Mine.");
    await w.edit("Team/Plan", "Five.", "Theirs.");
    await w.round();
    if (isFetched) await w.round();
    await uploadFromBoth(w.phone, second);
    expect((await w.job()).conflicts).toEqual([PLAN]);
    await w.phone.sync();
    removeMarkers(w.phone, PLAN);
    await expectEverywhere(w, {
      "Team/Plan": "One, by Ann.\n\nTwo.\n\nThree, by Bob.\n\nFour.\n\nMine.\n\nTheirs.",
    });
  });
});

it("two phones that settle one conflict for different sides get a conflict again", async () => {
  const w = await createPhoneWorld();
  const second = await w.addPhone();
  w.phone.replace(PLAN, "Two.", "Leave on Monday.");
  await w.edit("Team/Plan", "Two.", "Leave on Friday.");
  await w.round();
  await w.round();
  w.phone.write(PLAN, chooseSide(w.phone.read(PLAN), "local"));
  second.write(PLAN, chooseSide(second.read(PLAN), "remote"));
  await w.round();
  await w.phone.sync();
  removeMarkers(w.phone, PLAN);
  await expectEverywhere(w, {
    "Team/Plan": "One.\n\nLeave on Friday.\n\nLeave on Monday.\n\nThree.",
  });
});

describe("the same new title on both sides", () => {
  const DAILY = "Team/2026-03-02";

  it("is a conflict that shows both texts, if the document was pulled first", async () => {
    const w = await createPhoneWorld();
    w.phone.write(`${DAILY}.md`, "From the phone.\n");
    const id = await w.create(DAILY, "From Outline.");
    await w.job();
    await w.round();
    await w.phone.sync();
    expect(w.phone.read(NOTICE)).toContain(`[[${DAILY}.md]]`);
    expect((await documentsOf(w))[DAILY]).toBe("From Outline.");
    removeMarkers(w.phone, `${DAILY}.md`);
    await expectEverywhere(w, { ...WIKI, [DAILY]: "From the phone.\n\nFrom Outline." });
    expect((await w.layout())[DAILY]).toBe(id);
  });

  it("is a conflict that shows both texts, if the note was uploaded first", async () => {
    const w = await createPhoneWorld();
    w.phone.write(`${DAILY}.md`, "From the phone.\n");
    await w.create(DAILY, "From Outline.");
    await w.round();
    await w.phone.sync();
    removeMarkers(w.phone, `${DAILY}.md`);
    await expectEverywhere(w, { ...WIKI, [DAILY]: "From the phone.\n\nFrom Outline." });
  });
});

it.each([
  ["before", false],
  ["after", true],
])("removing the markers sends an edit uploaded %s a deletion was pulled", async (_, isPulled) => {
  const w = await createPhoneWorld({ ...WIKI, "Team/Other": "Other." });
  w.phone.replace(PLAN, "One.", "One, still wanted.");
  await w.outline.documents.delete(w.ids["Team/Plan"]);
  if (isPulled) await w.job();
  await w.round();
  expect((await w.status()).state).toBe("conflicts");
  await w.phone.sync();
  removeMarkers(w.phone, PLAN);
  w.phone.replace("Team/Other.md", "Other.", "Not blocked.");
  await expectEverywhere(w, {
    "Team/Plan": "One, still wanted.\n\nTwo.\n\nThree.",
    "Team/Other": "Not blocked.",
  });
});

it("accepting a deletion keeps what was typed below its conflict", async () => {
  const w = await createPhoneWorld({ ...WIKI, "Team/Other": "Other." });
  w.phone.replace(PLAN, "One.", "One more.");
  await w.outline.documents.delete(w.ids["Team/Plan"]);
  await w.round();
  await w.phone.sync();
  w.phone.write(PLAN, `${w.phone.read(PLAN)}\nA new thought.\n`);
  await w.phone.sync();
  await w.resolve(PLAN, "remote");
  await expectEverywhere(w, { "Team/Plan": "A new thought.", "Team/Other": "Other." });
});

it("an attachment that changes on both sides is kept twice", async () => {
  const [picture, aside] = ["Team/chart.png", "Team/chart (saved during sync).png"];
  const [mine, theirs] = ["\0\x01 phone", "\0\x02 desktop"];
  const w = await createPhoneWorld();
  w.phone.write(picture, "\0 first");
  w.phone.replace(PLAN, "Three.", "![[chart.png]]");
  await settle(w);
  w.phone.write(picture, mine);
  w.write(picture, theirs);
  await w.job();
  await settle(w);
  for (const side of [w, w.phone])
    expect([side.read(picture), side.read(aside)]).toEqual([mine, theirs]);
  const uploads = await w.uploads();
  expect(uploads.map(({ bytes }) => String(Buffer.from(bytes)))).toEqual([
    "\0 first",
    theirs,
    mine,
  ]);
  expect(await w.text("Team/Plan")).toContain(uploads[2].id);
});
