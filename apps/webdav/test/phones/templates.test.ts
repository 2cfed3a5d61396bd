import { expect, it } from "vitest";
import { createPhoneWorld, documentsOf, settle } from "./world.js";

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
