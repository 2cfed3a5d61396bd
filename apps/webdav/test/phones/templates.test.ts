import { expect, it } from "vitest";
import { createPhoneWorld, documentsOf, notesOf, settle } from "./world.js";

const TEMPLATE = "## Attendees\n\n## Agenda\n\n## Notes\n\n## Action items\n";

it("a daily note leaves its template alone, though that has changed on the server", async () => {
  const w = await createPhoneWorld();
  w.phone.write("Templates/Daily.md", TEMPLATE);
  await settle(w);
  w.write("Templates/Daily.md", `${w.read("Templates/Daily.md")}\n## Next\n`);
  await w.job();
  w.phone.write("Team/2026-03-02.md", `${TEMPLATE}\nBob sings.\n`);
  await settle(w);
  expect(w.phone.list()).toContain("Templates/Daily.md");
});

it("a note from an ignored template is sent at once, and a copy of the template stays as it is", async () => {
  const w = await createPhoneWorld();
  w.write(".outlineignore", "Templates/\n");
  w.phone.write("Templates/Daily.md", TEMPLATE);
  await settle(w);
  w.phone.write("Templates/Weekly.md", TEMPLATE);
  w.phone.write("Team/Monday.md", `${TEMPLATE}\nBob sings.\n`);
  expect(await w.round()).toContain("created Team/Monday.md");
  expect(w.read("Templates/Weekly.md")).toBe(TEMPLATE);
});

it("a new note leaves alone another from the same template, which a colleague has filled in", async () => {
  const w = await createPhoneWorld();
  w.phone.write("Team/Meeting Ann.md", TEMPLATE);
  await settle(w);
  await w.edit((await w.layout())["Team/Meeting Ann"], "## Notes", "## Notes\n\nAnn said yes.");
  await w.job();
  w.phone.write("Team/Meeting Bob.md", `${TEMPLATE}\nBob sings.\n`);
  await settle(w);
  const documents = await documentsOf(w);
  expect(Object.keys(documents)).toContain("Team/Meeting Ann");
  expect(documents["Team/Meeting Bob"]).not.toContain("Ann said yes.");
});

const UNTITLED = "Team/Untitled.md";

it("a renamed note keeps its words when a note from the same template takes its old name", async () => {
  const w = await createPhoneWorld();
  w.phone.write(UNTITLED, `${TEMPLATE}\nAnn pays.\n`);
  await settle(w);
  await w.edit((await w.layout())["Team/Untitled"], "## Agenda", "## Agenda\n\nCosts.");
  await w.job();
  w.phone.rename(UNTITLED, "Team/Ann.md");
  w.phone.write(UNTITLED, `${TEMPLATE}\nBob sings.\n`);
  await settle(w);
  const notes = notesOf(w.phone);
  expect(notes["Team/Ann"]).toContain("Ann pays.");
  expect(notes["Team/Untitled"]).toContain("Bob sings.");
});

it("with deletions off, a new note does not overwrite the document of a deleted one", async () => {
  const w = await createPhoneWorld();
  w.phone.write("Team/Ann.md", `${TEMPLATE}\nAnn pays.\n`);
  await settle(w);
  w.phone.remove("Team/Ann.md");
  await w.round();
  w.phone.write("Team/Bob.md", `${TEMPLATE}\nBob sings.\n`);
  await w.round();
  w.outwaitRenames();
  await w.round();
  expect(await documentsOf(w)).toMatchObject({ "Team/Ann": expect.stringContaining("Ann pays.") });
});

const DAILY = "Team/2026-03-02";
const HABITS =
  "- [ ] stretch the legs\n- [ ] drink some water\n- [ ] read a book\n- [ ] call the bank\n";

it("the same new checklist on both sides keeps the ticks of both", async () => {
  const w = await createPhoneWorld();
  await w.create(DAILY, HABITS.replace("[ ] drink", "[x] drink"));
  await w.job();
  w.phone.write(`${DAILY}.md`, HABITS.replace("[ ] call", "[x] call"));
  await w.round();
  expect(w.read(`${DAILY}.md`)).toContain("[x] call");
  expect(w.read(`${DAILY}.md`)).toContain("[x] drink");
});
