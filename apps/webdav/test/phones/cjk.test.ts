import { expect, it } from "vitest";
import { createPhoneWorld, settle } from "./world.js";

it("a Chinese note that only gains words is renamed while a colleague edits it", async () => {
  const w = await createPhoneWorld({ "Team/计划": "今天天气很好。我们去公园。\n\n明天开会。" });
  w.phone.replace("Team/计划.md", "很好", "真的很好");
  w.phone.rename("Team/计划.md", "Team/新计划.md");
  await w.edit("Team/计划", "明天", "后天");
  await w.job();
  await settle(w);
  expect(await w.layout()).toEqual({ "Team/新计划": w.ids["Team/计划"] });
});
