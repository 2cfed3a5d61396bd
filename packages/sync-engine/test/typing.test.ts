import { parseMarkdown, serializeTree } from "@outline-sync/fake-outline";
import { describe, expect, it } from "vitest";
import { AutoSync } from "../src/index.js";
import { createWorld, expectSettled, itemsOf, refusal } from "./world.js";

const DOC = "Team/Plan.md";
const TEXT = "Intro.\n\nBook the room.\n\n* one\n* two\n\n| a | b |\n|---|---|\n| c | d |\n\nEnd.";

/** A world whose clock moves only while someone waits, and a colleague who types a word a second. */
async function office({ text = TEXT, others = {}, ...fakeOptions } = {}) {
  let time = Date.UTC(2026, 0, 1);
  const now = () => time;
  const planned = [];
  const pass = async (seconds) => {
    const end = time + seconds * 1000;
    planned.sort((a, b) => a.at - b.at);
    while (planned[0]?.at <= end) {
      const { at, act } = planned.shift();
      time = Math.max(time, at);
      await act();
    }
    time = end;
  };
  const events = [];
  const way = { now, sleep: pass, onEvent: (event) => events.push(event) };
  const documents = { "Team/Plan": text, "Team/Other": "Other.", ...others };
  const w = await createWorld(documents, { now, way, version: "1.9.2", ...fakeOptions });
  await pass(600);
  const typed = [];
  const later = (seconds, act) => planned.push({ at: time + seconds * 1000, act });
  const open = (where = "Team/Plan", role = "member") => {
    const tab = w.fake.editor.open(w.ids[where], role);
    const change = (from, to) =>
      tab.type(parseMarkdown(serializeTree(tab.read()).replace(from, to)));
    return {
      change,
      /** Types after `anchor`, for this many seconds. */
      types(anchor, seconds, startsIn = 0) {
        for (let second = 0; second < seconds; second++) {
          later(startsIn + second, () => {
            const word = `typed${typed.length}x`;
            const last = typed.at(-1) ?? anchor;
            typed.push(word);
            change(last, `${last} ${word}`);
          });
        }
      },
    };
  };
  return {
    ...w,
    ...{ pass, later, open, typed, events },
    /** A job's report, with the seconds that it took. */
    async timed(job, options) {
      const report = await w[job](options);
      return { ...report, seconds: report.durationMs / 1000 };
    },
    hideViews: () =>
      w.outline.documents.update({ id: w.ids["Team/Plan"], insightsEnabled: false }, "text"),
    waits: () => events.filter(({ phase }) => phase === "waiting").map(({ message }) => message),
  };
}

const EDITS = [
  ["headings around their paragraph", "room.", /Book.*/, "# Mine1\n\n$&\n\n# Mine2"],
  ["their item indented", "two", /[-*] two.*/, "  $&\n- Mine1"],
  ["a row added to their table", "| c", /\| c.*/, "| Mine1 | x |\n$&"],
  ["their paragraph made a quote", "room.", /Book.*/, "> $&\n\nMine1"],
  ["a word above", "End.", "Intro", "Intro Mine1"],
];

describe.each(["1.5", "1.9.2"])("someone types on %s", (version) => {
  it.each(EDITS)("and loses nothing to %s", async (_, anchor, from, to) => {
    const w = await office({ version });
    w.open().types(anchor, 8, 5);
    await w.pass(7);
    w.write(DOC, w.read(DOC).replace(from, to));
    await w.push();
    await w.pass(20);
    expect(await w.text("Team/Plan")).toContain("Mine1");
    expect(w.typed).toHaveLength(8);
    expect(await w.text("Team/Plan")).toContain(`${anchor} ${w.typed.join(" ")}`);
  });
});

describe("a push by hand", () => {
  it("sends the other notes first, says for whom it waits, and then merges and sends", async () => {
    const w = await office();
    w.open().types("room.", 10);
    await w.pass(2);
    w.replace(DOC, "Intro.", "Intro, mine.");
    w.replace("Team/Other.md", "Other", "Another");
    w.write("Team/Zebra.md", "New.");
    const report = await w.timed("push");
    expect(itemsOf(report)).toEqual([
      "push updated Team/Other.md",
      "push created Team/Zebra.md",
      `pull updated ${DOC}`,
      `push updated ${DOC}`,
    ]);
    expect(w.waits().at(-1)).toBe(`Waiting to send ${DOC}: Member is typing in it in Outline.`);
    expect(report.seconds).toBeLessThan(70);
    expect(w.note(DOC).body).toContain(`Intro, mine.\n\nBook the room. ${w.typed.join(" ")}\n`);
    await expectSettled(w);
  });

  it("is not fooled by a pause, after which keys move no view", async () => {
    const w = await office();
    const colleague = w.open();
    colleague.types("room.", 2);
    colleague.types("room.", 20, 25);
    await w.pass(16);
    const written = [];
    w.hooks.before = async (method) =>
      void (method === "documents.update" && written.push(w.typed.length));
    w.write(DOC, w.read(DOC).replace("Intro.", "Intro, mine."));
    await w.push();
    expect(new Set(written)).toEqual(new Set([22]));
  });

  it("leaves the note pending when the typing goes on, and writes nothing", async () => {
    const w = await office();
    w.open().types("room.", 200);
    await w.pass(2);
    w.replace(DOC, "Intro.", "Intro, mine.");
    const report = await w.timed("push");
    expect(report.items.filter(({ direction }) => direction === "push")).toMatchObject([
      { status: "skipped", waitsFor: "quiet", reason: expect.stringContaining("Member is typing") },
    ]);
    expect(report.seconds).toBeLessThanOrEqual(90);
    expect(w.writes()).toEqual([]);
    expect((await w.status()).changes).toMatchObject([{ path: DOC, action: "update" }]);

    await w.pass(300);
    expect((await w.timed("push")).seconds).toBeLessThan(2);
    expect(await w.text("Team/Plan")).toContain(
      `Intro, mine.\n\nBook the room. ${w.typed.join(" ")}\n`,
    );
  });

  it("waits as long as `waitForQuiet` allows", async () => {
    const w = await office();
    w.open().types("room.", 100);
    await w.pass(2);
    w.replace(DOC, "Intro.", "Intro, mine.");
    expect((await w.timed("push", { waitForQuiet: 0 })).seconds).toBeLessThanOrEqual(12);
    expect(itemsOf(await w.push({ waitForQuiet: 300 }))).toContain(`push updated ${DOC}`);
  });

  it.each(["documents.info", "documents.update"])(
    "looks again after a rate limit holds up %s",
    async (call) => {
      const w = await office();
      const colleague = w.open();
      await w.pass(100);
      w.write(DOC, w.read(DOC).replace(/[-*] two/, "  $&"));
      w.hooks.before = async (method) => {
        if (method !== call || w.typed.length > 0) return undefined;
        colleague.types("two", 8, 25);
        await w.pass(30);
        return new Response("{}", { status: 429, headers: { "retry-after": "0.001" } });
      };
      await w.push();
      await w.pass(20);
      expect(await w.text("Team/Plan")).toContain(`\n  * two ${w.typed.join(" ")}\n`);
      expect(w.typed).toHaveLength(8);
    },
  );

  it("stops waiting when it is cancelled", async () => {
    const w = await office();
    w.open();
    w.replace(DOC, "Intro.", "Intro, mine.");
    const stop = new AbortController();
    const onEvent = ({ phase }) => phase === "waiting" && stop.abort(new Error("Enough"));
    await expect(w.push({ signal: stop.signal, sleep: undefined, onEvent })).rejects.toThrow(
      "Enough",
    );
    expect(w.writes()).toEqual([]);
  });

  it("ends even if its own clock stands still", async () => {
    const w = await office();
    await w.hideViews();
    w.replace(DOC, "Intro.", "Intro, mine.");
    expect(itemsOf(await w.push({ now: () => 0 }))).toEqual([`push updated ${DOC}`]);
  });

  it("does not trash a document under a typist's hands", async () => {
    const w = await office();
    w.open().types("room.", 5);
    await w.pass(1);
    w.remove(DOC);
    await w.push({ allowDeletions: true });
    expect((await w.document("Team/Plan")).deletedAt).toBeNull();
    expect(w.note(DOC).body).toContain(w.typed.join(" "));
  });

  it("takes along what waits for the note: its rename, its move and a new child", async () => {
    const w = await office();
    w.open();
    w.rename(DOC, "Team/Other/Agenda.md");
    w.write("Team/Other/Agenda/Child.md", "Below.");
    expect(itemsOf(await w.push())).toEqual([
      "push moved Team/Other/Agenda.md",
      "push created Team/Other/Agenda/Child.md",
    ]);
    expect(w.waits()).toHaveLength(1);
    await expectSettled(w);
  });

  it("follows a note that is renamed in Outline meanwhile", async () => {
    const w = await office();
    w.open();
    w.later(1, () => w.setTitle("Team/Plan", "Agenda"));
    w.replace(DOC, "Intro.", "Intro, mine.");
    expect(itemsOf(await w.push())).toContain("push updated Team/Agenda.md");
    await expectSettled(w);
  });

  it("previews without waiting, and names the typist", async () => {
    const w = await office();
    w.open().types("room.", 2);
    await w.pass(6);
    w.replace(DOC, "Intro.", "Intro, mine.");
    const report = await w.timed("push", { dryRun: true });
    expect(itemsOf(report)).toContain(`push updated ${DOC}`);
    expect(report.warnings).toMatchObject([
      { path: DOC, message: /Member is typing/, kind: "typing" },
    ]);
    expect(report.seconds).toBe(0);
  });
});

describe("someone who only reads", () => {
  it.each([
    [0, 13],
    [8, 5],
    [13, 1],
  ])("opened it %i s ago, and costs %i s", async (ago, seconds) => {
    const w = await office();
    w.open();
    await w.pass(ago);
    w.replace(DOC, "Intro.", "Intro, mine.");
    expect(await w.timed("push")).toMatchObject({ summary: "1 updated", seconds });
    w.replace(DOC, "End.", "End, mine.");
    expect(await w.timed("push")).toMatchObject({ summary: "1 updated", seconds: 1 });
  });

  it("costs no more when the editor stores a change of its own on opening", async () => {
    const w = await office({ text: "Intro.\n\n- [ ] task" });
    const tab = w.fake.editor.open(w.ids["Team/Plan"]);
    const tree = tab.read();
    tree.content[1].attrs = { id: "given-by-the-editor" };
    tab.type(tree);
    await w.pass(4);
    w.replace(DOC, "Intro.", "Intro, mine.");
    expect(await w.timed("push")).toMatchObject({ counts: { updated: 1 }, seconds: 13 });
  });

  it("is not taken for the author of what a script writes", async () => {
    const w = await office();
    w.open();
    await w.pass(1);
    await w.setText("Team/Plan", `${TEXT}\n\nFrom a script.`);
    w.replace(DOC, "Intro.", "Intro, mine.");
    expect(await w.timed("push")).toMatchObject({ counts: { skipped: 0 }, seconds: 13 });
  });

  it("costs no more when others keep coming", async () => {
    const w = await office();
    for (let second = 0; second < 200; second += 5) w.later(second, () => w.open());
    await w.pass(1);
    w.replace(DOC, "Intro.", "Intro, mine.");
    expect(await w.timed("push")).toMatchObject({ summary: "1 updated", seconds: 13 });
  });

  it("holds up no change that stays in the vault, and no move", async () => {
    const w = await office();
    w.open();
    w.replace(DOC, "Intro.", "Intro. %%private%%");
    w.rename(DOC, "Team/Other/Plan.md");
    expect(await w.timed("push")).toMatchObject({ summary: "1 moved", seconds: 0 });
  });
});

describe.each([
  ["insights are off", (w) => w.hideViews()],
  [
    "the call is refused",
    (w) =>
      (w.hooks.before = async (method) => (method === "views.list" ? refusal(403) : undefined)),
  ],
])("where %s", (_, hide) => {
  it("watches the document for the storing delay", async () => {
    const w = await office();
    await hide(w);
    w.replace(DOC, "Intro.", "Intro, mine.");
    w.replace("Team/Other.md", "Other", "Another");
    expect(await w.timed("push")).toMatchObject({ summary: "2 updated", seconds: 12 });
  });

  it("finds a typist by what gets stored", async () => {
    const w = await office();
    await hide(w);
    w.open().types("two", 25);
    await w.pass(1);
    w.write(DOC, w.read(DOC).replace(/[-*] one/, "1. one"));
    await w.push();
    expect(await w.text("Team/Plan")).toMatch(/1\. one/);
    expect(await w.text("Team/Plan")).toContain(`two ${w.typed.join(" ")}`);
    expect(w.typed).toHaveLength(25);
  });
});

it("automatic sync does not wait for a typist, and comes back when they can be done", async () => {
  const w = await office();
  w.open().types("room.", 2);
  await w.pass(35);
  w.replace(DOC, "Intro.", "Intro, mine.");
  const stop = new AbortController();
  const reports = [];
  const auto = new AutoSync({
    vault: w.root,
    interval: 3600,
    sync: async (more) => {
      reports.push(await w.timed("sync", more));
      return reports[0];
    },
    onState: ({ phase }) => phase === "idle" && stop.abort(),
  });
  await auto.run(stop.signal);
  expect(reports[0]).toMatchObject({ seconds: 0, items: [{ direction: "pull" }, { retryIn: 30 }] });
  const { lastRun, nextRun } = auto.state;
  expect(Date.parse(nextRun) - Date.parse(lastRun)).toBeLessThanOrEqual(30_000);
  await w.pass(30);
  expect((await w.sync({ isAutomatic: true })).summary).toBe("1 updated");
});

describe("words that vanish right after they were sent", () => {
  /** The colleague's first key, which makes a bullet, meets the write. */
  async function race(w, edit = "Book the room. Mine.", theirs = "Book") {
    const colleague = w.open();
    await w.pass(100);
    w.replace(DOC, "Book the room.", edit);
    w.hooks.before = async (method) => {
      if (method === "documents.update") colleague.change(/^Book/m, `1. ${theirs}`);
    };
    await w.push();
    w.hooks.before = async () => undefined;
    return colleague;
  }

  it.each([
    ["at once", 4, false],
    ["after a pull that still saw them", 4, true],
    ["a day later", 86_400, false],
  ])(
    "stay in the note when it is pulled %s, and are sent again",
    async (_, seconds, pullsEarly) => {
      const w = await office();
      const colleague = await race(w);
      if (pullsEarly) await w.pull();
      await w.pass(seconds);
      colleague.change("End.", "The end.");
      await w.pass(4);
      expect(await w.text("Team/Plan")).not.toContain("Mine");

      const preview = await w.pull({ dryRun: true });
      const { warnings } = await w.pull();
      expect(warnings).toMatchObject([{ path: DOC, kind: "vanished-words", message: /: Mine\.$/ }]);
      expect(preview.warnings).toEqual(warnings);
      expect(w.note(DOC).body).toMatch(/1\. Book the room\. Mine\.\n[\s\S]*The end\./);
      await w.push();
      expect(await w.text("Team/Plan")).toContain("1. Book the room. Mine.");
      await expectSettled(w);
    },
  );

  it.each(["Book room.", "Book the room. ✅", "Book the -room.", "Book the End."])(
    "include all of an edit to %j",
    async (edit) => {
      const w = await office();
      const colleague = await race(w, edit);
      colleague.change("Intro.", "Intro. The End.");
      await w.pass(4);
      expect((await w.sync()).warnings).toMatchObject([{ kind: "vanished-words" }]);
      expect(await w.text("Team/Plan")).toContain(`1. ${edit}\n`);
    },
  );

  it("are a conflict if both sides changed the sentence", async () => {
    const w = await office();
    await race(w, "Book the big room.", "Reserve");
    await w.pass(4);
    expect((await w.pull()).conflicts).toEqual([DOC]);
    expect(w.read(DOC)).toContain("Book the big room.\n=======\n1. Reserve the room.");
    await w.resolve(DOC, "remote");
    await expectSettled(w);
  });

  it("stay in a note that was edited again, and in a late upload of the sent version", async () => {
    const w = await office();
    await race(w);
    const onPhone = w.read(DOC);
    await w.pass(4);
    w.replace(DOC, "Intro.", "Intro, again.");
    await w.pull();
    expect(w.note(DOC).body).toMatch(/Intro, again\.[\s\S]*1\. Book the room\. Mine\./);
    w.write(DOC, onPhone.replace("End.", "End, from the phone."));
    await w.sync();
    expect(await w.text("Team/Plan")).toMatch(/1\. Book the room\. Mine\.[\s\S]*from the phone/);
  });

  it("stay when the push was killed before it could look back", async () => {
    const w = await office();
    const colleague = w.open();
    await w.pass(100);
    w.replace(DOC, "Book the room.", "Book the room. Mine.");
    w.hooks.before = async (method) => {
      if (method === "documents.update") colleague.change(/^Book/m, "1. Book");
    };
    await expect(w.push({ sleep: () => Promise.reject(new Error("Killed")) })).rejects.toThrow();
    await w.pass(600);
    colleague.change("End.", "The end.");
    await w.pass(4);
    await w.pull();
    expect(w.note(DOC).body).toContain("1. Book the room. Mine.");
  });

  it("are a conflict where Outline does not show who was there", async () => {
    const w = await office();
    await w.hideViews();
    const colleague = await race(w);
    colleague.types("End.", 100);
    await w.pass(120);
    expect((await w.pull()).conflicts).toEqual([DOC]);
    await w.resolve(DOC, "local");
    expect(w.note(DOC).body).toContain("1. Book the room. Mine.");
    expect(w.note(DOC).body).toContain(`End. ${w.typed.join(" ")}`);
  });

  it("are a conflict when a script writes back the text that it read before", async () => {
    const w = await office();
    const stale = await w.text("Team/Plan");
    w.replace(DOC, "the room", "a hall");
    await w.push();
    await w.setText("Team/Plan", stale.replace("End", "Finish"));
    expect((await w.sync()).conflicts).toEqual([DOC]);
    await w.resolve(DOC, "local");
    await w.sync();
    expect(await w.text("Team/Plan")).toMatch(/Book a hall\.[\s\S]*Finish/);
  });

  it.each([
    ["removes them later", 30, " Mine.", ""],
    ["rewords them later", 30, "Mine", "Ours"],
  ])("go without a fuss when a reader %s", async (_, seconds, from, to) => {
    const w = await office();
    const colleague = w.open();
    w.replace(DOC, "Book the room.", "Book the room. Mine.");
    await w.push();
    await w.pass(seconds);
    colleague.change(from, to);
    await w.pass(4);
    expect(await w.pull()).toMatchObject({ warnings: [], conflicts: [] });
    expect(w.note(DOC).body).not.toContain("Mine");
  });

  it.each([
    ["a word", "Intro.", "Intro, mine."],
    ["a paragraph", "Intro.", "Intro.\n\nMine."],
    ["a cell's word", "| c ", "| c mine "],
  ])("are not sent to and fro when another vault takes back %s at once", async (_, from, to) => {
    const w = await office();
    const other = w.anotherVault();
    w.replace(DOC, from, to);
    await w.push();
    await other.pull();
    other.write(
      DOC,
      other.read(DOC).replace(/(, | |\n\n)mine\.?/i, (all) => (all[0] === "," ? "." : "")),
    );
    await other.push();
    expect(await w.sync()).toMatchObject({ conflicts: [DOC], counts: { updated: 0 } });
    await w.resolve(DOC, "remote");
    expect(w.read(DOC)).not.toMatch(/mine|sent/i);
    await expectSettled(w);
    await expectSettled(other);
  });

  it.each([false, true])(
    "are not those of a link that follows a rename (edited too: %s)",
    async (isEdited) => {
      const w = await office();
      w.replace(DOC, "Intro.", "Intro. [[Other]]");
      await w.push();
      await w.setTitle("Team/Other", "Second");
      if (isEdited)
        await w.outline.documents.update(
          { id: w.ids["Team/Plan"], editMode: "append", text: "\n\nMore." },
          "text",
        );
      expect(await w.pull()).toMatchObject({ warnings: [], conflicts: [] });
      expect(w.note(DOC).body).toContain("[[Second");
    },
  );

  it("does not take a colleague's half-typed word for ours", async () => {
    const w = await office();
    const colleague = w.open();
    await w.pass(100);
    w.replace(DOC, "Intro.", "Intro. Mine.");
    w.hooks.before = async (method) => {
      if (method === "documents.update") colleague.change("End.", "End. Tomor");
    };
    await w.push();
    await w.pass(4);
    await w.pull();
    colleague.change("Tomor", "Tomorrow");
    await w.pass(4);
    expect(await w.pull()).toMatchObject({ warnings: [], conflicts: [] });
    expect(w.note(DOC).body).toMatch(/Mine\.[\s\S]*End\. Tomorrow\n/);
  });
});
