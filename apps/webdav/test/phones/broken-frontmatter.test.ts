import { expect, it } from "vitest";
import { createPhoneWorld, PLAN, settle } from "./world.js";

it("frontmatter that is broken for one sync leaves the document its title", async () => {
  const w = await createPhoneWorld();
  w.phone.replace(PLAN, "\n---\n", "\n--\n");
  await w.edit("Team/Plan", "Three.", "Three, later.");
  await w.job();
  await w.round();
  await w.round();
  w.phone.replace(PLAN, "\n--\n", "\n---\n");
  await settle(w);
  expect(await w.layout()).toEqual({ "Team/Plan": w.ids["Team/Plan"] });
});
