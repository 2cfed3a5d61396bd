import { parseMarkdown } from "@outline-sync/fake-outline";
import { describe, expect, it } from "vitest";
import { createWorld, expectSettled, itemsOf, refusal } from "./world.js";

const DOC = "Team/Plan.md";
const ANCHOR = { type: "comment", attrs: { id: "c1", userId: "u" } };

/** A pulled document whose first task has a comment, and ends in a space. */
async function withTasks(version = "1.9.2") {
  const w = await createWorld({ "Team/Plan": "" }, { version, pulled: false });
  const tree = parseMarkdown("Intro.\n\n- [ ] Sign it\n- [ ] Send it\n  - [ ] Stamp it\n\nEnd.");
  tree.content[1].content[0].content[0].content = [
    { type: "text", text: "Sign", marks: [ANCHOR] },
    { type: "text", text: " it " },
  ];
  const id = w.ids["Team/Plan"];
  await w.setTree(id, tree);
  await w.pull();
  /** Answers the next write with a 200, and with the tree that `result` makes of the stored one. */
  const answerWith = (result) => {
    w.hooks.before = async (method) => {
      if (method !== "documents.update") return undefined;
      w.hooks.before = async () => undefined;
      await w.setTree(id, result(structuredClone(tree)));
      return Response.json({ ok: true, data: await w.outline.documents.get(id, "tree") });
    };
  };
  return { w, answerWith };
}

const withEnd = (content) => ({
  type: "doc",
  content: content.with(-1, parseMarkdown("The end.").content[0]),
});
const messagesOf = ({ warnings }) => warnings.map(({ message }) => message);

describe.each(["1.9.2", "1.8.1"])("on Outline %s", (version) => {
  it("ticks a subtask, and keeps the comment of a task that ends in a space", async () => {
    const { w } = await withTasks(version);
    w.replace(DOC, "[ ] Stamp", "[x] Stamp");
    expect(messagesOf(await w.push())).toEqual([]);
    expect(await w.text("Team/Plan")).toContain(
      "- [ ] Sign it \n- [ ] Send it\n  - [x] Stamp it\n",
    );
    expect(JSON.stringify(await w.tree("Team/Plan"))).toContain("c1");
    await expectSettled(w);
  });
});

it("flips a box back after a push that stopped between its two patches", async () => {
  const { w } = await withTasks();
  w.replace(DOC, "[ ] Send", "[x] Send");
  let writes = 0;
  w.hooks.before = async (method) =>
    method === "documents.update" && ++writes > 1 ? refusal(403) : undefined;
  expect(itemsOf(await w.push())).toEqual([`push error ${DOC}`]);
  expect(await w.text("Team/Plan")).toContain("[x] Sign");
  w.hooks.before = async () => undefined;
  await w.sync();
  await w.sync();
  for (const text of [await w.text("Team/Plan"), w.read(DOC)])
    expect(text).toMatch(/\[ \] Sign it ?\n- \[x\] Send/);
  expect(JSON.stringify(await w.tree("Team/Plan"))).toContain("c1");
  await expectSettled(w);
});

describe("a box that may be flipped", () => {
  /** Ticks a task, and refuses each write after the first `allowed`. */
  async function stoppedAfter(allowed) {
    const { w } = await withTasks();
    w.replace(DOC, "[ ] Send", "[x] Send");
    let writes = 0;
    w.hooks.before = async (method) =>
      method === "documents.update" && ++writes > allowed ? refusal(403) : undefined;
    await w.push();
    w.hooks.before = async () => undefined;
    const change = async (from, to) =>
      w.setTree(
        "Team/Plan",
        JSON.parse(JSON.stringify(await w.tree("Team/Plan")).replace(from, to)),
      );
    return { w, change };
  }

  it("is left alone if the flip was refused, and someone has since ticked it", async () => {
    const { w, change } = await stoppedAfter(0);
    await change('"checked":false', '"checked":true');
    expect(messagesOf(await w.sync())).toEqual([]);
    expect(await w.text("Team/Plan")).toMatch(/\[x\] Sign it ?\n- \[x\] Send/);
  });

  it("is named if its list has changed since", async () => {
    const { w, change } = await stoppedAfter(1);
    await change("Stamp it", "Post it");
    expect(messagesOf(await w.sync())).toEqual([expect.stringMatching(/flipped.*"Sign it"/)]);
    expect(messagesOf(await w.sync())).toEqual([]);
  });

  it("is not put back while someone has the document open", async () => {
    const { w } = await stoppedAfter(1);
    w.fake.editor.open(w.ids["Team/Plan"]);
    w.calls.length = 0;
    await w.push({ only: ["Elsewhere"] });
    expect(w.writes()).toEqual([]);
  });
});

it("keeps a note pending whose edit Outline ignored with a 200", async () => {
  const { w, answerWith } = await withTasks();
  w.replace(DOC, "End.", "**End.**");
  answerWith((tree) => tree);
  expect((await w.push()).items).toMatchObject([
    { status: "error", reason: expect.stringContaining("did not make") },
  ]);
  await w.pull();
  expect(w.read(DOC)).toContain("**End.**");
  expect(itemsOf(await w.push())).toEqual([`push updated ${DOC}`]);
  expect(await w.text("Team/Plan")).toContain("**End.**");
});

it("warns of a loss that it did not foresee", async () => {
  const { w, answerWith } = await withTasks();
  w.replace(DOC, "End.", "The end.");
  answerWith((tree) => {
    tree.content[1].content[0].content[0].content = [{ type: "text", text: "Sign it " }];
    return withEnd(tree.content);
  });
  expect((await w.push()).warnings).toMatchObject([
    {
      kind: "format-loss",
      message:
        'The list that starts "Sign it" lost 1 comment anchor, which the push did not foresee.',
    },
  ]);
});

it("does not take another writer's deletion for its own loss", async () => {
  const { w, answerWith } = await withTasks();
  w.replace(DOC, "End.", "The end.");
  answerWith((tree) => withEnd(tree.content.toSpliced(1, 1)));
  expect(messagesOf(await w.push())).toEqual([]);
  await w.pull();
  expect(w.note(DOC).body).toBe("Intro.\n\nThe end.\n");
  await expectSettled(w);
});
