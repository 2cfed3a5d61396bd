import { expect, it } from "vitest";
import { createPhoneWorld } from "./world.js";

it.each([
  ["Team/2026-03-01 Meeting", "Team/2026-03-01 Budget"],
  ["Team/Invoice 104233", "Team/Invoice 104233 paid"],
  ["Team/Chapter", "Team/Chapter 1"],
])("%s, corrected and renamed to %s, stays one document", async (from, to) => {
  const w = await createPhoneWorld({ [from]: "One.\n\nTwo.\n\nThree.\n\nFour tpyo." });
  w.phone.replace(`${from}.md`, "tpyo", "typo");
  w.phone.rename(`${from}.md`, `${to}.md`);
  await w.round();
  w.outwaitRenames();
  await w.round();
  expect(await w.layout()).toEqual({ [to]: w.ids[from] });
});
