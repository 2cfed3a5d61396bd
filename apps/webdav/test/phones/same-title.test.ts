import { expect, it } from "vitest";
import { createPhoneWorld } from "./world.js";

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
