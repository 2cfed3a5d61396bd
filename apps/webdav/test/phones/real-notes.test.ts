import { expect, it } from "vitest";
import { createPhoneWorld, PLAN, settle } from "./world.js";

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

it("a Chinese note that only gains words is renamed while a colleague edits it", async () => {
  const w = await createPhoneWorld({ "Team/计划": "今天天气很好。我们去公园。\n\n明天开会。" });
  w.phone.replace("Team/计划.md", "很好", "真的很好");
  w.phone.rename("Team/计划.md", "Team/新计划.md");
  await w.edit("Team/计划", "明天", "后天");
  await w.job();
  await settle(w);
  expect(await w.layout()).toEqual({ "Team/新计划": w.ids["Team/计划"] });
});

it("two phones that add different properties keep both as properties", async () => {
  const w = await createPhoneWorld();
  const second = await w.addPhone();
  w.phone.replace(PLAN, "\n---\n", "\nstatus: draft\n---\n");
  second.replace(PLAN, "\n---\n", "\nowner: Bob\n---\n");
  await settle(w);
  expect(w.note(PLAN).properties).toContain("owner: Bob");
  expect(w.note(PLAN).properties).toContain("status: draft");
});

const EXAMPLE = "```\n<<<<<<< vault\nmine\n=======\ntheirs\n>>>>>>> outline\n```";

it("a clash in a note that quotes our markers is a conflict, and leaves the quote whole", async () => {
  const w = await createPhoneWorld({ "Team/Help": `${EXAMPLE}\n\nEnd.` });
  w.phone.replace("Team/Help.md", "End.", "Finish.");
  await w.edit("Team/Help", "End.", "Stop.");
  await w.job();
  await w.round();
  expect((await w.text("Team/Help")).trim()).toBe(`${EXAMPLE}\n\nStop.`);
  expect(w.read("Team/Help.md")).toContain(EXAMPLE);
  expect((await w.status()).state).toBe("conflicts");
});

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
  expect(await w.text("Team/Plan")).toContain("Three, later.");
});
