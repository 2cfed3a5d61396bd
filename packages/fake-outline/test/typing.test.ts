import { createClient } from "@outline-sync/outline-client";
import { expect, it } from "vitest";
import { createFakeOutline, parseMarkdown } from "../src/index.js";

function setUp(text, version = "1.9.2") {
  const clock = { time: Date.UTC(2026, 0, 1) };
  const fake = createFakeOutline({ version, now: () => clock.time });
  const client = createClient({ url: fake.url, token: fake.token, fetch: fake.fetch });
  const { id: collectionId } = fake.editor.createCollection("Team");
  const { id } = fake.editor.createDocument({ collectionId, title: "Plan", text });
  clock.time += 100_000;
  const tab = fake.editor.open(id);
  return {
    type: (markdown) => tab.type(parseMarkdown(markdown)),
    write: (markdown) => client.documents.update({ id, text: markdown }, "text"),
    seenAt: async () => (await client.views.list(id)).viewers[0].seenAt - clock.time,
    async after(seconds) {
      clock.time += seconds * 1000;
      return (await client.documents.get(id, "text")).text;
    },
  };
}

it("stores typing 3 s after the last key, and 10 s after the first", async () => {
  const s = setUp("One");
  s.type("One a");
  expect([await s.after(2.9), await s.after(0.1)]).toEqual(["One", "One a"]);
  const seen = [];
  for (const word of ["b", "c", "d", "e", "f"]) {
    s.type(`One ${word}`);
    seen.push(await s.after(2));
  }
  expect(seen).toEqual(["One a", "One a", "One a", "One a", "One f"]);
});

it("moves the view at the first key, and then once a minute", async () => {
  const s = setUp("One");
  const ages = [];
  for (const seconds of [5, 59, 2]) {
    await s.after(seconds);
    s.type(`One ${seconds}`);
    ages.push(await s.seenAt());
  }
  expect(ages).toEqual([0, -59_000, 0]);
});

it.each([
  ["merges a change of words", "One two three", "Uno two", "Uno two three"],
  ["drops typing in a block that is remade", "One two three", "# A\n\nOne two\n\n# B", null],
  ["drops a write to a block that the typist has remade", "* One two", "Uno two", "* One two"],
])("%s", async (_, typed, written, result) => {
  const s = setUp("One two");
  s.type(typed);
  await s.write(written);
  expect(await s.after(3)).toBe(result ?? written);
});

it("lets an open editor of 1.0 overwrite a write", async () => {
  const s = setUp("One two", "1.0");
  await s.write("Uno two");
  s.type("One two three");
  expect(await s.after(3)).toBe("One two three");
});
