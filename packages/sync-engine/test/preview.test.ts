import { expect, it } from "vitest";
import { createWorld, versionsOf } from "./world.js";

const paragraph = (text, marks) => ({
  type: "paragraph",
  content: [{ type: "text", text, marks }],
});
const RED = [{ type: "highlight", attrs: { color: "#FDEA9B" } }];

it.each(versionsOf("latest", "1.0"))(
  "a dry run predicts what an edit costs on %s",
  async (version) => {
    const w = await createWorld({ "A/Doc": "x" }, { pulled: false, version });
    const content = [paragraph("Marked.", RED), paragraph("Plain."), paragraph("End.", RED)];
    await w.setTree("A/Doc", { type: "doc", content });
    await w.pull();
    w.replace("A/Doc.md", "Plain.", "Edited.");

    const preview = await w.push({ dryRun: true });
    expect(w.writes()).toEqual([]);
    expect(preview.warnings).toHaveLength(w.since("1.7") ? 0 : 1);

    const { items, warnings } = await w.push();
    expect({ items, warnings }).toEqual({ items: preview.items, warnings: preview.warnings });
    expect(w.writes()).toEqual(["documents.update"]);
  },
);

it.each([
  ["one by one", Infinity],
  ["in bulk", 0],
])("a dry run of every kind of step, %s, reports what the run does", async (_, bulkAbove) => {
  const w = await createWorld({ "A/Edit": "a", "A/Move": "b", "A/Gone": "c", "B/Stay": "d" });
  w.replace("A/Edit.md", "\na\n", "\na ![[p.png]]\n");
  w.rename("A/Move.md", "A/Parent/Moved.md");
  w.remove("A/Gone.md");
  w.rename("B", "C");
  w.writeAll({ "p.png": "picture", "New/Note.md": "[[Edit]] <div>e</div>\n" });
  const options = { bulkAbove, allowDeletions: true };
  const before = w.git("for-each-ref");

  const preview = await w.push({ ...options, dryRun: true });
  expect([w.writes(), w.git("for-each-ref")]).toEqual([[], before]);

  const { items, warnings, counts } = await w.push(options);
  expect(counts).toMatchObject({ created: 2, updated: 1, moved: 2, deleted: 1, errors: 0 });
  expect({ items, warnings }).toEqual({ items: preview.items, warnings: preview.warnings });
});
