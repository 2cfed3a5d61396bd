import { expect, it } from "vitest";
import { createPhoneWorld, documentsOf, settle } from "./world.js";

const TEMPLATE = "## Attendees\n\n## Agenda\n\n## Notes\n\n## Action items\n";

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
