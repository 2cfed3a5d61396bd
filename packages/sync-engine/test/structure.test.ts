import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { createWorld, itemsOf, refusal } from "./world.js";

const WIKI = {
  "Handbook/Travel": "Book early.",
  "Handbook/Travel/Trains": "Take the night train.",
  "Handbook/Pay": "Monthly, by transfer.",
  "Projects/Plan": "Ship it.",
};
const [TRAVEL, TRAINS, PAY, PLAN] = Object.keys(WIKI);

async function expectSettled(w) {
  expect((await w.status()).changes).toEqual([]);
  expect((await w.sync()).summary).toBe("0 changes");
  expect(w.git("status", "--porcelain")).toBe("");
}

describe("renames and moves in the vault keep every id", () => {
  const swap = (w, a, b) => {
    w.rename(a, "swap");
    w.rename(b, a);
    w.rename("swap", b);
  };
  it.each([
    ["a note", (w) => w.rename(`${PAY}.md`, "Handbook/Salary.md"), { "Handbook/Salary": PAY }],
    ["case alone", (w) => w.rename(`${PAY}.md`, "Handbook/PAY.md"), { "Handbook/PAY": PAY }],
    [
      "to another collection",
      (w) => w.rename(`${PAY}.md`, "Projects/Plan/Pay.md"),
      { "Projects/Plan/Pay": PAY },
    ],
    ["a swap", (w) => swap(w, `${PAY}.md`, `${PLAN}.md`), { [PAY]: PLAN, [PLAN]: PAY }],
    [
      "a parent and its child",
      (w) => swap(w, `${TRAVEL}.md`, `${TRAINS}.md`),
      { [TRAVEL]: TRAINS, [TRAINS]: TRAVEL },
    ],
    [
      "a note without its folder",
      (w) => w.rename(`${TRAVEL}.md`, "Handbook/Trips.md"),
      { "Handbook/Trips": TRAVEL, "Handbook/Trips/Trains": TRAINS },
    ],
    [
      "a note that lost its frontmatter",
      (w) => {
        w.remove(`${PAY}.md`);
        w.write("Handbook/Salary.md", "Monthly, by transfer.\n");
      },
      { "Handbook/Salary": PAY },
    ],
    [
      "a collection",
      (w) => w.rename("Handbook", "Manual"),
      { "Manual/Pay": PAY, "Manual/Travel/Trains": TRAINS },
    ],
    [
      "two collections' names",
      (w) => swap(w, "Handbook", "Projects"),
      { "Projects/Pay": PAY, "Handbook/Plan": PLAN },
    ],
  ])("%s", async (_, change, expected) => {
    const w = await createWorld(WIKI);
    change(w);
    expect((await w.push({ allowDeletions: true })).counts.errors).toBe(0);
    const layout = await w.layout();
    expect(Object.keys(layout)).toHaveLength(4);
    for (const [where, was] of Object.entries(expected)) {
      expect(layout[where], where).toBe(w.ids[was]);
      expect(w.note(`${where}.md`).sync.id).toBe(w.ids[was]);
    }
    expect(w.writes()).not.toContain("collections.create");
    await expectSettled(w);
  });

  it("with an edit", async () => {
    const w = await createWorld(WIKI);
    w.rename(`${PAY}.md`, "Projects/Salary.md");
    w.replace("Projects/Salary.md", "Monthly, by transfer.", "All new.");
    expect((await w.status()).changes).toEqual([
      {
        path: "Projects/Salary.md",
        status: "renamed",
        action: "move",
        from: `${PAY}.md`,
        to: "Projects/Salary.md",
      },
    ]);
    await w.push();
    expect(await w.document(PAY)).toMatchObject({
      title: "Salary",
      text: "All new.",
      collectionId: w.ids.Projects,
    });
    expect(w.note("Projects/Salary.md").sync.collectionId).toBe(w.ids.Projects);
  });

  it("a folder whose parent note is empty", async () => {
    const w = await createWorld({ "Handbook/2025": "", "Handbook/2025/May": "Sun." });
    w.rename("Handbook/2025", "Handbook/2026");
    await w.push();
    expect(await w.layout()).toEqual({
      "Handbook/2026": w.ids["Handbook/2025"],
      "Handbook/2026/May": w.ids["Handbook/2025/May"],
    });
    await expectSettled(w);
  });

  it("but moving the only note out of a collection does not rename that", async () => {
    const w = await createWorld(WIKI);
    w.rename(`${PLAN}.md`, "Archive/Plan.md");
    await w.push();
    expect((await w.outline.collections.list()).map(({ name }) => name).sort()).toEqual([
      "Archive",
      "Handbook",
      "Projects",
    ]);
  });

  it("and a copy is a new document", async () => {
    const w = await createWorld(WIKI);
    w.write("Handbook/Pay 1.md", w.read(`${PAY}.md`));
    expect(itemsOf(await w.push())).toEqual(["push created Handbook/Pay 1.md"]);
    expect(w.note("Handbook/Pay 1.md").sync.id).not.toBe(w.ids[PAY]);
    expect(w.note(`${PAY}.md`).sync.id).toBe(w.ids[PAY]);
    await expectSettled(w);
  });
});

describe("renames and moves in Outline", () => {
  it("move the notes, with local edits and local files", async () => {
    const w = await createWorld(WIKI);
    w.replace(`${TRAVEL}.md`, "early", "late");
    w.write(`${TRAVEL}/Buses.md`, "New.\n");
    w.write(`${TRAVEL}/map.png`, "png");
    const time = fs.statSync(w.at(`${TRAINS}.md`)).mtimeMs;
    await w.setTitle(TRAVEL, "Trips");
    await w.outline.collections.update(w.ids.Handbook, { name: "Manual" });
    expect((await w.pull()).conflicts).toEqual([]);
    expect(w.list()).toEqual(
      ["Pay.md", "Trips.md", "Trips/Buses.md", "Trips/Trains.md", "Trips/map.png"]
        .map((file) => `Manual/${file}`)
        .concat(`${PLAN}.md`),
    );
    expect(w.has("Handbook")).toBe(false);
    expect(w.note("Manual/Trips.md").body).toBe("Book late.\n");
    expect(fs.statSync(w.at("Manual/Trips/Trains.md")).mtimeMs).toBe(time);
  });

  it("swap two names, or change case alone", async () => {
    const w = await createWorld(WIKI);
    await w.setTitle(PAY, "Travel");
    await w.setTitle(TRAVEL, "Pay");
    await w.setTitle(PLAN, "PLAN");
    await w.pull();
    expect(w.list()).toEqual([
      "Handbook/Pay.md",
      "Handbook/Pay/Trains.md",
      "Handbook/Travel.md",
      "Projects/PLAN.md",
    ]);
    expect(w.note("Handbook/Pay.md").body).toBe("Book early.\n");
    await expectSettled(w);
  });

  it("win over a local rename, which a warning names", async () => {
    const w = await createWorld(WIKI);
    w.rename(`${PAY}.md`, "Handbook/Mine.md");
    await w.setTitle(PAY, "Theirs");
    expect((await w.push()).warnings).toMatchObject([
      { path: "Handbook/Theirs.md", message: expect.stringMatching(/"Mine"/) },
    ]);
    expect((await w.document(PAY)).title).toBe("Theirs");
  });

  it("make no loop with a local move", async () => {
    const w = await createWorld(WIKI);
    w.rename(`${PAY}.md`, `${PLAN}/Pay.md`);
    await w.outline.documents.move({
      id: w.ids[PLAN],
      collectionId: w.ids.Handbook,
      parentDocumentId: w.ids[PAY],
    });
    await w.sync();
    expect((await w.layout())[`${PAY}/Plan`]).toBe(w.ids[PLAN]);
    await expectSettled(w);
  });
});

describe("a note deleted in the vault", () => {
  it("is skipped by default", async () => {
    const w = await createWorld(WIKI);
    w.remove(`${PAY}.md`);
    expect((await w.status()).changes).toMatchObject([
      { status: "deleted", action: "skip", reason: expect.stringMatching(/off/) },
    ]);
    expect(itemsOf(await w.sync())).toEqual([`push skipped ${PAY}.md`]);
    expect(w.writes()).toEqual([]);
  });

  it("goes to the trash when allowed, but never with surviving children", async () => {
    const w = await createWorld(WIKI);
    w.remove(`${PAY}.md`);
    w.remove(`${TRAVEL}.md`);
    await w.push({ allowDeletions: true });
    expect((await w.document(PAY)).deletedAt).not.toBeNull();
    expect(Object.keys(await w.layout()).sort()).toEqual([TRAVEL, TRAINS, PLAN]);
  });

  it("spares a child that appears during the push", async () => {
    const w = await createWorld(WIKI);
    w.remove(`${PAY}.md`);
    w.hooks.before = async (method) => {
      if (method === "documents.info" && !w.ids[`${PAY}/New`])
        await w.create(`${PAY}/New`, "Fresh.");
    };
    await w.push({ allowDeletions: true });
    expect(await w.layout()).toHaveProperty([`${PAY}/New`]);
  });

  it("is taken out of the trash if it was edited at the last moment", async () => {
    const w = await createWorld(WIKI);
    w.remove(`${PAY}.md`);
    w.hooks.before = async (method) => {
      if (method === "documents.delete") await w.setText(PAY, "Weekly.");
    };
    await w.push({ allowDeletions: true });
    await w.pull();
    expect(w.note(`${PAY}.md`).body).toBe("Weekly.\n");
  });

  it("comes back if it was edited in Outline", async () => {
    const w = await createWorld(WIKI);
    w.remove(`${PAY}.md`);
    await w.setText(PAY, "Weekly.");
    await w.push({ allowDeletions: true });
    expect(w.note(`${PAY}.md`).body).toBe("Weekly.\n");
    expect((await w.document(PAY)).deletedAt).toBeNull();
  });

  it("waits for confirmation above five and a fifth", async () => {
    const w = await createWorld(
      Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`Big/N${n}`, `Text ${n}.`])),
    );
    for (let n = 0; n < 6; n++) w.remove(`Big/N${n}.md`);
    expect((await w.push({ allowDeletions: true })).unconfirmedDeletions).toHaveLength(6);
    expect(w.writes()).toEqual([]);
    expect((await w.push({ allowDeletions: true, confirmDeletions: true })).summary).toBe(
      "6 deleted",
    );
  });

  it("is not replaced by another note from the same template", async () => {
    const template = "## Attendees\n\n## Agenda\n\n## Decisions\n\n";
    const w = await createWorld({ "Meetings/May": `${template}Hire.` });
    w.remove("Meetings/May.md");
    w.write("Meetings/June.md", `${template}Wait.\n`);
    await w.push();
    expect(await w.text("Meetings/May")).toContain("Hire.");
  });
});

describe("a document that leaves Outline", () => {
  it.each(["delete", "archive"])("by %s takes its unedited note along", async (way) => {
    const w = await createWorld(WIKI);
    await w.outline.documents[way](w.ids[TRAVEL]);
    expect((await w.pull()).summary).toBe("2 deleted");
    expect(w.list()).toEqual([`${PAY}.md`, `${PLAN}.md`]);
  });

  it.each(["local", "remote"])("is a conflict if its note was edited; accept %s", async (side) => {
    const w = await createWorld(WIKI);
    w.replace(`${PAY}.md`, "Monthly", "Daily");
    await w.outline.documents.delete(w.ids[PAY]);
    expect((await w.sync()).conflicts).toEqual([`${PAY}.md`]);
    expect(w.git("status", "--porcelain")).toBe(`UD ${PAY}.md`);
    await w.resolve(`${PAY}.md`, side);
    await w.sync();
    const id = (await w.layout())[PAY];
    expect(id && (await w.text(id))).toBe(side === "local" ? "Daily, by transfer." : undefined);
    await expectSettled(w);
  });

  it("with its collection takes the notes along", async () => {
    const w = await createWorld(WIKI);
    await w.outline.collections.delete(w.ids.Projects);
    await expect
      .poll(async () => (await w.document(PLAN)).deletedAt, { timeout: 10_000 })
      .not.toBeNull();
    expect((await w.pull()).summary).toBe("1 deleted");
  });

  it.each([
    [
      "an empty listing",
      {},
      (method) => (method.endsWith(".list") ? Response.json({ ok: true, data: [] }) : undefined),
    ],
    [
      "empty hierarchies",
      { full: true },
      (method) =>
        method === "collections.documents" ? Response.json({ ok: true, data: [] }) : undefined,
    ],
    ["a narrowed scope", { collections: ["Projects"] }, () => undefined],
    [
      "a lost permission",
      { full: true },
      (method) => (/collections.documents|documents.info/.test(method) ? refusal(403) : undefined),
    ],
  ])("only seemingly, by %s, deletes nothing", async (_, options, answer) => {
    const w = await createWorld(WIKI);
    w.replace(`${PAY}.md`, "Monthly", "Daily");
    await w.setText(TRAVEL, "Book now.");
    w.hooks.before = async (method) => answer(method);
    expect((await w.sync({ ...options, allowDeletions: true })).warnings).not.toEqual([]);
    expect(w.list()).toHaveLength(4);
    expect(w.writes()).toEqual([]);
    w.hooks.before = async () => undefined;
    await w.sync();
    expect(await w.text(PAY)).toBe("Daily, by transfer.");
    expect(w.note(`${TRAVEL}.md`).body).toBe("Book now.\n");
    await expectSettled(w);
  });
});

it("a renamed note and its copy both keep their words, whichever a job takes for the document", async () => {
  const w = await createWorld({ "Team/Plan": "One.\n\nTwo.\n\nThree.\n\nFour." });
  const text = w.read("Team/Plan.md");
  w.rename("Team/Plan.md", "Team/Goals.md");
  w.write("Team/Other.md", text.replace("One.", "Copied."));
  w.replace("Team/Goals.md", "Two.", "Two, and a good many more words than it had.");
  await w.pull();
  w.replace("Team/Goals.md", "Two, and a good many more words than it had.", "Two.");
  await w.sync();
  expect(await w.text((await w.layout())["Team/Goals"])).toContain("One.");
  expect(await w.text((await w.layout())["Team/Other"])).toContain("Copied.");
});
