import { expect, it } from "vitest";
import { createPhoneWorld, PLAN, settle } from "./world.js";

it("two phones that add different properties keep both as properties", async () => {
  const w = await createPhoneWorld();
  const second = await w.addPhone();
  w.phone.replace(PLAN, "\n---\n", "\nstatus: draft\n---\n");
  second.replace(PLAN, "\n---\n", "\nowner: Bob\n---\n");
  await settle(w);
  expect(w.note(PLAN).properties).toContain("owner: Bob");
  expect(w.note(PLAN).properties).toContain("status: draft");
});
