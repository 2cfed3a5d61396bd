import { expect, it } from "vitest";
import { createPhoneWorld } from "./world.js";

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
