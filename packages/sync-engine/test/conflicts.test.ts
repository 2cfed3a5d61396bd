import { describe, expect, it } from "vitest";
import { InvalidRequestError, readDiffs, Vault } from "../src/index.js";
import { createWorld, itemsOf, versionsOf } from "./world.js";

const DOC = "Handbook/Travel";
const NOTE = `${DOC}.md`;
const TEXT = "Book early. Pack light.\n\nKeep receipts.\n\nCall home.";
const WIKI = { [DOC]: TEXT, "Handbook/Pay": "Monthly." };

async function inConflict() {
  const w = await createWorld(WIKI);
  w.replace(NOTE, "early", "today");
  w.replace(NOTE, "receipts", "all receipts");
  await w.setText(DOC, TEXT.replace("early", "tomorrow").replace("home", "the office"));
  expect((await w.pull()).conflicts).toEqual([NOTE]);
  return w;
}
const merged = (word) => `Book ${word}. Pack light.\n\nKeep all receipts.\n\nCall the office.`;

describe.each(versionsOf("latest", "1.9.2", "1.0"))(
  "edits on both sides, on Outline %s",
  (version) => {
    it("merge down to the sentence, also when Outline's came after the pull", async () => {
      const w = await createWorld(WIKI, { version });
      w.replace(NOTE, "early", "today");
      await w.setText(DOC, TEXT.replace("light", "warm"));
      expect(itemsOf(await w.push())).toEqual([`pull updated ${NOTE}`, `push updated ${NOTE}`]);
      expect(await w.text(DOC)).toBe(TEXT.replace("early", "today").replace("light", "warm"));
    });

    it("never overwrite an edit made during the push", async () => {
      const w = await createWorld(WIKI, { version });
      w.replace(NOTE, "early", "today");
      let edits = 0;
      w.hooks.before = async (method) => {
        if (method === "documents.info" && edits++ === 0) await w.setText(DOC, `${TEXT} Twice.`);
      };
      await w.push();
      await w.push();
      expect(await w.text(DOC)).toBe(`${TEXT.replace("early", "today")} Twice.`);
    });

    it("apply once when the reply is lost", async () => {
      const w = await createWorld(WIKI, { version });
      w.replace(NOTE, "home.", "home. Often.");
      w.write("Handbook/New.md", "Once.\n");
      const lost = new Set();
      w.hooks.after = async (method) => {
        const isDone =
          method === "documents.create" ||
          (method === "documents.update" && (await w.text(DOC)).includes("Often"));
        if (isDone && !lost.has(method) && lost.add(method)) throw new TypeError("fetch failed");
      };
      expect((await w.push()).summary).toBe("1 updated, 1 created");
      expect(lost.size).toBe(2);
      expect(await w.text(DOC)).toBe(`${TEXT} Often.`);
      expect(Object.keys(await w.layout())).toHaveLength(3);
    });
  },
);

describe("a true conflict", () => {
  it("is a git conflict, and blocks the push", async () => {
    const w = await inConflict();
    expect(w.git("ls-files", "-u").split("\n")).toHaveLength(3);
    expect(w.note(NOTE).body).toBe(
      "<<<<<<< vault\nBook today. Pack light.\n=======\nBook tomorrow. Pack light.\n>>>>>>> outline\n\nKeep all receipts.\n\nCall the office.\n",
    );
    w.replace("Handbook/Pay.md", "Monthly", "Weekly");
    expect((await w.push()).conflicts).toEqual([NOTE]);
    expect(w.writes()).toEqual([]);
    expect(await w.status()).toMatchObject({
      state: "conflicts",
      conflicts: [{ path: NOTE, remoteTime: (await w.document(DOC)).updatedAt }],
    });
    expect(await readDiffs({ vault: w.root }, NOTE)).toMatchObject([
      { local: expect.stringMatching(/today/), remote: expect.stringMatching(/tomorrow/) },
    ]);
  });

  it.each([
    ["resolve, local", (w) => w.resolve(NOTE, "local"), merged("today")],
    ["resolve, remote", (w) => w.resolve(NOTE, "remote"), merged("tomorrow")],
    ["resolve, merged", (w) => w.resolve(NOTE, "merged", "Book soon.\r\n"), "Book soon."],
    [
      "editing the markers away",
      (w) => w.write(NOTE, w.read(NOTE).replace(/<<<.*>>> outline/s, "Book soon. Pack light.")),
      merged("soon"),
    ],
    [
      "git",
      (w) => [w.git("checkout", "--ours", NOTE), w.git("commit", "-am", "Mine")],
      TEXT.replace("early", "today").replace("receipts", "all receipts"),
    ],
  ])("is settled by %s", async (_, settle, expected) => {
    const w = await inConflict();
    await settle(w);
    expect((await w.status()).conflicts).toEqual([]);
    expect((await w.push()).conflicts).toEqual([]);
    expect(await w.text(DOC)).toBe(expected);
    expect(w.git("status", "--porcelain")).toBe("");
    expect(w.has(".git/MERGE_HEAD")).toBe(false);
    expect(w.git("fsck", "--no-dangling")).toBe("");
  });

  it.each([
    ["a commit with the markers", (w) => w.git("commit", "-am", "Oops")],
    ["a rename", (w) => w.rename(NOTE, "Handbook/Trips.md")],
    ["half of the markers gone", (w) => w.replace(NOTE, "<<<<<<< vault\n", "")],
    ["all but the divider gone", (w) => w.write(NOTE, w.read(NOTE).replace(/^[<>]{7}.*\n/gm, ""))],
    ["git merge --abort", (w) => w.git("merge", "--abort")],
  ])("still waits after %s", async (_, change) => {
    const w = await inConflict();
    change(w);
    expect((await w.sync()).conflicts).toHaveLength(1);
    expect(w.writes()).toEqual([]);
  });

  it("lets other documents be pulled, and its own later", async () => {
    const w = await inConflict();
    await w.setText("Handbook/Pay", "Weekly.");
    await w.setText(DOC, `${await w.text(DOC)}\n\nRest.`);
    expect(itemsOf(await w.pull())).toEqual(["pull updated Handbook/Pay.md"]);
    await w.resolve(NOTE, "local");
    await w.sync();
    expect(await w.text(DOC)).toBe(`${merged("today")}\n\nRest.`);
  });

  it("refuses a path that is not in conflict, and merged text with markers", async () => {
    const w = await inConflict();
    await expect(w.resolve("Handbook/Pay.md", "local")).rejects.toThrow(InvalidRequestError);
    await expect(w.resolve("../x.md", "local")).rejects.toThrow(InvalidRequestError);
    await expect(w.resolve(NOTE, "merged", w.read(NOTE))).rejects.toThrow(/markers/);
  });

  it("is not seen in a note that quotes git's markers", async () => {
    const w = await createWorld(WIKI);
    w.write("Handbook/Git.md", "```\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> topic\n```\n");
    expect((await w.push()).summary).toBe("1 created");
  });
});

describe("a stale device's upload", () => {
  it("keeps the edits that it lacks", async () => {
    const w = await createWorld(WIKI);
    const onPhone = w.read(NOTE);
    for (const word of ["the office", "the bank"]) {
      await w.setText(DOC, TEXT.replace("home", word));
      await w.pull();
    }
    w.write(NOTE, onPhone.replace("early", "today"));
    await w.push();
    expect(await w.text(DOC)).toBe(TEXT.replace("home", "the bank").replace("early", "today"));
  });

  it("goes on from its own earlier upload without a conflict", async () => {
    const w = await createWorld(WIKI);
    const onPhone = w.read(NOTE);
    for (const ending of ["home now", "home now and then"]) {
      w.write(NOTE, onPhone.replace("home", ending));
      expect((await w.push()).conflicts).toEqual([]);
    }
    expect(await w.text(DOC)).toBe(TEXT.replace("home", "home now and then"));
  });

  it("to a path that the document has left makes no second document", async () => {
    const w = await createWorld(WIKI);
    const onPhone = w.read(NOTE);
    await w.setTitle(DOC, "Trips");
    await w.pull();
    w.write(NOTE, onPhone.replace("early", "today"));
    await w.push();
    expect(w.list()).toEqual(["Handbook/Pay.md", "Handbook/Trips.md"]);
    expect(await w.text(DOC)).toBe(TEXT.replace("early", "today"));
  });

  it("from before the note had an id keeps a colleague's edit", async () => {
    const w = await createWorld(WIKI);
    w.write("Handbook/New.md", "One.\n\nTwo.\n");
    await w.push();
    const { id } = w.note("Handbook/New.md").sync;
    await w.setText(id, "One.\n\nTwo. Three.");
    await w.pull();
    w.write("Handbook/New.md", "Zero. One.\n\nTwo.\n");
    await w.push();
    expect(await w.text(id)).toBe("Zero. One.\n\nTwo. Three.");
  });
});

it("keeps a file that is saved at any step of a pull", async () => {
  for (let step = 0, wasSaved = true; wasSaved; step++) {
    const w = await createWorld(WIKI);
    await w.setText(DOC, TEXT.replace("home", "the office"));
    let steps = 0;
    wasSaved = false;
    const beforeChange = () => {
      if (w.has(".git/outline-sync/write.lock") || steps++ !== step) return;
      w.replace(NOTE, "early", "today");
      wasSaved = true;
    };
    expect((await w.pull({ vault: new Vault(w.root, { beforeChange }) })).summary).toBe(
      "1 updated",
    );
    if (wasSaved)
      expect(w.note(NOTE).body).toBe(
        `${TEXT.replace("home", "the office").replace("early", "today")}\n`,
      );
    else expect(step).toBeGreaterThan(5);
  }
});

it("does not send a note that is saved during every attempt to merge it", async () => {
  const w = await createWorld(WIKI);
  await w.setText(DOC, TEXT.replace("home", "the office"));
  const beforeChange = () => {
    if (!w.has(".git/outline-sync/write.lock")) w.replace(NOTE, "Book", "Book it");
  };
  expect(itemsOf(await w.sync({ vault: new Vault(w.root, { beforeChange }) }))).toContain(
    `push skipped ${NOTE}`,
  );
  await w.sync();
  expect(await w.text(DOC)).toMatch(/^Book it.*the office/s);
});

it("two kept notes of one deleted document lose no word to each other", async () => {
  const w = await createWorld(WIKI);
  const kept = w.read(NOTE).replace(/outline_updated_at.*\n/, "");
  await w.outline.documents.delete(w.ids[DOC]);
  await w.pull();
  w.write(NOTE, kept.replace("early", "today"));
  w.write("Handbook/Trips.md", kept.replace("early", "tomorrow"));
  await w.sync();
  expect((await w.sync()).conflicts).toEqual([NOTE]);
  expect(w.read(NOTE)).toMatch(/tomorrow.*today/s);
});

describe("an existing folder of notes", () => {
  it("is adopted by path, with no duplicate and no overwrite", async () => {
    const w = await createWorld(
      { ...WIKI, "Handbook/What?": "* a\n* b", "Handbook/Only there": "x" },
      { pulled: false },
    );
    w.write("handbook/What?.md", "---\ntags: [a]\n---\n+ a\n+ b\n");
    w.write("handbook/Pay.md", "Weekly.\n");
    w.write("handbook/Only here.md", "y\n");
    expect((await w.pull()).conflicts).toEqual(["handbook/Pay.md"]);
    expect(w.note("handbook/What?.md")).toMatchObject({
      body: "+ a\n+ b\n",
      sync: { id: w.ids["Handbook/What?"] },
    });
    expect(w.read("handbook/Pay.md")).toMatch(/Weekly.*Monthly/s);
    await w.resolve("handbook/Pay.md", "local");
    expect((await w.push()).summary).toBe("1 updated, 1 created");
    expect(Object.keys(await w.layout())).toHaveLength(5);
  });

  it("whose note meets a new document, and is saved during that pull, is a conflict", async () => {
    const w = await createWorld(WIKI);
    w.write("Handbook/New.md", "Mine.\n");
    await w.create("Handbook/New", "Theirs.");
    const beforeChange = () => {
      const isMerging =
        w.has(".git/outline-sync/staged") && w.has(".git/outline-sync/state.json.next");
      if (isMerging && w.read("Handbook/New.md") === "Mine.\n")
        w.write("Handbook/New.md", "Mine, too.\n");
    };
    expect((await w.sync({ vault: new Vault(w.root, { beforeChange }) })).conflicts).toEqual([
      "Handbook/New.md",
    ]);
    expect(w.read("Handbook/New.md")).toMatch(/Mine, too.*Theirs/s);
    expect(await w.text("Handbook/New")).toBe("Theirs.");
  });

  it.each([".git", ".git/outline-sync"])("that lost %s goes on where it was", async (lost) => {
    const w = await createWorld(WIKI);
    w.replace(NOTE, "early", "today");
    w.remove(lost);
    expect((await w.sync()).conflicts).toEqual([]);
    expect(await w.text(DOC)).toBe(TEXT.replace("early", "today"));
    expect(Object.keys(await w.layout())).toHaveLength(2);
  });

  it("works after git gc, with a compressed index", async () => {
    const w = await createWorld(WIKI);
    w.replace(NOTE, "early", "today");
    w.git("commit", "-am", "By hand");
    w.git("update-index", "--index-version", "4");
    w.git("gc", "--prune=now");
    await w.setText("Handbook/Pay", "Weekly.");
    expect((await w.sync()).summary).toBe("2 updated");
    expect(w.git("status", "--porcelain")).toBe("");
  });
});

describe("a vault made with plain git", () => {
  const note = (time, body) =>
    `---\noutline_id: doc-1\noutline_updated_at: ${time}\n---\n${body}\n`;
  async function plainVault() {
    const w = await createWorld({}, { pulled: false });
    w.write(NOTE, note("2026-01-01T00:00:00Z", "Base."));
    w.git("init", "-b", "outline");
    w.git("add", ".");
    w.git("commit", "-m", "Outline");
    w.git("switch", "-c", "main");
    return w;
  }

  it("shows committed and uncommitted changes", async () => {
    const w = await plainVault();
    expect((await w.status()).state).toBe("clean");
    w.git("mv", NOTE, "Handbook/Trips.md");
    w.git("commit", "-m", "Rename");
    w.write("Handbook/New.md", "New.\n");
    expect((await w.status()).changes.map(({ status }) => status)).toEqual(["added", "renamed"]);
  });

  it("is resolved from the middle of a merge", async () => {
    const w = await plainVault();
    w.replace(NOTE, "Base.", "Mine.");
    w.git("commit", "-am", "Mine");
    w.git("switch", "outline");
    w.write(NOTE, note("2026-02-01T00:00:00Z", "Theirs."));
    w.git("commit", "-am", "Theirs");
    w.git("switch", "main");
    expect(() => w.git("merge", "outline")).toThrow();
    expect((await w.status()).conflicts).toMatchObject([
      { path: NOTE, remoteTime: "2026-02-01T00:00:00.000Z" },
    ]);
    await w.resolve(NOTE, "local");
    expect(w.read(NOTE)).toBe(note("2026-02-01T00:00:00Z", "Mine."));
    expect(w.git("status", "--porcelain")).toBe("");
    expect(w.git("rev-parse", "main^2")).toBe(w.git("rev-parse", "outline"));
  });
});
