import { expect, it } from "vitest";
import { createPhoneWorld, notesOf, settle } from "./world.js";

const TEMPLATE = "## Attendees\n\n## Agenda\n\n## Notes\n\n## Action items\n";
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
