import { Vault } from "@outline-sync/vault";
import { describe, expect, it } from "vitest";
import { createWorld, itemsOf, refusal, versionsOf } from "./world.js";

const DOC = "Handbook/Travel";
const NOTE = `${DOC}.md`;
const TEXT = "Book early.\n\nWork from home.";
const WIKI = { [DOC]: TEXT, "Handbook/Pay": "Monthly." };
const DELETING = { allowDeletions: true, confirmDeletions: true };

/** Runs a job, and kills it before the first write to disk for which `isDue` holds. */
async function killed(w, job, isDue, options = {}) {
  let isDead = false;
  const beforeChange = (file) => {
    isDead ||= isDue(file);
    if (isDead) throw new Error("killed");
  };
  await w[job]({ ...options, vault: new Vault(w.root, { beforeChange }) }).catch((error) => {
    if (!isDead) throw error;
  });
  return isDead;
}

const isWritingNotes = (w) => () => w.has(".git/outline-sync/transaction.json");

describe("a note that is deleted before Outline's edit has reached it", () => {
  const expectKept = async (w, note = NOTE) => {
    await w.sync(DELETING);
    expect(await w.document(DOC)).toMatchObject({ deletedAt: null });
    expect(w.read(note)).toContain("Unseen.");
  };

  it("comes back after a killed pull", async () => {
    const w = await createWorld(WIKI);
    await w.setText(DOC, `${TEXT}\n\nUnseen.`);
    await killed(w, "pull", isWritingNotes(w));
    w.remove(NOTE);
    await expectKept(w);

    w.remove(NOTE);
    expect((await w.sync(DELETING)).summary).toBe("1 deleted");
  });

  it.each([
    ["Travel", NOTE],
    ["Trips", "Handbook/Trips.md"],
  ])("comes back as %s if it was saved during that pull", async (title, note) => {
    const w = await createWorld(WIKI);
    await w.outline.documents.update({ id: w.ids[DOC], title, text: `${TEXT}\n\nUnseen.` }, "text");
    await killed(w, "pull", (file) => {
      if (file.endsWith("transaction.json") && !w.read("Handbook/Pay.md").includes("!")) {
        w.replace(NOTE, "early", "today");
        w.replace("Handbook/Pay.md", "Monthly.", "Monthly!");
      }
      return file.endsWith("state.json");
    });
    w.remove(note);
    await expectKept(w, note);
  });

  it("comes back if it was renamed between two killed pulls", async () => {
    const w = await createWorld(WIKI);
    await w.setText(DOC, `${TEXT}\n\nUnseen.`);
    await killed(w, "pull", isWritingNotes(w));
    w.rename(NOTE, "Handbook/Trips.md");
    let transactions = 0;
    // The first is the end of the killed one.
    await killed(w, "pull", (file) => file.endsWith("transaction.json") && ++transactions === 2);
    w.remove("Handbook/Trips.md");
    await expectKept(w);
  });
});

it("a new note is not doubled, wherever its push is killed, if both sides then change", async () => {
  for (let step = 0, wasKilled = true; wasKilled; step++) {
    const w = await createWorld(WIKI);
    w.write("Handbook/New.md", "One.\n\nTwo.\n");
    let appends = 0;
    wasKilled = await killed(
      w,
      "push",
      () => w.has(".git/outline-sync/push.jsonl") && appends++ === step,
    );
    const id = (await w.layout())["Handbook/New"];
    if (id) await w.setText(id, "One.\n\nThree.");
    w.rename("Handbook", "Guide");
    await w.sync();
    expect(Object.keys(await w.layout()).sort()).toEqual([
      "Guide/New",
      "Guide/Pay",
      "Guide/Travel",
    ]);
    expect(w.note("Guide/New.md").body).toContain(id ? "Three." : "Two.");
  }
});

it("a new note is not doubled if version 0.1 was killed while it wrote the creation down", async () => {
  const w = await createWorld(WIKI);
  w.write("Handbook/New.md", "One.\n\nTwo.\n");
  const journal = ".git/outline-sync/push.jsonl";
  await killed(w, "push", () => w.has(journal) && w.read(journal).includes("accepted"));
  w.write(
    journal,
    w.read(journal).replace(/\[(\{"type":"placed".*?\}),\{"type":"accepted".*/, "$1"),
  );
  await w.setText((await w.layout())["Handbook/New"], "One.\n\nThree.");
  w.rename("Handbook", "Guide");
  await w.sync();
  expect(w.list()).toEqual(["Guide/New.md", "Guide/Pay.md", "Guide/Travel.md"]);
  expect(w.note("Guide/New.md").body).toContain("Three.");
});

it.each(versionsOf("1.5"))(
  "makes no other call between its last look at a document and its write, on %s",
  async (version) => {
    const w = await createWorld(WIKI, { version });
    w.replace(NOTE, "early", "today");
    await w.push();
    expect(w.calls[w.calls.indexOf("documents.update") - 1]).toBe("documents.info");
  },
);

it("fetches an attachment at a later pull, once the file storage is mended", async () => {
  const w = await createWorld({ "A/Doc": "Text." });
  const file = { name: "plan.png", contentType: "image/png", bytes: new Uint8Array([1, 2, 3]) };
  await w.setText("A/Doc", `![](${w.fake.editor.createAttachment(file).url})`);
  const broken = () => new Response(null, { status: 302, headers: { location: "/bucket/plan" } });
  w.hooks.before = async (method) =>
    method === "attachments.redirect" ? broken() : method === "plan" ? refusal(400) : undefined;
  expect(itemsOf(await w.pull())).toEqual(["pull error A/Doc.md"]);
  w.hooks.before = async () => undefined;
  await w.pull();
  expect(w.note("A/Doc.md").body).toContain("![[plan.png]]");
});
